package primejudge.output;

import static org.assertj.core.api.Assertions.assertThat;
import static primejudge.testing.Programs.c;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

class LostWorkIT {
    private Cli cli;

    @BeforeEach
    void makeProblem(@TempDir Path folder) {
        Cli.needs("gcc");
        cli = new Cli(folder);
        cli.write("primejudge.json", "{\"lib\": \"lib\"}");
        cli.write("lib/Own.java", "class Own {}");
        cli.write("problems/A/problem.json", "{}");
        cli.write("problems/A/k.h", "#define K \"3\"\n");
        cli.write("problems/A/Main.c", "#include \"k.h\"\n" + c("puts(K);"));
        cli.write("problems/A/Reference.c", c(""));
        cli.write("testdata/A/1.in", "1 2\n");
        cli.write("testdata/A/1.out", "3\n");
    }

    @ParameterizedTest
    @CsvSource({
        "test A --json, problems/A/Main.c", "test A --junit, testdata/A/1.out", "test A --html, testdata/A/../A/1.in",
                "test A --json, problems/A/k.h",
        "test A --json, problems/A/Reference.c", "test --json, primejudge.json", "bundle A -o, problems/A/problem.json",
                "bundle A -o, link",
        "template Gcd -o, lib/Own.java"
    })
    void whatACommandWorksFromIsNeverReplaced(String command, String target) throws IOException {
        cli.link("link", cli.folder.resolve("problems/A/Main.c"));
        String before = cli.read(target);
        cli.run((command + " " + target).split(" ", -1)).exits(2).says("would be overwritten");
        assertThat(cli.read(target)).isEqualTo(before);
    }

    @Test
    void aReportCannotBecomeAnAnswer() {
        cli.run("test", "--json", "testdata/A/1.ans").exits(2);
        assertThat(cli.folder.resolve("testdata/A/1.ans")).doesNotExist();
    }

    @Test
    void anotherFileIsCopiedFirstButOurOwnIsJustReplaced() {
        String mine = "// " + UUID.randomUUID();
        cli.write("Main.java", mine);
        cli.run("template", "Gcd", "-o", "Main.java").exits(0).says("Main.java.bak");
        cli.run("bundle", "A", "-o", "Main.java").exits(0);
        cli.run("test", "--json", "Main.java", "--junit", "r.xml", "--html", "r.html")
                .exits(0);
        cli.run("test", "--html", "Main.java", "--json", "r.xml", "--junit", "r.html")
                .exits(0);
        cli.run("submit", "A").exits(0);
        cli.write("submit/A/Main.c", cli.read("submit/A/Main.c") + mine);
        cli.run("bundle", "--all").exits(0).says("Main.c.bak");
        assertThat(Folders.files(cli.folder).stream()
                        .filter(file -> file.toString().contains(".bak"))
                        .map(TextFiles::read))
                .hasSize(2)
                .allMatch(text -> text.endsWith(mine));
    }

    @Test
    void aPastedLineOfAnyLengthArrivesWhole() {
        Cli.needsUnix();
        Cli.needs("python3");
        cli.write("terminal.py", """
                import os, pty, sys, termios, threading
                ours, theirs = pty.openpty()
                before = termios.tcgetattr(theirs)
                child = os.fork()
                if child == 0:
                    for stream in range(3):
                        os.dup2(theirs, stream)
                    os.execv(sys.argv[1], sys.argv[1:])
                seen = b""
                while b"Ctrl-D" not in seen:
                    seen += os.read(ours, 4096)
                threading.Thread(target=lambda: all(iter(lambda: os.read(ours, 4096), b"")), daemon=True).start()
                keys = b"7 " * 10000 + b"x\\x7f\\rgone\\x158\\x04\\x04" + b"9\\n\\x04"
                while keys:
                    keys = keys[os.write(ours, keys):]
                sys.exit(os.waitpid(child, 0)[1] or termios.tcgetattr(theirs) != before)
                """);
        cli.launcher.addAll(0, List.of("python3", "terminal.py"));
        cli.run("add", "A").exits(0);
        assertThat(cli.read("testdata/A/custom-1.in")).isEqualTo("7 ".repeat(10000) + "\n8");
        assertThat(cli.read("testdata/A/custom-1.out")).isEqualTo("9\n");
    }

    @Test
    void aSourceThatWasOnceBundledIsStillTheUsers() {
        cli.write("a.py", "print('a')\n");
        cli.write("b.py", "print('b')\n");
        cli.run("bundle", "a.py").exits(0);
        cli.run("bundle", "a.py", "-o", "copy.py").exits(0);
        cli.run("bundle", "b.py", "-o", "a.py").exits(0).says("a.py.bak");
        assertThat(cli.read("a.py.bak")).isEqualTo("print('a')\n");
    }

    @Test
    void changedSettingsAndSourcesAreKept() {
        cli.run("new", "A", "--language", "java").exits(0);
        String source = Programs.java("");
        cli.write("problems/A/Main.java", source);
        cli.run("template", "Gcd", "--into", "problems/A/Main.java").exits(0);
        assertThat(cli.read("problems/A/.removed/1/problem.json")).isEqualTo("{}");
        assertThat(cli.read("problems/A/.removed/2/Main.java")).isEqualTo(source);
    }
}
