package primejudge.testing;

import java.nio.file.Path;
import java.util.stream.Stream;
import primejudge.support.system.Host;

/** Small programs for the tests. Those that misbehave stop by themselves. */
public final class Programs {
    public static final String SUM = "System.out.println(in.nextInt() + in.nextInt());";
    public static final String SPIN =
            "for (long end = System.nanoTime() + 60_000_000_000L; System.nanoTime() < end; ) {}";

    public static final String BAD_ACCESS = Host.WINDOWS ? "access violation" : "SIGSEGV";
    public static final String ABORT = Host.WINDOWS ? "abort" : "SIGABRT";

    /** For Windows: again() runs the program once more, with an argument, on a hidden console of its own. */
    public static final String ON_A_NEW_CONSOLE = """
            #include <windows.h>
            #include <stdio.h>
            static int again(void) {
                char line[4096];
                sprintf(line, "%s again", GetCommandLineA());
                STARTUPINFOA startup = {sizeof startup};
                PROCESS_INFORMATION self;
                DWORD status = 9;
                if (!CreateProcessA(0, line, 0, 0, 0, CREATE_NO_WINDOW, 0, 0, &startup, &self)) return status;
                WaitForSingleObject(self.hProcess, INFINITE);
                GetExitCodeProcess(self.hProcess, &status);
                return status;
            }
            """;

    private Programs() {}

    /** The statements stand on line 4. */
    public static String java(String statements) {
        return "import java.util.*;\npublic class Sum {\npublic static void main(String[] args) throws Exception { Scanner in = new Scanner(System.in);\n"
                + statements + "\n}\nstatic int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }\n}\n";
    }

    public static String c(String statements) {
        return "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include <unistd.h>\n"
                + (Host.WINDOWS
                        ? "static void end(void *unused) { sleep(60); _exit(9); } int main(int argc, char **argv) { _beginthread(end, 1 << 16, 0);\n"
                        : "int main(int argc, char **argv) { alarm(60);\n")
                + statements + "\nreturn 0; }\n";
    }

    /** A folder with the case 1 2, whose answer is 3. */
    public static Cli withCase(Path folder) {
        Cli cli = new Cli(folder);
        cli.write("cases/1.in", "1 2\n");
        cli.write("cases/1.out", "3\n");
        return cli;
    }

    /** A helper in C, built apart from the product. */
    public static Path executable(Cli cli, String name, String source, String... flags) {
        Path program = cli.folder.resolve(name + (Host.WINDOWS ? ".exe" : ""));
        cli.running("gcc")
                .run(Stream.concat(
                                Stream.of(
                                        "-o",
                                        program.toString(),
                                        cli.write(name + ".c", source).toString()),
                                Stream.of(flags))
                        .toArray(String[]::new))
                .exits(0);
        return program;
    }

    public static Cli.Result judge(Cli cli, String file, String source, String... flags) {
        cli.write(file, source);
        return judgeFile(cli, file, flags);
    }

    public static Cli.Result judgeFile(Cli cli, String file, String... flags) {
        return cli.run(Stream.concat(Stream.of("test", "--source", file, "--tests", "cases"), Stream.of(flags))
                .toArray(String[]::new));
    }
}
