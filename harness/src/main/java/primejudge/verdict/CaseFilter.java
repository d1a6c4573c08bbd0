package primejudge.verdict;

import java.util.ArrayList;
import java.util.List;
import primejudge.problem.TestCase;
import primejudge.support.UserError;
import primejudge.support.text.Glob;
import primejudge.support.text.Suggestions;

/**
 * Selects the cases to judge.
 *
 * @param globs a case must match one of them, if there are any
 * @param shard from 1 to {@code shards}; the matching cases of all problems are distributed round-robin
 */
public record CaseFilter(List<String> globs, int shard, int shards) {
    /** Creates a filter from the globs and a shard of the form "I/N". */
    public static CaseFilter of(List<String> globs, String shard) {
        int slash = shard.indexOf('/');
        try {
            int index = Integer.parseInt(shard.substring(0, Math.max(0, slash)));
            int count = Integer.parseInt(shard.substring(slash + 1));
            if (index >= 1 && index <= count) {
                return new CaseFilter(List.copyOf(globs), index, count);
            }
        } catch (NumberFormatException e) {
            // Reported below.
        }
        throw new UserError("--shard is '" + shard + "', but must be I/N with I from 1 to N, such as 2/4");
    }

    /** Returns the tasks with only the selected cases. An empty selection is a UserError, never a pass. */
    public List<JudgeTask> apply(List<JudgeTask> tasks) {
        List<Glob> patterns = new ArrayList<>();
        for (String glob : globs) {
            patterns.add(toPattern(glob));
        }
        List<JudgeTask> chosen = new ArrayList<>();
        int matching = 0;
        for (JudgeTask task : tasks) {
            if (task.error().isPresent()) {
                chosen.add(task);
                continue;
            }
            List<TestCase> cases = new ArrayList<>();
            for (TestCase testCase : task.cases()) {
                if ((patterns.isEmpty() || matches(patterns, testCase.name())) && matching++ % shards == shard - 1) {
                    cases.add(testCase);
                }
            }
            if (!cases.isEmpty()) {
                chosen.add(task.withCases(cases));
            }
        }
        if (matching == 0 && !globs.isEmpty()) {
            List<String> names = tasks.stream()
                    .flatMap(task -> task.cases().stream())
                    .map(TestCase::name)
                    .toList();
            throw new UserError(
                    "no case matches --case " + String.join(" ", globs) + "." + Suggestions.hint(globs.get(0), names));
        }
        if (chosen.isEmpty()) {
            throw new UserError("shard " + shard + "/" + shards + " has no cases: there are only " + matching);
        }
        return chosen;
    }

    /** Whether a pattern matches the whole name, or the part after its last slash. */
    private static boolean matches(List<Glob> patterns, String name) {
        String last = name.substring(name.lastIndexOf('/') + 1);
        return patterns.stream().anyMatch(pattern -> pattern.matches(name) || pattern.matches(last));
    }

    private static Glob toPattern(String glob) {
        try {
            return new Glob(glob);
        } catch (IllegalArgumentException e) {
            throw new UserError("--case " + e.getMessage());
        }
    }
}
