package primejudge.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;
import primejudge.testing.Cli;

/** The reference, and {@code judge run}, on a problem with named files. */
class ReferenceIT {
    private static final String ON_FILES =
            "open('a.out', 'w').write(str(sum(map(int, open('a.in').read().split()))) + '\\n')";
    private static final String ON_STREAMS = "print(sum(map(int, input().split())))";

    private Cli cli;

    @BeforeEach
    void makeProblem(@TempDir Path folder) {
        Cli.needs("python3");
        cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/problem.json", "{\"inputFile\": \"a.in\", \"outputFile\": \"a.out\"}");
        cli.write("problems/A/Main.py", ON_FILES);
        cli.write("problems/A/Generator.py", "import sys\nprint(sys.argv[1], 2)");
        cli.write("testdata/A/1.in", "1 2\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {ON_FILES, ON_STREAMS})
    void itMayUseTheFilesOrTheStandardStreams(String reference) {
        cli.write("problems/A/Reference.py", reference);
        cli.run("verify", "A", "--write-answers").exits(0).says("ok    Reference.py gets AC");
        assertThat(cli.read("testdata/A/1.out")).isEqualTo("3\n");
        cli.run("stress", "A", "--runs", "2").exits(0);
    }

    @Test
    void anOldOutputInItsFolderIsNotTakenForItsAnswer() {
        cli.write("problems/A/slow/main.py", ON_STREAMS);
        cli.write("problems/A/slow/a.out", "99\n");
        cli.write(
                "problems/A/problem.json",
                "{\"inputFile\": \"a.in\", \"outputFile\": \"a.out\", \"reference\": \"slow\"}");
        cli.run("verify", "A", "--write-answers").exits(0);
        assertThat(cli.read("testdata/A/1.out")).isEqualTo("3\n");
    }

    @Test
    void itGetsTheArgumentsAndFilesOfEachCase() {
        cli.write("problems/A/given.txt", "x");
        cli.write("problems/A/problem.json", "{\"files\": [\"given.txt\"], \"cases\": {\"1\": {\"args\": [\"y\"]}}}");
        cli.write("problems/A/Reference.py", "import sys\nprint(open('given.txt').read() + sys.argv[1])");
        cli.run("verify", "A", "--write-answers").exits(0);
        assertThat(cli.read("testdata/A/1.out")).isEqualTo("xy\n");
    }

    @ParameterizedTest
    @CsvSource({
        "Reference.py, pass, wrote no a.out",
        "Checker.py, raise SystemExit(1), does not accept",
        "Validator.py, raise SystemExit(1), the validator"
    })
    void anAnswerThatFailsACheckIsNotStored(String program, String text, String said) {
        cli.write("problems/A/Reference.py", ON_FILES);
        cli.write("problems/A/" + program, text);
        cli.run("verify", "A", "--write-answers").exits(2).says(said);
        assertThat(cli.folder.resolve("testdata/A/1.out")).doesNotExist();
    }

    @Test
    void norIsItAdoptedOrSavedByStress() {
        cli.write("problems/A/Reference.py", ON_FILES);
        cli.write("problems/A/Checker.py", "raise SystemExit(1)");
        cli.write("problems/A/Generator.py", "import sys\nassert sys.argv[1] == '1'\nprint(1, 2)");
        cli.run("cases", "A", "--adopt", "1").exits(1).says("does not accept");
        cli.run("stress", "A").exits(1).says("answer is left out");
        assertThat(Folders.list(cli.folder.resolve("testdata/A")))
                .map(PathNames::name)
                .containsExactly("1.in", "stress-1.in");
    }

    @Test
    void theMarkNoAnswerStays() {
        cli.write("problems/A/Reference.py", ON_FILES);
        cli.feed("5 5\n", "add", "A", "--no-answer").exits(0);
        cli.run("verify", "A", "--write-answers").exits(0);
        assertThat(Folders.list(cli.folder.resolve("testdata/A")))
                .map(PathNames::name)
                .containsExactly("1.in", "1.out", "custom-1.in", "custom-1.noanswer");
    }

    @Test
    void runGivesWhatIsTypedToTheNamedFileButNotToAGenerator() {
        assertThat(cli.feed("20 22\n", "run", "A").exits(0).out().strip()).isEqualTo("42");
        assertThat(cli.run("run", "problems/A/Generator.py", "7").exits(0).out().strip())
                .isEqualTo("7 2");
        cli.write("a.in", "4 5");
        cli.run("run", "A").exits(0);
        assertThat(cli.read("a.out")).isEqualTo("9\n");
    }
}
