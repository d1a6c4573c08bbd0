package primejudge.submit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

/** What is handed over is what was judged. */
class SubmitIT {
    private Cli cli;

    @BeforeEach
    void makeProblem(@TempDir Path folder) {
        Cli.needs("gcc", "python3");
        cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/problem.json", "{}");
        cli.write("testdata/A/1.in", "1 2\n");
        cli.write("testdata/A/1.out", "3\n");
    }

    @Test
    void aFolderIsSubmittedOnlyIfItsMainFileStandsAlone() {
        cli.write("problems/A/problem.json", "{\"solution\": \"folder\"}");
        cli.write("problems/A/folder/other.c", "int three(void) { return 3; }\n");
        cli.write("problems/A/folder/main.c", "int three(void);\n" + Programs.c("printf(\"%d\\n\", three());"));
        cli.run("test", "A").exits(0);
        cli.run("submit", "A", "--force").exits(1).says("takes one file");
        cli.run("bundle", "A").exits(1).says("takes one file");
        assertThat(cli.folder.resolve("submit")).doesNotExist();
        cli.write("problems/A/folder/main.c", Programs.c("puts(\"3\");"));
        cli.run("submit", "A").exits(0);
    }

    @Test
    void aFolderOfJavaBecomesOneFileWithTheJudgesMainClass() {
        cli.write("problems/A/problem.json", "{\"solution\": \"folder\", \"mainClass\": \"Solution\"}");
        cli.write("problems/A/folder/Three.java", "class Three { static int get() { return 3; } }");
        cli.write("problems/A/folder/Main.java", Programs.java("System.out.println(Three.get());"));
        cli.run("submit", "A").exits(0);
        assertThat(cli.read("submit/A/Solution.java")).contains("public class Solution", "class Three");
    }

    @Test
    void theOneFileIsItselfJudged() {
        cli.write("problems/A/helper.py", "K = 3\n");
        String source = "try:\n  from helper import K\nexcept ImportError:\n  K = %d\nprint(K)\n";
        cli.write("problems/A/Main.py", source.replace("%d", "4"));
        cli.run("submit", "A").exits(1).says("AC A", "gets WA on 1");
        cli.write("problems/A/Main.py", source.replace("%d", "3"));
        cli.run("submit", "A").exits(0).says("will lack");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "java"})
    void theProblemsSourceLimitHoldsForTheBundle(String language) {
        String table = "1,".repeat(600);
        cli.write("primejudge.json", "{\"lib\": \"lib\"}");
        cli.write("lib/table.h", "int table[] = {" + table + "};\n");
        cli.write("lib/Table.java", "class Table { static int[] all = {" + table + "}; }");
        cli.write("problems/A/problem.json", "{\"sourceLimit\": \"1k\"}");
        cli.write(
                "problems/A/Main." + language,
                language.equals("c")
                        ? "#include <table.h>\n" + Programs.c("puts(\"3\");")
                        : Programs.java("System.out.println(Table.all[0] + 2);"));
        cli.run("submit", "A", "--force").exits(1).says("1024");
        assertThat(cli.folder.resolve("submit")).doesNotExist();
    }

    @Test
    void aPackagesSolutionOnlyStandsInForTheUsers() {
        cli.write("pkg/problem.yaml", "name: x");
        cli.write("pkg/data/secret/1.in", "");
        cli.write("pkg/data/secret/1.ans", "3");
        cli.write("pkg/submissions/accepted/jury.py", "print(3)");
        cli.run("import", "pkg", "--id", "B").exits(0);
        cli.run("test", "B").exits(0).says("jury.py");
        cli.run("submit", "B").exits(2).says("came with the package", "judge new B --language");
        cli.write("problems/B/Main.py", "print(4)");
        cli.run("submit", "B").exits(1).says("Main.py", "WA B");
        Folders.delete(cli.folder.resolve("problems/B/Main.py"));
        cli.run("new", "B", "--language", "python").exits(0).says("problems/B/Main.py");
    }

    @ParameterizedTest
    @ValueSource(strings = {"problems/A/Main.py", "lib/three.h", "lib/Three.java"})
    void anOlderFileMovedInDuringTheTestIsNotSubmitted(String name) throws IOException {
        cli.write("primejudge.json", "{\"lib\": \"lib\"}");
        cli.write("lib/three.h", "#define THREE 3\n");
        cli.write("lib/Three.java", "class Three { static int get() { return 3; } }");
        switch (PathNames.extension(Path.of(name))) {
            case "py" -> cli.write(name, "print(3)\n");
            case "h" -> cli.write("problems/A/Main.c", "#include <three.h>\n" + Programs.c("printf(\"%d\", THREE);"));
            default -> cli.write("problems/A/Main.java", Programs.java("System.out.println(Three.get());"));
        }
        Files.setLastModifiedTime(cli.write("older", cli.read(name).replace('3', '4')), FileTime.fromMillis(1000));
        submitWhile("os.replace('older', '" + name + "')");
    }

    @Test
    void aHeaderRemovedDuringTheTestIsMissed() {
        cli.write("primejudge.json", "{\"lib\": \"lib\"}");
        cli.write("lib/three.h", "#define THREE 3\n");
        cli.write("problems/A/Main.c", "#include <three.h>\n" + Programs.c("printf(\"%d\", THREE);"));
        submitWhile("os.remove('lib/three.h')");
    }

    /** The checker makes the change, which puts it after the build and before the bundling. */
    private void submitWhile(String change) {
        cli.write("trigger", "");
        cli.write(
                "problems/A/Checker.py",
                String.join(
                        "\n",
                        "import os, sys",
                        "right = open(sys.argv[2]).read().strip() == '3'",
                        "os.chdir(r'" + cli.folder + "')",
                        "if os.path.exists('trigger'):",
                        "  os.remove('trigger')",
                        "  " + change,
                        "sys.exit(0 if right else 1)"));
        assertThat(cli.run("submit", "A").says("AC A").status()).isNotZero();
        assertThat(cli.folder.resolve("submit")).doesNotExist();
    }

    @Test
    void anUnknownExtensionIsRejectedBeforeAnyTest() {
        cli.write("primejudge.json", "{\"judges\": {\"mine\": {\"browser\": {\"extension\": \"other\"}}}}");
        cli.write("problems/A/Main.py", "print(3)");
        assertThat(cli.run("submit", "A", "--for", "mine", "--browser")
                        .exits(2)
                        .says("primejudge.json", "extension", "'other' is neither")
                        .out())
                .isEmpty();
    }
}
