package primejudge.ui.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import primejudge.problem.CheckerSpec;
import primejudge.problem.Language;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.scaffold.NewProblem;
import primejudge.support.UserError;
import primejudge.support.files.FileChange;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Fields;
import primejudge.support.text.Quantities;

/** The values of problem.json that the page can edit, each as a user would type it. */
public record Settings(String timeLimit, String memoryLimit, String checker, String language, String judge) {
    public static Settings of(Problem problem, Language language) {
        Rules rules = problem.rules();
        long time = languageTimes(problem)
                .getOrDefault(language.name(), rules.get(Rules.TIME).orElse(Rules.DEFAULT_LIMITS.timeMillis()));
        return new Settings(
                Quantities.time(time),
                Quantities.size(rules.get(Rules.MEMORY).orElse(Rules.DEFAULT_LIMITS.memoryBytes())),
                checkerOf(problem),
                language.name(),
                problem.judge().nameWithVersions());
    }

    public static Settings read(Fields fields) {
        return new Settings(
                fields.requiredText("timeLimit").strip(),
                fields.requiredText("memoryLimit").strip(),
                fields.requiredText("checker").strip(),
                fields.requiredText("language"),
                fields.requiredText("judge").strip());
    }

    /** Writes the values that differ from {@code start}, which the user began with, and keeps the rest of the file. */
    public void store(Settings start, Problem problem, Workspace workspace) {
        WorkspaceBoundary boundary = new WorkspaceBoundary(workspace.root());
        boundary.require(problem.file());
        boundary.require(problem.folder().resolve(FileChange.BACKUP_FOLDER));
        Language current = problem.language(workspace.catalog());
        Settings now = of(problem, current);
        Map<String, Object> changes = new LinkedHashMap<>();
        try {
            if (isEdited(Settings::timeLimit, start, now, problem)) {
                putTime(changes, Quantities.time(Quantities.parseMillis(timeLimit)), problem, current);
            }
            if (isEdited(Settings::memoryLimit, start, now, problem)) {
                changes.put("memoryLimit", Quantities.size(Quantities.parseBytes(memoryLimit)));
            }
            if (isEdited(Settings::checker, start, now, problem)) {
                requireChecker(problem, boundary);
                changes.put("checker", checker);
            }
            if (isEdited(Settings::judge, start, now, problem)) {
                changes.put("judge", workspace.catalog().judge(judge).nameWithVersions());
            }
            Optional<Language> other = isEdited(Settings::language, start, now, problem)
                    ? Optional.of(workspace.catalog().language(language))
                    : Optional.empty();
            if (!changes.isEmpty()) {
                problem.updateSettings(changes);
            }
            other.ifPresent(chosen -> NewProblem.changeLanguage(workspace, problem, chosen));
        } catch (IllegalArgumentException e) {
            throw new UserError(e.getMessage());
        }
    }

    private boolean isEdited(Function<Settings, String> value, Settings start, Settings now, Problem problem) {
        boolean edited = !value.apply(this).equals(value.apply(start));
        if (edited && !value.apply(now).equals(value.apply(start))) {
            throw new EditConflict(problem.file());
        }
        return edited;
    }

    /** Sets the language's own time limit if it has one, since that overrides the general one. */
    private static void putTime(Map<String, Object> changes, String time, Problem problem, Language language) {
        Map<String, String> times = new TreeMap<>();
        languageTimes(problem).forEach((name, millis) -> times.put(name, Quantities.time(millis)));
        if (times.replace(language.name(), time) == null) {
            changes.put("timeLimit", time);
        } else {
            changes.put("timeLimits", times);
        }
    }

    /**
     * Validates the checker. Its path is checked against the workspace first, since parsing reveals whether a file
     * exists.
     */
    private void requireChecker(Problem problem, WorkspaceBoundary boundary) {
        if (checker.matches("(?s).*(/|\\\\|\\.\\.).*")) {
            boundary.require(problem.folder().resolve(checker));
        }
        if (CheckerSpec.parse(checker, problem.folder()) instanceof CheckerSpec.Program program) {
            boundary.require(program.source());
        }
    }

    private static Map<String, Long> languageTimes(Problem problem) {
        return problem.rules().get(Rules.LANGUAGE_TIMES).orElse(Map.of());
    }

    private static String checkerOf(Problem problem) {
        if (problem.rules().checker() instanceof CheckerSpec.Program program
                && program.source().startsWith(problem.folder())) {
            return PathNames.slashed(problem.folder().relativize(program.source()));
        }
        return problem.rules().get(Rules.CHECKER_NAME).orElse(problem.judge().checkerName());
    }
}
