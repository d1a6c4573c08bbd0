package primejudge.ui.state;

import java.util.Optional;
import primejudge.problem.TestCase;
import primejudge.verdict.CaseResult;

/**
 * One case with its latest result.
 *
 * @param pending whether it has yet to be judged with the current files; any result is then an older one
 * @param revision changes whenever its files or its result may have changed
 */
public record CaseRow(TestCase testCase, Optional<CaseResult> result, boolean pending, long revision) {

    public boolean failed() {
        return result.filter(CaseResult::failedExceptCompileError).isPresent();
    }
}
