package primejudge.verdict;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.check.Credit;
import primejudge.problem.Limits;
import primejudge.process.Usage;

/**
 * The verdict of one case.
 *
 * @param usage absent where the solution never ran
 * @param nearLimit accepted, but with most of the time limit used
 * @param evidence of a failure; of any other case only its output or standard error
 * @param notes what was assumed or left unchecked
 * @param limits those that it ran under
 */
public record CaseResult(
        String name,
        Verdict verdict,
        String message,
        Optional<Usage> usage,
        boolean nearLimit,
        Optional<Evidence> evidence,
        List<String> notes,
        Credit credit,
        Optional<Limits> limits) {

    /** Neither accepted nor merely shown. */
    public boolean failed() {
        return verdict.exitStatus() > 0;
    }

    static CaseResult notRun(String name, Verdict verdict, String message) {
        return new CaseResult(
                name,
                verdict,
                message,
                Optional.empty(),
                false,
                Optional.empty(),
                List.of(),
                Credit.NONE,
                Optional.empty());
    }

    public CaseResult withoutEvidence() {
        return new CaseResult(name, verdict, message, usage, nearLimit, Optional.empty(), notes, credit, limits);
    }

    CaseResult withNotes(List<String> more) {
        return new CaseResult(
                name,
                verdict,
                message,
                usage,
                nearLimit,
                evidence,
                Stream.concat(notes.stream(), more.stream()).toList(),
                credit,
                limits);
    }
}
