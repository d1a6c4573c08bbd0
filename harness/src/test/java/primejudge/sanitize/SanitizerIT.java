package primejudge.sanitize;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.testing.Cli;

/** The findings under --debug. */
class SanitizerIT {
    private static final String PAIRS = """
            public class Main {
                public static void main(String[] args) {
                    int n = new java.util.Scanner(System.in).nextInt();
                    long pairs = n * (n - 1) / 2;
                    System.out.println(n > 0 ? "Yes" : pairs);
                }
            }
            """;

    private Cli cli;

    @BeforeEach
    void makeProblem(@TempDir Path folder) {
        cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/problem.json", "{}");
        cli.write("problems/A/Main.java", PAIRS);
        for (String n : List.of("10", "100000", "200000")) {
            cli.write("testdata/A/" + n + ".in", n + "\n");
            cli.write("testdata/A/" + n + ".ans", "Yes\n");
        }
    }

    @Test
    void testWarnsOnceForALineAndKeepsTheVerdict() {
        assertThat(cli.run("test", "A", "--debug")
                        .exits(0)
                        .fitsTheScreen()
                        .all()
                        .replaceAll("\\s+", " "))
                .contains("Main.java:4: 100000 * 99999 overflows int. Use long", "(case 100000)", "3 of 3")
                .containsOnlyOnce("overflows");
        assertThat(cli.run("test", "A").exits(0).all()).doesNotContain("overflows");
    }

    @Test
    void runWarnsOnStandardError() {
        Cli.Result result = cli.feed("100000\n", "run", "A", "--debug").exits(0);
        assertThat(result.out().strip()).isEqualTo("Yes");
        assertThat(result.err()).contains("Main.java:4: 100000 * 99999").containsOnlyOnce("overflows");
    }
}
