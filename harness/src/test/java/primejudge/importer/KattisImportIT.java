package primejudge.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.support.files.Folders;
import primejudge.testing.Cli;
import primejudge.testing.Packages;

class KattisImportIT {
    private static final String MODERN = "problem_format_version: 2025-09\nlimits: {time_limit: 20}\n";
    private static final String COMPARE =
            "import sys\nsys.exit(42 if input() == open(sys.argv[2]).read().strip() else 43)\n";

    private Packages pkg;

    @BeforeEach
    void start(@TempDir Path folder) {
        pkg = new Packages(folder)
                .cases(".ans", "data/sample/1", "data/secret/a/1", "data/secret/b/1", "data/secret/b/2")
                .with("problem.yaml", MODERN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "problem.yaml|novelty: 1|novelty",
                "problem.yaml|limits: {stack: 1}|limits.stack",
                "problem.yaml|type: multi-pass|multi-pass",
                "problem.yaml|validator_flags: fuzzy|fuzzy",
                "domjudge-problem.ini|special_compare=float|special_compare",
                "domjudge-problem.ini|mystery|mystery",
                "data/testdata.yaml|grading: custom|grader",
                "data/secret/a/test_group.yaml|novelty: 1|novelty",
                "data/secret/b/2.yaml|novelty: 1|novelty",
                "include/default/a.txt|x|include/",
                "output_validators/v.py|x|output_validators"
            })
    void aRuleThatIsNotHonouredStopsTheJudging(String file, String text, String named) {
        pkg.with(file, text).take().exits(0).says("Not supported", named).fitsTheScreen();
        pkg.judge("echo.py").exits(2).says(named);
    }

    @Test
    void domjudgeStatesItsLimitInTheIniFile() {
        pkg.with("problem.yaml", "name: x")
                .with("domjudge-problem.ini", "probid='A'\ncolor = #ff0000\ntimelimit='17.5'\n")
                .take()
                .exits(0);
        pkg.judge("echo.py").exits(0).says("17500 ms");
    }

    @Test
    void scriptsDecideHowAValidatorIsBuiltAndCalled() {
        Cli.needsUnix();
        pkg.with("output_validator/mine/build", "cp template.txt made.py\r\n")
                .with("output_validator/mine/run", "#!/bin/sh\nexec python3 made.py \"$@\"\n")
                .with("output_validator/mine/template.txt", COMPARE)
                .with("output_validator/mine/decoy.py", "raise SystemExit(42)")
                .take()
                .exits(0);
        pkg.judge("echo.py").exits(0);
        pkg.judge("small.py").exits(1);
    }

    @Test
    void aCaseHasItsOwnArgumentsAndFiles() {
        pkg.with("problem.yaml", MODERN + "constants: {K: {value: 3, word: three}}")
                .with(
                        "data/secret/b/test_group.yaml",
                        "args: [extra]\ninput_validator_args: {v: ['{{K.word}}']}\noutput_validator_args: [case_sensitive]")
                .with("data/secret/b/2.yaml", "args: [a b]\noutput_validator_args: []")
                .with("data/secret/b/1.ans", "extra")
                .with("data/secret/b/2.ans", "A B hidden")
                .with("data/secret/b/2.files/x.in", "hidden")
                .with(
                        "input_validators/v.py",
                        "import sys\nsys.exit(42 if (int(input()) >= {{K}}) == (sys.argv[1:] == ['three']) else 43)")
                .with(
                        "submissions/accepted/a.py",
                        "import os, sys\nprint(*sys.argv[1:] or [input()], *[open(f).read() for f in os.listdir()])")
                .take()
                .exits(0)
                .says("4 cases");
        pkg.cli.run("verify", "--jobs", "2").exits(0).says("ok    the inputs are valid", "ok    accepted/a.py gets AC");
    }

    @Test
    void expectedVerdictsAreCheckedOnEveryCase() {
        pkg.with("submissions/time_limit_exceeded/quick.py", Packages.ECHO)
                .with("submissions/wrong_answer/crashes.py", "assert input() != '4'\nprint(0)")
                .with("submissions/mixed/folder/start.py", "print(min(int(input()), 2))")
                .with("submissions/mixed/folder/main.py", "raise SystemExit(1)")
                .with("submissions/other/tagged.py", "# @EXPECTED_RESULTS@: RUN-ERROR\nraise SystemExit(1)")
                .with(
                        "submissions/submissions.yaml",
                        "mixed/{x,fol}*:\n  entrypoint: start.py\n  secret/a: {permitted: [AC]}\n  secret/b: {required: [WA], message: expected}\n")
                .take()
                .exits(0);
        pkg.cli
                .run("verify")
                .exits(2)
                .says(
                        "FAIL  time_limit_exceeded/quick.py",
                        "nothing times out",
                        "FAIL  wrong_answer/crashes.py",
                        "ok    mixed/folder",
                        "ok    other/tagged.py gets RE");
    }

    @Test
    void verifyDerivesTheTimeLimit() {
        pkg.with("problem.yaml", "problem_format_version: 2025-09\nlimits: {time_resolution: 200}")
                .with("submissions/accepted/a.py", Packages.ECHO)
                .take()
                .exits(0);
        pkg.judge("echo.py").says("states no time limit");
        pkg.cli.run("verify").exits(0).says("the time limit is 200 s");
        assertThat(pkg.judge("echo.py").exits(0).says("200 s").all()).doesNotContain("states no");
    }

    @Test
    void groupsOfTheNewFormatBringTheirPoints() {
        pkg.with("problem.yaml", MODERN + "type: scoring")
                .with("data/secret/a/test_group.yaml", "max_score: 30\nrequire_pass: sample")
                .with("data/secret/b/test_group.yaml", "max_score: 70\nscore_aggregation: sum")
                .with(
                        "output_validator/v.py",
                        "import sys\nif input() == '0' and '4' in open(sys.argv[1]).read():\n  open(sys.argv[3] + 'score.txt', 'w').write('7')\nsys.exit(42)")
                .take()
                .exits(0);
        pkg.judge("small.py").exits(1).says("72 of 100 points");
        pkg.judge("echo.py").exits(0).says("100 of 100 points");
    }

    @Test
    void groupsOfTheLegacyFormatBringTheirPoints() {
        pkg.with("problem.yaml", "type: scoring")
                .with(".timelimit", "20")
                .with("data/secret/a/testdata.yaml", "accept_score: 20")
                .with("data/secret/b/testdata.yaml", "accept_score: 80\ngrader_flags: min")
                .with("submissions/partially_accepted/p.py", "print(min(int(input()), 3))")
                .take()
                .exits(0);
        pkg.judge("small.py").exits(1).says("20 of 100 points");
        pkg.cli.write("late.py", "n = int(input())\nprint(n if n != 2 else 0)");
        pkg.judge("late.py").exits(1).says(" 0 of 100 points", "needs secret/a");
        pkg.cli.run("verify").exits(0).says("scores some points");
    }

    @Test
    void domjudgeScoresAGroupOnce() {
        pkg.with("problem.yaml", "type: scoring")
                .with("domjudge-problem.ini", "timelimit=20")
                .with("data/secret/a/testdata.yaml", "accept_score: 20")
                .with("data/secret/b/testdata.yaml", "accept_score: 80")
                .take()
                .exits(0);
        pkg.judge("echo.py").exits(0).says("100 of 100 points");
    }

    @Test
    void closingTheOutputDoesNotHideACrash() {
        pkg.with("problem.yaml", MODERN + "type: interactive")
                .with("output_validator/v.py", "import sys\nsys.exit(42 if sys.stdin.read() else 43)")
                .take()
                .exits(0);
        pkg.cli.write("closes.py", "import os, time\nos.close(1)\ntime.sleep(0.8)\nos._exit(1)");
        pkg.cli
                .run("test", "A", "--source", "closes.py", "--case", "sample/1")
                .exits(1)
                .says("RE A");
    }

    @Test
    void aLinkOutOfThePackageIsNeverFollowed() throws IOException {
        Path secret = pkg.cli.write("elsewhere/v.py", "private words");
        pkg.cli.link("pkg/problem.pdf", secret);
        pkg.cli.link("pkg/input_validators", secret.getParent());
        pkg.take().exits(0).says("not followed", "problem.pdf");
        assertThat(Folders.files(pkg.cli.folder.resolve("problems"))).hasSize(1);
        pkg.judge("echo.py").exits(0);
        pkg.cli.link("pkg/data/secret/c", secret.getParent());
        pkg.cli.run("import", "pkg", "--id", "B").exits(2).says("data/secret/c", "outside");
    }

    @Test
    void languagesAndSizeAreRules() {
        pkg.with("problem.yaml", "limits: {code: 1}\nlanguages: [python3]")
                .take()
                .exits(0);
        pkg.cli.write("long.py", "#".repeat(1100) + "\n" + Packages.ECHO);
        pkg.cli.write("Main.java", "class Main {}");
        pkg.judge("long.py").exits(1).says("CE", "no more than");
        pkg.judge("Main.java").exits(1).says("takes only");
    }
}
