package primejudge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static primejudge.testing.Programs.c;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.testing.Cli;

/** The short commands. */
class NamingIT {
    private static final String THREE = c("puts(\"3\");");

    private Cli cli;

    @BeforeEach
    void makeContest(@TempDir Path folder) {
        Cli.needs("gcc");
        cli = new Cli(folder);
        cli.write("primejudge.json", "{\"language\": \"c\"}");
        cli.run("new", "cf-1-A", "cf-1-B", "cf-2-A").exits(0);
        cli.write("problems/cf-1-B/Main.c", THREE);
        cli.feed("1 2\n---\n3\n", "add", "B").exits(0).says("cf-1-B");
    }

    @Test
    void aProblemByItsLastPartFolderOrFile() {
        for (String word : List.of("b", "problems/cf-1-B/", "problems/cf-1-B/Main.c", "testdata/cf-1-B")) {
            cli.run("test", word).exits(0).says("AC cf-1-B");
        }
        cli.run("test", "A").exits(2).says("cf-1-A or cf-2-A");
        cli.run("test", ".").exits(2).says("belongs to no problem");
        Cli inside = cli.in("problems/cf-1-B");
        inside.write("other.c", c("puts(\"4\");"));
        inside.run("test", ".").exits(0);
        inside.run("test", "other.c")
                .exits(1)
                .says("WA cf-1-B", "../../testdata/cf-1-B/custom-1.in")
                .fitsTheScreen();
        inside.run("run").exits(0).says("3");
        inside.run("submit").exits(0);
        assertThat(inside.run("bundle").exits(0).out()).isEqualTo(THREE);
        inside.write("Generator.c", c("printf(\"%s %s\\n\", argv[1], argv[2]);"));
        inside.write(
                "Reference.c", c("int a, b; scanf(\"%d %d\", &a, &b); printf(\"%d\\n\", a == 7 && b == 2 ? 4 : 3);"));
        inside.run("stress", "--runs", "3", "--generator-args", "7 {seed}")
                .exits(1)
                .says("WA from seed 2");
    }

    @Test
    void aProblemThatCannotBeJudgedStopsNoOther() {
        cli.write("problems/cf-2-A/problem.json", "{");
        cli.run("test", "--junit", "r.xml")
                .exits(2)
                .says("JE cf-1-A", "no cases", "AC cf-1-B", "not valid JSON", "1 of 3 problems accepted");
        assertThat(cli.read("r.xml")).contains("errors=\"2\"");
    }

    @Test
    void aLooseFileOnTheCasesBesideIt() {
        cli.write("loose/a.c", THREE);
        cli.write("loose/a1.in", "");
        cli.write("loose/a1.out", "3");
        cli.write("loose/b1.in", "");
        cli.write("loose/b1.out", "4");
        cli.run("test", "loose/a.c").exits(1).says("1 of 2 cases");
        cli.write("loose/b.c", THREE);
        cli.run("test", "loose/a.c").exits(0).says("Left out 1 case");
    }

    @Test
    void aChangeOfLanguageKeepsTheOldFileAndTheComments() {
        Cli.needs("python3");
        cli.write("problems/cf-1-B/problem.json", "{ // mine\n \"timeLimit\": 9 }");
        cli.run("new", "cf-1-B", "--language", "python").exits(0).says("Main.py");
        cli.run("test", "B").exits(1).says("Main.py", "9 s");
        cli.in("problems/cf-1-B").run("new", ".", "--language", "c").exits(0);
        cli.run("test", "B").exits(0);
        assertThat(cli.read("problems/cf-1-B/problem.json")).contains("// mine").containsOnlyOnce("solution");
    }

    @Test
    void casesWithoutAnswers() {
        cli.feed("5 5\n", "add", "B", "--no-answer").exits(0);
        cli.run("test", "B").exits(0).says("NA  custom-2", "output:", "1 with no answer");
        cli.run("test", "B", "--case", "custom-2")
                .exits(0)
                .says("NA cf-1-B: nothing was checked; 1 case with no answer");
        cli.write("testdata/cf-1-B/lonely.in", "");
        cli.run("test", "B", "--fail-fast").exits(2).says("AC  custom-1", "NA  lonely", "NA cf-1-B");
        cli.run("submit", "B").exits(2);
        cli.run("cases", "B").exits(0).says("(none, on purpose)", "(missing)");
        cli.run("cases", "B", "--adopt", "lonely", "--remove", "custom-1").exits(0);
        cli.run("test", "B").exits(0).says("AC  lonely");
        assertThat(cli.read("testdata/cf-1-B/.removed/1/custom-1.in")).isEqualTo("1 2\n");
        cli.run("cases", "B", "--remove", "lonely").exits(0);
        cli.run("submit", "B").exits(2);
        cli.write("problems/cf-1-B/Main.c", c("puts(\"3\"); return 1;"));
        cli.run("cases", "B", "--adopt", "custom-2").exits(1).says("nothing was adopted");
    }

    @Test
    void everyCommandMeansTheSameProblem() {
        for (String word : List.of("b", "1-B", "problems/cf-1-B/Main.c")) {
            for (String command : List.of("test", "verify", "cases", "bundle", "submit")) {
                cli.run(command, word).exits(0);
            }
        }
        cli.run("new", "B", "--language", "java").exits(0).says("cf-1-B/Main.java", "Switched cf-1-B to Java");
        cli.run("new", "A", "--language", "java").exits(2).says("cf-1-A or cf-2-A");
        assertThat(cli.run("list", "--ids").out().lines()).containsExactly("cf-1-A", "cf-1-B", "cf-2-A");
    }

    @Test
    void aProblemThatCannotBeReadStopsNoListing() {
        cli.write("problems/cf-1-A/problem.json", "{");
        assertThat(cli.run("list").exits(2).says("cf-1-A/problem.json").out())
                .contains("(cannot be read)", "cf-1-B", "cf-2-A");
        cli.run("verify").exits(2).says("not valid JSON", "ok    the checker");
        cli.run("bundle", "--all").exits(2).says("not valid JSON", "submit/cf-2-A/Main.c");
    }
}
