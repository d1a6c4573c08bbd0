package primejudge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.testing.Cli;

class GenIT {
    private static final String ARRAY = "N; A[N]; 1 <= N <= 4; 1 <= A <= 9";

    @TempDir
    Path folder;

    Cli cli;

    @BeforeEach
    void start() {
        cli = new Cli(folder);
    }

    @Test
    void printsASeededInputOrTheLargest() {
        assertThat(cli.run("gen", "--spec", ARRAY, "--largest").exits(0).out()).isEqualTo("4\n9 9 9 9\n");
        Set<String> inputs = new HashSet<>();
        for (int seed = 0; seed < 10; seed++) {
            String input = cli.run("gen", "--spec", ARRAY, "--seed", "" + seed)
                    .exits(0)
                    .out();
            assertThat(cli.run("gen", "--spec", ARRAY, "--seed", "" + seed).out())
                    .isEqualTo(input);
            assertThat(input).matches("[1-4]\n[1-9]( [1-9]){" + (input.charAt(0) - '1') + "}\n");
            inputs.add(input);
        }
        assertThat(inputs).hasSizeGreaterThan(5);
    }

    @Test
    void checksAFileAndNamesBothLines() {
        cli.write("input.spec", ARRAY.replace("; ", "\n"));
        cli.write("good.txt", "2\r\n1 9\r\n");
        cli.write("bad.txt", "2\n1 10\n");
        cli.run("gen", "--check", "good.txt").exits(0);
        cli.run("gen", "--check", "bad.txt").exits(1).says("bad.txt:2", "1 10", "1 <= A <= 9");
        cli.run("gen", "--check", "absent.txt").exits(2).says("absent.txt");
        cli.run("gen", "--spec", "absent.spec").exits(2).says("absent.spec");
    }

    @Test
    void besideASourceItsOwnDescriptionComesFirstAndAFileWithoutAnAnswerIsNoSample() {
        cli.write("b.py", "");
        cli.write("input.spec", ARRAY);
        cli.write("b.spec", "N; 1 <= N <= 7");
        cli.write("big.in", "");
        assertThat(cli.run("gen", "b.py", "--largest").exits(0).out()).isEqualTo("7\n");
        cli.write("sample-1.in", "8\n");
        cli.run("gen", "b.py", "--check", "sample-1.in").exits(1);
    }

    @Test
    void aDescriptionThatRejectsASampleIsAnErrorForEveryCommand() {
        problem();
        cli.write("problems/A/input.spec", "N\nA[N]\n1 <= N <= 4\n1 <= A <= 5\n");
        for (String command : List.of("gen", "stress", "verify")) {
            cli.run(command, "A").exits(2).says("sample-1.in:2", "3 7 5", "1 <= A <= 5");
        }
    }

    @Test
    void aDraftIsWrittenOnceAndCountsOnlyWhenItIsFinished() {
        problem();
        cli.run("gen", "A").exits(2).says("problems/A/input.spec", "A[N]");
        String draft = cli.read("problems/A/input.spec") + "# mine\n";
        cli.write("problems/A/input.spec", draft);
        cli.run("stress", "A").exits(2).says("still a draft");
        assertThat(cli.read("problems/A/input.spec")).isEqualTo(draft);
        cli.write("problems/A/input.spec", draft.replace("? <=", "1 <=").replace("<= ?", "<= 7"));
        assertThat(cli.run("gen", "A", "--largest").exits(0).out()).isEqualTo("7\n7 7 7 7 7 7 7\n");
    }

    private void problem() {
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/problem.json", "{}");
        cli.write("problems/A/Main.py", "print(15)\n");
        cli.write("testdata/A/sample-1.in", "3\n3 7 5\n");
        cli.write("testdata/A/sample-1.out", "15\n");
    }
}
