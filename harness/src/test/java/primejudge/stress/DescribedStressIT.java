package primejudge.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.support.files.Folders;
import primejudge.testing.Cli;

/** Stress tests whose inputs come from a description. */
class DescribedStressIT {
    private static final String ARRAY = "N; A[N]; 1 <= N <= 2e5; -1e9 <= A <= 1e9";
    private static final String TESTS = "T; T times: a b; 1 <= T <= 50; 0 <= a, b <= 100";
    private static final String SUM_IN_C = """
    #include <stdio.h>
    int main(void) {
        int n; long long sum = 0, value;
        scanf("%%d", &n);
        for (int i = 0; i < n; i++) { scanf("%%lld", &value); %s }
        printf("%%lld\\n", sum);
    }
    """;

    @TempDir
    Path folder;

    Cli cli;

    @BeforeEach
    void start() {
        cli = new Cli(folder);
    }

    @Test
    void aWrongAnswerShrinksWithinTheDescriptionByTheBruteForceBesideIt() {
        Cli.needs("gcc");
        cli.write("a.c", SUM_IN_C.formatted("if (value > -7 || n < 3) sum += value;"));
        cli.write("brute.c", SUM_IN_C.formatted("sum += value;"));
        cli.run("stress", "a.c", "--spec", ARRAY, "--save", "out", "--runs", "500")
                .exits(1)
                .says("Taking brute.c as the reference", "WA from round")
                .fitsTheScreen();
        assertThat(Stream.of(cli.read("out/stress-1.in").split("\\s+")).sorted().toList())
                .isEqualTo(List.of("-7", "0", "0", "3"));
        assertThat(cli.read("out/stress-1.out")).isEqualTo("-7\n");
    }

    @Test
    void withoutAReferenceACrashOnTheLargestInputIsSavedWithNoAnswer() {
        Cli.needs("gcc");
        cli.write("a.c", SUM_IN_C.formatted("if (n == 200000) return 3;"));
        cli.run("stress", "a.c", "--spec", ARRAY, "--save", "out", "--runs", "100")
                .exits(1)
                .says("RE from round", "with no answer");
        assertThat(cli.read("out/stress-1.in")).startsWith("200000\n");
        assertThat(folder.resolve("out/stress-1.noanswer")).exists();
    }

    @Test
    void aTinyRangeIsTriedWholeAndTheClosingLineSaysThatAnswersWereNotChecked() {
        Cli.needs("gcc");
        cli.write("a.c", "int main(void) { return 0; }\n");
        cli.run("stress", "a.c", "--spec", "a b; 1 <= a < b <= 5")
                .exits(0)
                .says("10 rounds", "every possible input", "answers were not checked");
    }

    @Test
    void inputsThatAreTooLargeForTheReferenceGoOnWithoutIt() {
        Cli.needs("gcc");
        cli.write("a.c", SUM_IN_C.formatted("sum += value;"));
        cli.write(
                "slow.c",
                "#include <time.h>\n"
                        + SUM_IN_C.formatted("while (n > 5000 && clock() < 10 * CLOCKS_PER_SEC) {} sum += value;"));
        cli.run("stress", "a.c", "--spec", ARRAY, "--runs", "25")
                .exits(0)
                .says("too large for the reference slow.c", "answers were not checked");
    }

    @Test
    void aReferenceThatFailsOnATinyInputOrContradictsASampleIsAnError() {
        Cli.needs("gcc");
        cli.write("a.c", SUM_IN_C.formatted("sum += value;"));
        cli.write("crash.c", "int main(void) { return 3; }\n");
        cli.run("stress", "a.c", "--spec", ARRAY, "--reference", "crash.c")
                .exits(2)
                .says("the reference crash.c failed", "The input was");
        cli.write("sample-1.in", "2\n3 4\n");
        cli.write("sample-1.out", "7\n");
        cli.write("wrong.c", SUM_IN_C.formatted("sum -= value;"));
        cli.run("stress", "a.c", "--spec", ARRAY, "--reference", "wrong.c")
                .exits(2)
                .says("fails sample-1", "cannot be trusted");
    }

    @Test
    void theFailingTestOfASampleIsNamedAndCutOutWithItsOwnAnswer() {
        Cli.needs("gcc");
        cli.write("a.c", pairs("a == 5 ? 0 : a + b"));
        cli.write("sample-1.in", "4\n1 2\n3 4\n5 6\n7 8\n");
        cli.write("sample-1.out", "3\n7\n11\n15\n");
        cli.run("stress", "a.c", "--spec", TESTS, "--save", "out")
                .exits(1)
                .says("WA from sample-1", "Test 3 of 4 fails");
        assertThat(cli.read("out/stress-1.in")).isEqualTo("1\n5 6\n");
        assertThat(cli.read("out/stress-1.out")).isEqualTo("11\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Case %d: %d\\n|++kept, a == 5 ? 0 : a + b|Case 1: 3,Case 2: 7,Case 3: 11,Case 4: 15",
                "'%d '|a == 5 ? 0 : a + b|3 7 11 15"
            })
    void noAnswerIsCutFromNumberedOutputOrFromOneLine(String format, String values, String answer) {
        Cli.needs("gcc");
        cli.write("a.c", pairs(values).replace("\"%d\\n\"", '"' + format + '"'));
        cli.write("sample-1.in", "4\n1 2\n3 4\n5 6\n7 8\n");
        cli.write("sample-1.out", answer.replace(',', '\n') + "\n");
        cli.run("stress", "a.c", "--spec", TESTS, "--save", "out").exits(1).says("The input is sample-1.in");
        assertThat(folder.resolve("out/stress-1.in")).doesNotExist();
    }

    @Test
    void neitherABrokenValidatorNorAFolderThatCannotBeWrittenHidesAFailure() {
        Cli.needs("gcc");
        cli.write("a.c", "int main(void) { return 3; }\n");
        cli.run("stress", "a.c", "--spec", "N; 1 <= N <= 3", "--validator", "a.c")
                .exits(2)
                .says("no input from the description was valid");
        cli.write("taken", "");
        cli.run("stress", "a.c", "--spec", "N; 1 <= N <= 3", "--save", "taken")
                .exits(1)
                .says("could not be saved", "RE from round 1");
    }

    @Test
    void aReferenceThatAnswersNothingIsAnError() {
        Cli.needs("gcc");
        cli.write("a.c", "int main(void) { return 0; }\n");
        cli.write("slow.c", "#include <time.h>\nint main(void) { while (clock() < 10 * CLOCKS_PER_SEC) {} }\n");
        cli.run("stress", "a.c", "--spec", "N; 1 <= N <= 3").exits(2).says("answered no input");
    }

    @Test
    void aTestThatFailsOnlyAfterOthersIsNotCutOutAlone() {
        Cli.needs("gcc");
        cli.write("a.c", pairs("kept += a + b"));
        cli.write("ref.c", pairs("a + b"));
        cli.run("stress", "a.c", "--spec", TESTS, "--save", "out", "--runs", "200")
                .exits(1)
                .says("only after the tests before it");
        assertThat(cli.read("out/stress-1.in")).startsWith("2\n");
        cli.write("sample-1.in", "3\n1 2\n3 4\n5 6\n");
        cli.write("sample-1.out", "3\n7\n11\n");
        Folders.delete(folder.resolve("ref.c"));
        cli.run("stress", "a.c", "--spec", TESTS).exits(1).says("Test 2 of 3 fails only after");
    }

    @Test
    void theDebugBuildFindsAReadPastAnArrayAndNeverDefinesLocal() {
        Cli.needs("gcc");
        Cli.needsUnix();
        cli.write("a.c", """
    #include <stdio.h>
    #ifdef LOCAL
    #error LOCAL is for the user's own runs
    #endif
    int table[10], after[10];
    int main(void) { int n; scanf("%d", &n); printf("%d\\n", table[n] + after[0]); }
    """);
        cli.run("stress", "a.c", "--spec", "N; 0 <= N <= 10", "--save", "out")
                .exits(1)
                .says("a.c:6", "Only the debug build fails");
        assertThat(cli.read("out/stress-1.in")).isEqualTo("10\n");
    }

    @Test
    void anOverflowInJavaIsAWarningAndNoFailure() {
        cli.write("Main.java", """
    public class Main {
        public static void main(String[] args) {
            int n = new java.util.Scanner(System.in).nextInt();
            long pairs = n * (n - 1) / 2;
            System.out.println(pairs);
        }
    }
    """);
        cli.run("stress", "Main.java", "--spec", "N; 1 <= N <= 1e5", "--runs", "5")
                .exits(0)
                .says("Main.java:4: 100000 * 99999 overflows int", "1 warning");
    }

    @Test
    void aProgramThatCannotRunWarmStillMeetsTheSanitizer() {
        cli.write("Main.java", """
    public class Main {
        public static void main(String[] args) {
            Runtime.getRuntime().maxMemory();
            int n = new java.util.Scanner(System.in).nextInt();
            System.out.println(n * n);
        }
    }
    """);
        cli.run("stress", "Main.java", "--spec", "N; A[N]; 50000 <= N <= 50000; 1 <= A <= 9", "--runs", "1")
                .exits(0)
                .says("real processes", "Main.java:5: 50000 * 50000 overflows int");
    }

    @Test
    void aGeneratorIsHeldToTheDescriptionAndWarnedOfWhenItRepeatsItself() {
        Cli.needs("gcc");
        cli.write("a.c", SUM_IN_C.formatted("sum += value;"));
        cli.write("gen.c", "#include <stdio.h>\nint main(void) { puts(\"2\\n5 6\"); }\n");
        cli.run("stress", "a.c", "--runs", "25")
                .exits(0)
                .says("Taking gen.c as the generator", "Every input was the same");
        cli.write("input.spec", "N\nA[N]\n1 <= N <= 9\n1 <= A <= 5\n");
        cli.run("stress", "a.c", "--save", "out").exits(2).says("gen.c breaks the description", "1 <= A <= 5");
        assertThat(folder.resolve("out/stress-1.in")).doesNotExist();
    }

    @Test
    void aFailingInputOfTwentyMegabytesIsSaved() {
        Cli.needs("gcc");
        cli.write("a.c", "int main(void) { return 3; }\n");
        cli.write("gen.c", """
    #include <stdio.h>
    int main(int count, char **seed) {
        if (seed[1][0] != '1') return 1;
        for (int i = 0; i < 20; i++) printf("%0999999d\\n", i);
    }
    """);
        cli.run("stress", "a.c", "--save", "out").exits(1);
        assertThat(folder.resolve("out/stress-1.in").toFile().length()).isEqualTo(20_000_000);
    }

    private static String pairs(String result) {
        return """
    #include <stdio.h>
    int main(void) {
        int tests, a, b, kept = 0;
        scanf("%%d", &tests);
        while (tests--) { scanf("%%d %%d", &a, &b); printf("%%d\\n", %s); }
    }
    """.formatted(result);
    }
}
