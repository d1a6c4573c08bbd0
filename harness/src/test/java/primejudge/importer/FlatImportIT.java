package primejudge.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.testing.Cli;
import primejudge.testing.Packages;

class FlatImportIT {
    private Packages pkg;

    @BeforeEach
    void start(@TempDir Path folder) {
        pkg = new Packages(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "config.yaml|novelty: 1|novelty",
                "config.yaml|subtasks: [{novelty: 1}]|subtasks.novelty",
                "config.yaml|cases: [{input: 1.in, output: 1.out, novelty: 1}]|cases.novelty",
                "config.yaml|multi_pass: 2|multi-pass",
                "config.yaml|checker: ncmp|checker_type",
                "config.yaml|type: objective|objective",
                "config.yml|1.in: {novelty: 1}|novelty",
                "config.yml|9.in: {timeLimit: 1}|9.in",
                "spj.cpp|x|spj.cpp"
            })
    void aRuleThatIsNotHonouredStopsTheJudging(String file, String text, String named) {
        pkg.cases(".out", "1").with(file, text).take().exits(0).says("Not supported", named);
        pkg.judge("echo.py").exits(2).says(named);
    }

    @Test
    void luoguScoresEveryCase() {
        pkg.cases(".out", "a1", "a2", "a3").take().exits(0);
        pkg.judge("small.py").exits(1).says("66 of 100 points");
        assertThat(pkg.reported("maxScore")).containsExactly("33", "33", "34");
    }

    @Test
    void aCaseThatLuoguOmitsKeepsTheDefaults() {
        pkg.cases(".out", "1", "2", "3")
                .with("config.yml", "1.in: {timeLimit: 9000, score: 70, subtaskId: 1}\n3.out: {memoryLimit: 102400}")
                .take()
                .exits(0);
        pkg.judge("small.py").says("85 of 100 points", "subtask 1");
        assertThat(pkg.reported("timeLimitMs")).containsExactly("9000", "2000", "2000");
        assertThat(pkg.reported("memoryLimitKb")).containsExactly("262144", "262144", "102400");
    }

    @Test
    void luogusLibraryIsLinkedButNotSubmitted() {
        Cli.needs("g++");
        pkg.cases(".out", "1")
                .with("interactive_lib.cpp", "#include <cstdio>\nint one();\nint main() { printf(\"%d\\n\", one()); }")
                .take()
                .exits(0);
        pkg.cli.write("problems/A/Main.cpp", "int one() { return 1; }");
        pkg.judge("problems/A/Main.cpp").exits(0);
        pkg.judge("echo.py").exits(1).says("interactive_lib.cpp");
        pkg.cli.run("bundle", "A", "-o", "whole.cpp").exits(0);
        assertThat(pkg.cli.read("whole.cpp")).contains("one()").doesNotContain("main");
    }

    @Test
    void hydroFindsTheCasesOfItsSubtasksByName() {
        pkg.cases(".out", "1-1", "2-1", "2-2", "3-1")
                .with("3-1.in", "1")
                .with("3-1.out", "1")
                .with("config.yaml", """
                time: 10s
                time_limit_rate: {py.py3: 2}
                checker_type: testlib
                checker: ncmp
                subtasks:
                  - {id: 1, score: 10, time: 15s}
                  - {id: 2, score: 60, type: sum}
                  - {id: 3, if: [2]}
                """)
                .take()
                .exits(0);
        pkg.judge("small.py").exits(1).says("40 of 100 points", "0 of 30  needs 2");
        assertThat(pkg.reported("timeLimitMs")).containsExactly("30000", "20000", "20000", "20000");
    }

    @Test
    void hydroRunsACaseOnceForEachOfItsLimits() {
        pkg.cases(".out", "x")
                .with("chk.py", "raise SystemExit(1)")
                .with("config.yaml", """
                checker_type: testlib
                checker: {file: chk.py, lang: auto}
                subtasks:
                  - {time: 11s, cases: [{input: x.in, output: x.out}]}
                  - {time: 12s, cases: [{input: x.in, output: x.out}]}
                """)
                .take()
                .exits(0);
        pkg.judge("echo.py").exits(1).says("chk.py");
        assertThat(pkg.reported("timeLimitMs")).containsExactly("11000", "12000");
    }

    @Test
    void oneSettingNamesTestlib() {
        Cli.needs("g++");
        pkg.cases(".out", "1")
                .with("checker.cpp", "#include \"testlib.h\"\nint main() { return FINE; }")
                .take()
                .exits(0)
                .says("Needs testlib.h");
        pkg.judge("echo.py").exits(2).says("needs testlib.h");
        pkg.cli.write("mine/testlib.h", "#define FINE 0\n");
        pkg.cli.write("primejudge.json", "{\"testlib\": \"mine/testlib.h\"}");
        pkg.judge("echo.py").exits(0);
    }

    @Test
    void libraryCheckerHasItsCasesInIn() {
        pkg.with(
                        "info.toml",
                        "title = 'Echo' # a note\ntimelimit = 10.0\n[[tests]]\n  name = \"example.in\"\n  number = 1\n[params]\n  N = 1_000\n")
                .with("gen/example_00.in", "1")
                .with("in/example_00.in", "1")
                .with("out/example_00.out", "1")
                .take()
                .exits(0)
                .says("with 1 case");
        pkg.judge("echo.py").exits(0).says("10 s");
        pkg.with("info.toml", "timelimit = 1\n[[tests]]\nnumber = 3");
        pkg.cli.run("import", "pkg", "--id", "B").says("2 of its 3 cases are absent");
    }

    @Test
    void polygonGroupsBringTheirPoints() {
        String xml = """
                <problem><judging><testset name="tests"><time-limit>9000</time-limit><memory-limit>268435456</memory-limit>
                <test-count>4</test-count><input-path-pattern>%d.in</input-path-pattern><answer-path-pattern>%d.a</answer-path-pattern>
                <tests><test group="a" points="10"/><test group="b" points="20"/><test group="b" points="30"/><test group="c" points="40"/></tests>
                <groups><group name="a" points-policy="complete-group"/><group name="b" points-policy="each-test"/>
                <group name="c" points-policy="complete-group"><dependencies><dependency group="b"/></dependencies></group></groups>
                </testset></judging><assets><checker name="std::wcmp.cpp" type="testlib"><source path="files/check.cpp"/></checker></assets></problem>""";
        pkg.cases(".a", "1", "2", "3", "4").with("problem.xml", xml).take().exits(0);
        pkg.judge("small.py").exits(1).says("30 of 100 points", "0 of 40  needs b");
        pkg.with("problem.xml", xml.replace("<judging>", "<judging novelty=\"1\">"));
        pkg.cli.run("import", "pkg", "--id", "B").says("Not supported", "judging.novelty");
    }
}
