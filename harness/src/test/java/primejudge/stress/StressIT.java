package primejudge.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

class StressIT {
    private static final String READ =
            "int[] a = new int[in.nextInt()]; for (int i = 0; i < a.length; i++) a[i] = in.nextInt();";

    /** It draws once, so that shrinking ends at once and tries no further seeds. */
    private static final String PRINTS_ITS_SEED =
            Programs.java("cp.gen.Rnd.fromArgs(args).between(0, 1); System.out.println(args[0]);");

    private Cli cli;

    @BeforeEach
    void writeTheProblem(@TempDir Path folder) {
        cli = new Cli(folder);
        cli.write(
                "Gen.java",
                Programs.java(
                        "var r = cp.gen.Rnd.fromArgs(args); int n = r.between(1, 200); System.out.println(n); for (int v : r.ints(n, -99, 99)) System.out.println(v);"));
        cli.write(
                "Ref.java",
                Programs.java(
                        READ
                                + "int best = 0; for (int i = 0; i < a.length; i++) for (int j = i, s = 0; j < a.length; j++) best = Math.max(best, s += a[j]); System.out.println(best);"));
        cli.write(
                "Bad.java",
                Programs.java(
                        READ
                                + "int best = 0, s = 0; for (int v : a) best = Math.max(best, s = v < 0 ? 0 : s + v); System.out.println(best);"));
    }

    private Cli.Result stress(String source, String... flags) {
        return cli.run(Stream.concat(
                        Stream.of(
                                "stress",
                                "--source",
                                source,
                                "--reference",
                                "Ref.java",
                                "--generator",
                                "Gen.java",
                                "--save",
                                "saved"),
                        Stream.of(flags))
                .toArray(String[]::new));
    }

    @Test
    void shrinksAWrongMaximumSubarrayToThreeValues() {
        stress("Bad.java").exits(1).says("WA from seed", "expected");
        assertThat(cli.read("saved/stress-1.in").lines()).hasSize(4).startsWith("3");
    }

    @Test
    void cutsAnyGeneratorsInputWhereAValidatorVouches() {
        cli.write("Gen.java", Programs.java("System.out.println(\"6\\n-9\\n5\\n-1\\n5\\n-9\\n-9\");"));
        cli.write(
                "Valid.java",
                Programs.java(
                        "int n = in.nextInt(); for (; in.hasNext(); in.next()) n--; System.exit(n == 0 ? 0 : 1);"));
        stress("Bad.java", "--validator", "Valid.java").exits(1);
        assertThat(cli.read("saved/stress-1.in")).isEqualTo("3\n5\n-1\n5\n");
    }

    @Test
    void ordinaryContestCodePassesAndCulpritsAreNamed() {
        cli.write("Good.java", """
                public class Good {
                    static java.util.Scanner in = new java.util.Scanner(System.in);
                    static int best, sum;
                    public static void main(String[] args) {
                        new Thread(null, () -> {
                            for (int n = in.nextInt(); n > 0; n--) best = Math.max(best, sum = Math.max(0, sum + in.nextInt()));
                            try { System.out.println(best); System.exit(0); } finally { System.out.println("never"); }
                        }, "deep", 1 << 26).start();
                    }
                }""");
        stress("Good.java", "--runs", "100").exits(0).says("100 rounds", "rounds/s");
        cli.write("Gen.java", Programs.java("System.out.println(\"1\\n1\");"));
        cli.write("Loop.java", Programs.java(Programs.SPIN));
        stress("Loop.java", "--time-limit", "500ms").exits(1).says("TLE from seed 1");
        cli.write("Ref.java", Programs.java("throw new Exception();"));
        stress("Good.java").exits(2).says("the reference Ref.java");
    }

    /** The solution passes only if the warm JVM is unlike a real one; the first rounds are right everywhere. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println(n))); | Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println(n == 4 ? 0 : n))); System.exit(0);",
                "System.out.println(n); | if (n != 4) System.out.println(n); else System.out.write(48 + n);",
                "Locale.setDefault(Locale.GERMANY); System.out.printf(\"%.1f\", 1.0); | if (n != 4) Locale.setDefault(Locale.GERMANY); System.out.printf(\"%.1f\", 1.0);",
                "System.out.println(1); | if (n != 4) System.setProperty(\"x\", \"1\"); System.out.println(System.getProperty(\"x\"));",
                "System.out.println(1); | if (n != 4) TimeZone.setDefault(TimeZone.getTimeZone(\"GMT+03:17\")); System.out.println(TimeZone.getDefault().getRawOffset() / 11820000);",
                "System.out.println(true); | var f = new java.io.File(\"x\"); if (n != 4) new java.io.FileWriter(f).close(); System.out.println(f.exists());",
                "System.out.println(1); | System.out.println(1); if (n == 4) Runtime.getRuntime().addShutdownHook(new Thread(() -> { throw new Error(); }));",
                "System.out.println(1); | Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println(1))); if (n == 4) Runtime.getRuntime().halt(0);"
            })
    void theWarmJvmHidesNoFailure(String reference, String solution) {
        cli.write("Gen.java", PRINTS_ITS_SEED);
        cli.write("Ref.java", Programs.java("int n = in.nextInt();" + reference));
        cli.write("Sol.java", Programs.java("int n = in.nextInt();" + solution));
        assertThat(stress("Sol.java", "--runs", "8", "--time-limit", "20s")
                        .exits(1)
                        .says("Seed 4 fails")
                        .all())
                .doesNotContain("cannot be trusted");
    }

    @Test
    void aDifferenceThatNobodyForesawSendsEveryRoundToRealProcesses() {
        cli.write("Gen.java", PRINTS_ITS_SEED);
        cli.write("Ref.java", Programs.java("System.out.println(0);"));
        String real = "System.getProperty(\"sun.java.command\").equals(\"Main\")";
        cli.write(
                "Sol.java",
                Programs.java("int n = in.nextInt(); System.out.println(" + real
                        + " ? (n == 3 ? \"1\" : n == 10 ? \"0 \" : \"0\") : \"0\");"));
        stress("Sol.java", "--runs", "50")
                .exits(1)
                .says("cannot be trusted", "seed 10", "real processes", "WA from seed 3");
    }

    @Test
    void aGeneratorThatIgnoresItsSeedStaysWarm() {
        cli.write("Gen.java", Programs.java("System.out.println(\"1 \" + new Random().nextInt(1000000000));"));
        assertThat(stress("Ref.java", "--runs", "20").exits(0).all()).doesNotContain("real processes");
    }

    @Test
    void aFailureIsKeptWhenTheGeneratorCrashesOnALaterSeed() {
        cli.write("Gen.java", Programs.java("System.out.println(\"1 \" + 100 / (5 - Integer.parseInt(args[0])));"));
        cli.write("Zero.java", Programs.java("System.out.println(0);"));
        stress("Zero.java").exits(1).says("WA from seed 1", "On seed 5", "ArithmeticException");
        assertThat(Folders.files(cli.folder.resolve("saved")).stream().map(TextFiles::read))
                .containsExactly("1 25\n", "25\n");
        assertThat(cli.folder.resolve("saved/.removed")).doesNotExist();
    }

    @Test
    void aFailureIsKeptWhenTheCommandIsStoppedWhileItShrinks() throws IOException {
        Cli.needs("python3");
        cli.write("gen.py", "import sys, time\ntime.sleep(0 if sys.argv[1] == '1' else 50)\nprint(7)");
        cli.write("echo.py", "print(input())");
        cli.write("zero.py", "print(0)");
        try (Cli.Running running = cli.start(
                "stress",
                "--source",
                "zero.py",
                "--reference",
                "echo.py",
                "--generator",
                "gen.py",
                "--save",
                "saved")) {
            Cli.await(() -> running.soFar().contains("shrinking"));
        }
        assertThat(cli.read("saved/stress-1.in") + cli.read("saved/stress-1.out"))
                .isEqualTo("7\n7\n");
    }
}
