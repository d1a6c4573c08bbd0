package primejudge.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.testing.Cli;

class InteractiveCasesIT {
    private Cli cli;

    @BeforeEach
    void makeProblem(@TempDir Path folder) {
        Cli.needs("python3");
        cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/Main.py", "print('1.05')");
        cli.write("problems/A/i.py", "import sys\nopen(sys.argv[2], 'w').write(input())");
        settings("");
    }

    private void settings(String more) {
        cli.write("problems/A/problem.json", ("{'interactor': 'i.py'" + more + "}").replace('\'', '"'));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", 'checker': 'float:0.1'"})
    void aCasesOwnCheckerJudgesTheResult(String common) {
        settings(common + ", 'cases': {'2': {'checker': 'tokens'}}");
        cli.write("testdata/A/1.in", "");
        cli.write("testdata/A/1.out", "1");
        cli.write("testdata/A/2.in", "");
        cli.run("test", "A").exits(2).says("2.in: this input has no answer");
        cli.write("testdata/A/2.out", "1");
        cli.run("test", "A").exits(1).says("AC  1", "WA  2");
    }

    @Test
    void addAsksForAnAnswerOnlyIfOneIsCompared() {
        cli.feed("5\n", "add", "A").exits(0);
        cli.run("add", "A", "--input", cli.write("in", "6\n").toString()).exits(0);
        cli.feed("7\n---\n8\n", "add", "A").exits(0);
        assertThat(cli.read("testdata/A/custom-3.out")).isEqualTo("8\n");
        cli.run("test", "A").exits(0).says("3 of 3");
        settings(", 'checker': 'tokens'");
        cli.feed("9\n", "add", "A").exits(2).says("--no-answer");
    }
}
