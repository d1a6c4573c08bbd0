package primejudge.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerPointsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ok 3 numbers | 0 | | ",
                "ok the output was 'partially correct (1)' | 0 | | ",
                "partially correct (0) no marks | 0 | | WRONG",
                "ok so far\\ndebug: partially correct (0) no marks | 0 | | WRONG",
                "partially correct (3) some | 3 | | WRONG",
                "partially correct (100) by another scale | 100 | | WRONG",
                "wrong answer with its status defined away | 0 | | WRONG",
                "wrong answer expected 'points 1' | 1 | | ",
                "points 1.0 all | 7 | | ACCEPTED",
                "points 1 | 7 | | ACCEPTED",
                "points 0.9999999999 | 7 | | WRONG",
                "points 0.5 from an old testlib | 0 | | WRONG",
                "points 0.5 but points 1 | 7 | | WRONG",
                "points 50 | 7 | | CHECKER_FAILED",
                "points 1 | 7 | 100 | WRONG",
                "points 100.0 | 7 | 100 | ACCEPTED",
                "points points_info=1 | 7 | | CHECKER_FAILED",
                "points 1x | 7 | | "
            })
    void onlyFullMarksAreAccepted(String said, int status, BigDecimal full, CheckResult.Kind expected) {
        assertThat(CheckerPoints.ofTestlib(said.replace("\\n", "\n"), status, Optional.ofNullable(full))
                        .map(CheckResult::kind))
                .isEqualTo(Optional.ofNullable(expected));
    }
}
