package primejudge.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import primejudge.problem.TestCase;

class FailedCasesTest {
    @Test
    void aFailureStaysFirstThroughACompileErrorAndUntilItPasses() {
        TestCase one = new TestCase.Stored("1", Path.of("1.in"), Optional.empty());
        TestCase two = new TestCase.Stored("2", Path.of("2.in"), Optional.empty());
        FailedCases failed = new FailedCases();
        failed.record(CaseResult.notRun("2", Verdict.WA, ""));
        failed.record(CaseResult.notRun("1", Verdict.CE, ""));
        failed.record(CaseResult.notRun("2", Verdict.CE, ""));
        assertThat(Stream.of(one, two).sorted(failed.first())).containsExactly(two, one);
        failed.record(CaseResult.notRun("2", Verdict.AC, ""));
        assertThat(Stream.of(one, two).sorted(failed.first())).containsExactly(one, two);
    }
}
