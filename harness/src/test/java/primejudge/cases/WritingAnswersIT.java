package primejudge.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.testing.Cli;

class WritingAnswersIT {
    private Cli cli;

    @BeforeEach
    void makeProblem(@TempDir Path folder) {
        Cli.needs("python3");
        cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/problem.json", "{}");
        cli.write("problems/A/Main.py", "print(3)");
        cli.write("problems/A/Reference.py", "print(3)");
        cli.write("testdata/A/1.in", "1 2\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"unsupported\": [\"it has two passes\"]}", "{\"interactive\": true}"})
    void anUnsupportedProblemGetsNoAnswer(String settings) {
        cli.write("problems/A/problem.json", settings);
        cli.run("cases", "A", "--adopt", "1").exits(2);
        cli.run("verify", "A", "--write-answers").exits(2);
        assertThat(cli.folder.resolve("testdata/A/1.out")).doesNotExist();
    }

    @Test
    void anInvalidInputIsNotTheReferencesFault() {
        cli.write("problems/A/Validator.py", "raise SystemExit('n is too large')");
        assertThat(cli.run("verify", "A", "--write-answers")
                        .says("The input of 1 is not valid")
                        .all())
                .doesNotContain("reference's answer");
        assertThat(cli.folder.resolve("testdata/A/1.out")).doesNotExist();
    }
}
