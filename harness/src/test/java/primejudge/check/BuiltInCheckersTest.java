package primejudge.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.cache.Scratch;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.CheckerSpec;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.run.Runner;
import primejudge.support.system.Host;
import primejudge.testing.Cli;

class BuiltInCheckersTest {
    @TempDir
    Path folder;

    private CheckResult check(String kind, String answer, String output) {
        Cli files = new Cli(folder);
        files.write("primejudge.json", "{}");
        ProgramBuilder builder = new ProgramBuilder(Workspace.enclosing(folder));
        Rules rules = builder.workspace().rules().with(Rules.CHECKER, CheckerSpec.parse(kind, folder));
        try (Scratch scratch = builder.cache().scratch()) {
            return Checker.of(rules, builder, Runner.PROCESS)
                    .check(files.write("in", ""), files.write("out", output), files.write("ans", answer), scratch);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lines | a b | a b \\t\\n\\n | ACCEPTED",
                "lines | a b | a  b | PRESENTATION",
                "lines | ab | a b | WRONG",
                "tokens | a b | a\\n\\nb | ACCEPTED",
                "tokens | 1.0 | 1 | WRONG",
                "exact | a\\r | a | WRONG",
                "float:1e-6 | 1 | 1.000001 | ACCEPTED",
                "float:1e-6 | 1 | 1.0000011 | WRONG",
                "float:1e-6 | 1e9 | 1000000900 | ACCEPTED",
                "float:1e-6 | 8 | 0x1p3 | WRONG",
                "kattis | Yes | yES | ACCEPTED",
                "kattis:case_sensitive | a | A | WRONG",
                "kattis:space_change_sensitive | a b | a  b | WRONG",
                "kattis:float_absolute_tolerance 0.5 | a 1 | a 1.4 | ACCEPTED",
                "kattis:float_absolute_tolerance 0.5 | 100 | 101 | WRONG"
            })
    void kinds(String kind, String answer, String output, CheckResult.Kind expected) {
        Assumptions.assumeFalse(Host.WINDOWS && answer.contains("\\r"), "there both line ends count as one");
        assertThat(check(kind, answer.translateEscapes() + "\n", output.translateEscapes() + "\n")
                        .kind())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ncmp|1 2|1;2|0", "ncmp|1|01|1", "wcmp|a b|A b|1", "lcmp|a b;c|a  b ;c;;|0", "lcmp|a b;c|a;b c|1",
                        "lcmp|a|;a|1",
                "yesno|YES|yes|0", "yesno|YES|no|1", "rcmp4|1|1.00009|0", "rcmp6|1|1.00009|1",
                        "rcmp9|1000|1000.0000009|0", "rcmp9|1|nan|1"
            })
    void presets(String preset, String answer, String output, int status) {
        assertThat(check(preset, answer.replace(';', '\n') + "\n", output.replace(';', '\n') + "\n")
                        .kind())
                .isEqualTo(status == 0 ? CheckResult.Kind.ACCEPTED : CheckResult.Kind.WRONG);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lines | 1 2;0;1 2 3; | 1 2;;1 2 3; | 2 | expected \"0\", got an empty line",
                "lines | 1;0;0;5; | 1;;0;5; | 2 | expected \"0\", got an empty line",
                "lines | 1;;2; | 1;3; | 2 | expected an empty line, got \"3\"",
                "lines | 1 2;3; | 1;3; | 1 | expected \"2\", got a line end",
                "lines | 1;2; | 1 | 2 | expected \"2\", got the end of the output",
                "lines | 1; | 1;;7; | 3 | expected the end of the output, got \"7\"",
                "lines | a b;c; | a  b;d; | 1 | the white space differs;line 2: expected \"c\", got \"d\"",
                "exact | 1;0;2; | 1;;2; | 2 | expected \"0\", got an empty line",
                "tokens | 1;0;2; | 1;;2; | 2 | expected \"0\", got an empty line, and then \"2\"",
                "tokens | 1 2 3; | 1;5;3; | 2 | expected \"2\", got \"5\"",
                "float | 1;2; | 1.0;3; | 2 | expected \"2\", got \"3\""
            })
    void theMessageAndTheExcerptNameTheFirstLineThatDiffers(
            String kind, String answer, String output, long line, String said) {
        CheckResult result = check(kind, answer.replace(';', '\n'), output.replace(';', '\n'));
        assertThat(result.message()).isEqualTo("line " + line + ": " + said.replace(';', '\n'));
        assertThat(result.difference().orElseThrow().actual().focusLine()).isEqualTo(line);
    }
}
