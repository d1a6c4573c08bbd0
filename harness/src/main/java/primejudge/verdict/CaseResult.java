package primejudge.verdict;

import java.util.Optional;
import primejudge.process.Usage;

/**
 * The verdict of one case.
 *
 * @param usage absent where the solution never ran
 * @param nearLimit accepted, but with most of the time limit used
 */
public record CaseResult(
        String name,
        Verdict verdict,
        String message,
        Optional<Usage> usage,
        boolean nearLimit,
        Optional<Evidence> evidence) {

    static CaseResult notRun(String name, Verdict verdict, String message) {
        return new CaseResult(name, verdict, message, Optional.empty(), false, Optional.empty());
    }

    CaseResult withoutEvidence() {
        return new CaseResult(name, verdict, message, usage, nearLimit, Optional.empty());
    }
}
