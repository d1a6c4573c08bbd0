package primejudge.verdict;

import java.util.List;

/**
 * The verdicts of one assignment.
 *
 * @param message why no case could run; empty otherwise
 * @param notes what was assumed, left unchecked or done otherwise than on the judge
 */
public record ProblemResult(Assignment assignment, List<CaseResult> cases, String message, List<String> notes) {
    /** JE if any case is, else the first failure. */
    public Verdict verdict() {
        Verdict verdict = Verdict.AC;
        for (CaseResult result : cases) {
            if (result.verdict().exitStatus() > verdict.exitStatus()) {
                verdict = result.verdict();
            }
        }
        return verdict;
    }

    public int accepted() {
        int accepted = 0;
        for (CaseResult result : cases) {
            accepted += result.verdict() == Verdict.AC ? 1 : 0;
        }
        return accepted;
    }

    /** Cases that were never started, because an earlier one failed under fail-fast. */
    public int skipped() {
        return assignment.cases().size() - cases.size();
    }

    public static int exitStatus(List<ProblemResult> results) {
        int status = 0;
        for (ProblemResult result : results) {
            status = Math.max(status, result.verdict().exitStatus());
        }
        return status;
    }
}
