package primejudge.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.check.Credit;
import primejudge.problem.Workspace;
import primejudge.testing.Cli;

/** Cases 1 to 4, of which the last two fail. */
class ScorerTest {
    @TempDir
    Path folder;

    private Optional<Score> score(String settings, Verdict... verdicts) {
        Cli files = new Cli(folder);
        files.write("primejudge.json", "{}");
        files.write("problems/A/problem.json", settings.replace('`', '"'));
        List<CaseResult> results = new ArrayList<>();
        for (int number = 1; number <= 4; number++) {
            files.write("testdata/A/" + number + ".in", "");
            files.write("testdata/A/" + number + ".out", "");
            if (number <= verdicts.length) {
                Verdict verdict = verdicts[number - 1];
                results.add(new CaseResult(
                        "" + number,
                        verdict,
                        "",
                        Optional.empty(),
                        false,
                        Optional.empty(),
                        List.of(),
                        verdict == Verdict.AC ? Credit.FULL : Credit.NONE,
                        Optional.empty()));
            }
        }
        return Scorer.score(Workspace.enclosing(folder).problem("A"), results);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{`points`: 10} | 5 of 10",
                "{`cases`: {`1`: {`points`: 40}}} | 60 of 100",
                "{`subtasks`: [{`cases`: [`1`, `3`], `points`: 30}, {`cases`: [`2`]}]} | 70 of 100",
                "{`subtasks`: [{`cases`: [`[123]`], `points`: 30, `type`: `sum`}]} | 20 of 30",
                "{`subtasks`: [{`cases`: [`*`], `points`: 8, `type`: `avg`}]} | 4 of 8",
                "{`subtasks`: [{`cases`: [`2`, `3`], `points`: 5, `type`: `max`}]} | 5 of 5",
                "{`subtasks`: [{`cases`: [`1`, `3`, `2`], `points`: 3, `type`: `sum`, `stopAtFailure`: true}]} | 1 of 3",
                "{`subtasks`: [{`cases`: [`3`]}, {`cases`: [`1`], `needs`: [`1`]}, {`cases`: [`2`], `needs`: [`2`]}]} | 0 of 100",
                "{`subtasks`: [{`cases`: [`1`], `needs`: [`2`]}, {`cases`: [`2`], `needs`: [`1`]}]} | 100 of 100",
                "{`subtasks`: [{`points`: 60, `subtasks`: [{`cases`: [`1`]}, {`cases`: [`4`]}]}, {`cases`: [`2`]}]} | 70 of 100"
            })
    void addsUp(String settings, String total) {
        assertThat(score(settings, Verdict.AC, Verdict.AC, Verdict.WA, Verdict.TLE)
                        .orElseThrow()
                        .total())
                .hasToString(total);
    }

    @Test
    void givesNoScoreUnlessEveryCasesPointsAreKnown() {
        assertThat(score("{}", Verdict.AC, Verdict.AC, Verdict.AC, Verdict.AC)).isEmpty();
        assertThat(score("{`points`: 10}", Verdict.AC, Verdict.AC, Verdict.AC)).isEmpty();
        assertThat(score("{`points`: 10}", Verdict.AC, Verdict.AC, Verdict.AC, Verdict.JE))
                .isEmpty();
    }
}
