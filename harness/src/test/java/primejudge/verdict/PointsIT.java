package primejudge.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.testing.Cli;

class PointsIT {
    /** Right for inputs below 3. */
    private static final String SMALL_ONLY = "n = int(input())\nprint(n if n < 3 else 0)\n";

    private Cli cli;

    @BeforeEach
    void makeProblem(@TempDir Path folder) {
        Cli.needs("python3");
        cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/Main.py", SMALL_ONLY);
        for (int i = 1; i <= 4; i++) {
            cli.write("testdata/A/" + i + ".in", i + "\n");
            cli.write("testdata/A/" + i + ".out", i + "\n");
        }
    }

    private Cli.Result judge(String settings, String... flags) {
        cli.write("problems/A/problem.json", settings.replace('\'', '"'));
        return cli.run(Stream.concat(Stream.of("test", "A"), Stream.of(flags)).toArray(String[]::new));
    }

    @Test
    void casesShareWhatIsLeftAndSamplesEarnNothing() {
        cli.write("testdata/A/sample-1.in", "1\n");
        cli.write("testdata/A/sample-1.out", "1\n");
        judge("{'cases': {'1': {'points': 40}}}").exits(1).says("WA A: 60 of 100 points");
        judge("{'points': 10}").exits(1).says("5 of 10 points");
        assertThat(judge("{'points': 10}", "--case", "1").exits(0).all()).doesNotContain("of 10 points");
    }

    @Test
    void everyReportShowsTheSubtasks() {
        judge("""
                {'subtasks': [
                  {'name': 'easy<', 'cases': ['[12]'], 'points': 10},
                  {'name': 'min', 'cases': ['2', '3'], 'points': 20},
                  {'name': 'sum', 'cases': ['*'], 'points': 30, 'type': 'sum'},
                  {'name': 'max', 'cases': ['2', '3'], 'points': 5, 'type': 'max'},
                  {'name': 'late', 'cases': ['1'], 'points': 7, 'needs': ['min']},
                  {'name': 'later', 'cases': ['1'], 'points': 8, 'needs': ['late']},
                  {'name': 'stop', 'cases': ['1', '3', '2'], 'points': 3, 'type': 'sum', 'stopAtFailure': true},
                  {'name': 'rest', 'subtasks': [{'cases': ['1']}, {'cases': ['4']}]}]}""", "--json", "r.json", "--junit", "r.xml", "--html", "r.html")
                .exits(1)
                .says(
                        "39.5 of 100 points",
                        "10 of 10",
                        "0 of 20",
                        "15 of 30",
                        "5 of 5",
                        "0 of 7  needs min",
                        "0 of 8  needs late",
                        "1 of 3",
                        "8.5 of 17")
                .fitsTheScreen();
        Fields problem =
                Json.parse(cli.read("r.json"), "r.json").objects("problems").get(0);
        assertThat(List.of(problem.requiredText("score"), problem.requiredText("maxScore")))
                .containsExactly("39.5", "100");
        assertThat(problem.objects("subtasks").get(2).requiredText("score")).isEqualTo("15");
        assertThat(cli.read("r.xml"))
                .contains("name=\"score\" value=\"39.5\"", "name=\"subtask.easy&lt;.maxScore\" value=\"10\"");
        assertThat(cli.read("r.html"))
                .contains("39.5 of 100 points", "easy&lt;", "needs min")
                .doesNotContain("easy<");
    }

    @Test
    void aFailedCaseIsNeverAcceptedEvenWithAllPoints() {
        judge("{'subtasks': [{'cases': ['*'], 'type': 'max'}]}").exits(1).says("WA A: 100 of 100 points");
    }

    @Test
    void partialMarksCount() {
        cli.write("problems/A/share.py", "import sys\nprint('points 0.25', file=sys.stderr)\nsys.exit(7)\n");
        cli.write("problems/A/percent.py", "import sys\nprint('partially correct (40) so so', file=sys.stderr)\n");
        cli.write("problems/A/score.py", "import sys\nopen(sys.argv[3] + 'score.txt', 'w').write('5')\nsys.exit(42)\n");
        judge("{'points': 100, 'checker': 'share.py'}").exits(1).says("25 of 100 points");
        judge("{'points': 100, 'checker': 'percent.py'}").exits(1).says("40 of 100 points");
        judge("{'points': 100, 'checker': 'score.py', 'fullPoints': 5, 'cases': {'4': {'fullPoints': 10}}}")
                .exits(1)
                .says("87.5 of 100 points");
        judge("{'points': 100, 'checker': 'score.py', 'fullPoints': 5}")
                .exits(0)
                .says("AC A: 100 of 100 points");
        judge("{'points': 100, 'checker': 'score.py', 'fullPoints': 4}")
                .exits(2)
                .says("more than the full marks");
    }

    @Test
    void limitsHoldForTheirOwnCases() {
        String settings = """
                {'timeLimit': 20, 'timeFactors': {'python': 2}, 'cases': {'[23]': {'timeLimit': 30}, '3': {'memoryLimit': '100m'}},
                 'subtasks': [{'cases': ['3', '4'], 'timeLimit': 40}]}""";
        judge(settings, "--json", "r.json");
        assertThat(reported("timeLimitMs")).containsExactly("40000", "60000", "60000", "80000");
        assertThat(reported("memoryLimitKb")).containsExactly("262144", "262144", "102400", "262144");
        judge(settings, "--json", "r.json", "--time-limit", "9");
        assertThat(reported("timeLimitMs")).containsOnly("9000");
    }

    private List<String> reported(String key) {
        return Json.parse(cli.read("r.json"), "r.json").objects("problems").get(0).objects("cases").stream()
                .map(result -> result.requiredText(key))
                .toList();
    }

    @Test
    void mistakesAreNamed() {
        judge("{'cases': {'five': {'timeLimit': 1}}}").exits(2).says("problem.json", "five", "no case");
        judge("{'cases': {'1': {'timelimit': 1}}}").exits(2).says("cases.1.timelimit");
        judge("{'subtasks': [{'cases': ['9*']}]}").exits(2).says("9*");
        judge("{'subtasks': [{'cases': ['1'], 'needs': ['x']}]}").exits(2).says("'x'");
        judge("{'subtasks': [{'cases': ['1'], 'type': 'product'}]}").exits(2).says("product");
        judge("{'subtasks': [{'cases': ['1'], 'timeLimit': 9}, {'cases': ['1']}]}")
                .exits(2)
                .says("different limits");
    }
}
