package primejudge.problem;

import java.util.List;
import java.util.Optional;
import primejudge.support.settings.Fields;
import primejudge.support.text.Glob;

/**
 * One expected result that a package declares for a solution. An empty list or string sets no condition.
 *
 * @param cases the cases that it applies to; empty for all
 * @param permitted every case must get one of these verdicts
 * @param required at least one case must get one of these
 * @param score the expected score of the subtask, or of the problem if no subtask is named
 * @param message text that the checker's message must contain for at least one case
 * @param entryPoint the main file, if the solution is a folder
 */
public record Expectation(
        List<Glob> cases,
        List<String> permitted,
        List<String> required,
        Optional<Range> score,
        String subtask,
        String message,
        Optional<String> entryPoint,
        boolean setsTimeLimit) {

    /** A range of scores. With {@code partial} it means any score strictly between zero and the maximum. */
    public record Range(double min, double max, boolean partial) {}

    public boolean covers(String caseName) {
        return cases.isEmpty() || cases.stream().anyMatch(glob -> glob.matches(caseName));
    }

    public boolean isAccepted() {
        return cases.isEmpty() && permitted.equals(List.of("AC"));
    }

    static Expectation read(Fields entry) {
        entry.allowOnly("cases", "permitted", "required", "score", "subtask", "message", "entryPoint", "setsTimeLimit");
        return new Expectation(
                ProblemFile.globs(entry, "cases"),
                verdicts(entry, "permitted"),
                verdicts(entry, "required"),
                range(entry),
                entry.text("subtask").orElse(""),
                entry.text("message").orElse(""),
                entry.text("entryPoint"),
                entry.has("setsTimeLimit")
                        ? entry.flag("setsTimeLimit")
                        : !entry.has("cases") && entry.texts("permitted").equals(List.of("AC")));
    }

    private static List<String> verdicts(Fields entry, String key) {
        for (String verdict : entry.texts(key)) {
            if (!verdict.matches("AC|WA|PE|TLE|MLE|OLE|RE|CE")) {
                throw entry.error(key, "has '" + verdict + "', which is not AC, WA, PE, TLE, MLE, OLE, RE or CE");
            }
        }
        return entry.texts(key);
    }

    private static Optional<Range> range(Fields entry) {
        List<String> bounds = entry.texts("score");
        if (bounds.isEmpty() || bounds.equals(List.of("partial"))) {
            return bounds.isEmpty() ? Optional.empty() : Optional.of(new Range(0, 0, true));
        }
        if (bounds.size() > 2 || !bounds.stream().allMatch(end -> end.matches("\\d+(\\.\\d*)?"))) {
            throw entry.error("score", "must be a number, a list of the least and the most, or \"partial\"");
        }
        return Optional.of(
                new Range(Double.parseDouble(bounds.get(0)), Double.parseDouble(bounds.get(bounds.size() - 1)), false));
    }
}
