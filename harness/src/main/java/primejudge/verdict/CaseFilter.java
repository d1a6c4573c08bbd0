package primejudge.verdict;

import java.util.ArrayList;
import java.util.List;
import primejudge.problem.TestCase;
import primejudge.support.UserError;
import primejudge.support.text.Glob;
import primejudge.support.text.Suggestions;

/**
 * Which cases to judge.
 *
 * @param globs a case must match one of them, if there are any
 * @param shard from 1 to {@code shards}; the matching cases of all problems are dealt out in turn
 */
public record CaseFilter(List<String> globs, int shard, int shards) {
    /** The shard is "I/N". */
    public static CaseFilter of(List<String> globs, String shard) {
        int slash = shard.indexOf('/');
        try {
            int index = Integer.parseInt(shard.substring(0, Math.max(0, slash)));
            int count = Integer.parseInt(shard.substring(slash + 1));
            if (index >= 1 && index <= count) {
                return new CaseFilter(List.copyOf(globs), index, count);
            }
        } catch (NumberFormatException e) {
            // Refused below.
        }
        throw new UserError("--shard is '" + shard + "', but must be I/N with I from 1 to N, such as 2/4");
    }

    /** Choosing nothing is an error, never a pass. */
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

    /** By the whole name, or by the part after its folders. */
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
