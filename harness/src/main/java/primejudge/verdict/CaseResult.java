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
 * @param usage absent if the solution never ran
 * @param nearLimit whether it was accepted but used most of the time limit
 * @param evidence the details of a failure; for other cases at most the output and standard error
 * @param notes what was assumed or left unchecked
 * @param limits the limits that it ran under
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

    /** Whether the verdict is neither AC nor NA. */
    public boolean failed() {
        return verdict.exitStatus() > 0;
    }

    /** Whether it failed with anything but CE, which says nothing about a case. */
    public boolean failedExceptCompileError() {
        return failed() && verdict != Verdict.CE;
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
