package primejudge.verdict;

import java.util.List;
import java.util.Optional;
import primejudge.compile.Program;
import primejudge.problem.Rules;

/**
 * The verdicts of one task.
 *
 * @param message why no case could run; empty otherwise
 * @param notes what was assumed, left unchecked or done differently from the judge
 * @param compilerWarnings empty if there are none
 * @param score absent if the problem has no points, or not every case was judged
 * @param program the build that was judged; absent if the solution did not compile
 */
public record ProblemResult(
        JudgeTask task,
        List<CaseResult> cases,
        String message,
        List<String> notes,
        String compilerWarnings,
        Optional<Score> score,
        Optional<Program> program) {
    /** Returns the result for a whole task whose cases were judged in several runs of this same build. */
    public ProblemResult withAllCases(JudgeTask whole, List<CaseResult> all) {

        return new ProblemResult(
                whole,
                all,
                message,
                Notes.merge(notes, all),
                compilerWarnings,
                Scorer.score(whole.problem(), all),
                program);
    }

    /**
     * Returns JE if any case has it, else the first failure, else NA if an answer is missing or none was judged, else
     * AC.
     */
    public Verdict verdict() {
        Verdict verdict = accepted() == 0 || lacksAnswer() ? Verdict.NA : Verdict.AC;
        for (CaseResult result : cases) {
            if (result.verdict().exitStatus() > verdict.exitStatus()) {
                verdict = result.verdict();
            }
        }
        return verdict;
    }

    /** Whether the case at this index has no answer although it needs one. */
    public boolean lacksAnswer(int index) {
        return !task.problem().rules().has(Rules.INTERACTOR)
                && task.cases().get(index).lacksAnswer();
    }

    private boolean lacksAnswer() {
        for (int index = 0; index < task.cases().size(); index++) {
            if (lacksAnswer(index)) {
                return true;
            }
        }
        return false;
    }

    public int accepted() {
        int accepted = 0;
        for (CaseResult result : cases) {
            accepted += result.verdict() == Verdict.AC ? 1 : 0;
        }
        return accepted;
    }

    /** Returns how many cases have no result because an earlier one failed under fail-fast. */
    public int skipped() {
        return task.cases().size() - cases.size();
    }

    public static int exitStatus(List<ProblemResult> results) {
        int status = 0;
        for (ProblemResult result : results) {
            status = Math.max(status, (result.lacksAnswer() ? Verdict.JE : result.verdict()).exitStatus());
        }
        return status;
    }
}
