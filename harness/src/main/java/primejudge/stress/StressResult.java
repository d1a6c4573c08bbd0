package primejudge.stress;

import java.util.List;
import java.util.Optional;
import primejudge.problem.TestCase;
import primejudge.verdict.CaseResult;

/**
 * How a stress test ended.
 *
 * @param summary the closing line, if there is no failure
 */
public record StressResult(Optional<Found> failure, String summary) {
    /**
     * A failing input.
     *
     * @param origin where it came from, such as "seed 6", "round 12" or "sample-1"
     * @param answer absent if no reference answered it, or if the checker rejects that answer
     * @param notes what else is known about it, as sentences
     * @param saved absent if there is no folder to save it in
     */
    public record Found(
            String origin,
            String input,
            Optional<String> answer,
            CaseResult result,
            List<String> notes,
            Optional<TestCase.Stored> saved) {}
}
