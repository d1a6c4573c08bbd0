package primejudge;

import java.nio.file.Path;
import java.util.stream.Stream;

/** Small programs for the tests. Those that misbehave stop by themselves. */
final class Programs {
    static final String SUM = "System.out.println(in.nextInt() + in.nextInt());";
    static final String SPIN = "for (long end = System.nanoTime() + 60_000_000_000L; System.nanoTime() < end; ) {}";

    private Programs() {}

    /** The statements stand on line 4. */
    static String java(String statements) {
        return "import java.util.*;\npublic class Sum {\npublic static void main(String[] args) throws Exception { Scanner in = new Scanner(System.in);\n"
                + statements + "\n}\nstatic int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }\n}\n";
    }

    static String c(String statements) {
        return "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include <unistd.h>\nint main(int argc, char **argv) { alarm(60);\n"
                + statements + "\nreturn 0; }\n";
    }

    /** A folder with the case 1 2, whose answer is 3. */
    static Cli withCase(Path folder) {
        Cli cli = new Cli(folder);
        cli.write("cases/1.in", "1 2\n");
        cli.write("cases/1.out", "3\n");
        return cli;
    }

    static Cli.Result judge(Cli cli, String file, String source, String... flags) {
        cli.write(file, source);
        return judgeFile(cli, file, flags);
    }

    static Cli.Result judgeFile(Cli cli, String file, String... flags) {
        return cli.run(Stream.concat(Stream.of("test", "--source", file, "--tests", "cases"), Stream.of(flags))
                .toArray(String[]::new));
    }
}
