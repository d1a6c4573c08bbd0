package primejudge.companion;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.problem.Catalog;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.scaffold.NewProblem;
import primejudge.support.settings.Json;
import primejudge.testing.Cli;
import primejudge.testing.Fuzz;

class CompanionProblemTest {
    private final Catalog catalog = Workspace.enclosing().catalog();

    private CompanionProblem sent(String url, String name, int millis, int megabytes) {
        return CompanionProblem.read(
                Json.parse(
                        Json.format(Map.of("name", name, "url", url, "timeLimit", millis, "memoryLimit", megabytes)),
                        "sent"),
                catalog);
    }

    @ParameterizedTest
    @CsvSource({
        "https://codeforces.com/contest/4/problem/A, codeforces-4-A, codeforces",
        "https://m1.codeforces.net/problemset/problem/4/A?locale=en, codeforces-4-A, codeforces",
        "https://codeforces.com/contest/4/problems?locale=en, codeforces-4-A, codeforces",
        "https://vjudge.net/problem/CodeForces-4A#author=x, codeforces-4-A, codeforces",
        "https://codeforces.com/problemset/gymProblem/100524/B2, codeforces-100524-B2, codeforces",
        "https://www.luogu.com.cn/problem/P3383?contestId=7, luogu-P3383, luogu",
        "https://vjudge.net/problem/%E6%B4%9B%E8%B0%B7-P3383, luogu-P3383, luogu",
        "https://vjudge.net/problem/POJ-1811, poj-1811, poj",
        "http://poj.org/problem?id=1811&lang=zh-CN, poj-1811, poj",
        "https://acm.hdu.edu.cn/contests/contest_showproblem.php?pid=1004&cid=798, hdu-798-1004, hdu",
        "https://open.kattis.com/contests/abc/problems/guess, kattis-guess, kattis",
        "https://onlinejudge.org/external/101/10168.pdf, uva-10168, uva",
        "https://cses.fi/problemset/task/1068/, cses-1068, cses",
        "http://usaco.org/index.php?page=viewproblem2&cpid=552, usaco-552, ",
        "https://acm.timus.ru/problem.aspx?space=1&num=1098&locale=ru, timus-1098, ",
        "https://vjudge.net/contest/612345#problem/P, vjudge-612345-P, "
    })
    void oneIdAndOneJudgeWhicheverLinkWasClicked(String url, String id, String judge) {
        CompanionProblem received = sent(url, "A. Title", 1000, 256);
        assertThat(received.link().id()).isEqualTo(id);
        assertThat(received.settings().get("judge")).isEqualTo(judge);
    }

    @ParameterizedTest
    @CsvSource({
        "https://onlinejudge.org/index.php?problem=1109, 3000, 32, 3 s, , 128 MB",
        "https://acm.hdu.edu.cn/showproblem.php?pid=1000, 4000, 65, 2 s, 4 s, 64 MB",
        "https://acm.hdu.edu.cn/contest/problem?cid=1&pid=1001, 1000, 524288, 1 s, 2 s, 512 MB",
        "http://poj.org/problem?id=1811, 6000, 131, 6 s, , 128 MB",
        "https://atcoder.jp/contests/a/tasks/a_a, 2000, 1024, 2 s, , 1024 MB"
    })
    void limitsThatTheExtensionGetsWrongAreCorrected(
            String url, int millis, int megabytes, String time, String javaTime, String memory) {
        Map<String, Object> settings = sent(url, "T", millis, megabytes).settings();
        assertThat(settings).containsEntry("timeLimit", time).containsEntry("memoryLimit", memory);
        assertThat(settings.get("timeLimits")).isEqualTo(javaTime == null ? null : Map.of("java", javaTime));
    }

    @Test
    void aProblemThatWasReceivedKeepsItsId(@TempDir Path folder) {
        Cli files = new Cli(folder);
        files.write("primejudge.json", "{}");
        files.write(
                "problems/index-php/problem.json",
                "{\"url\": \"http://usaco.org/index.php?page=viewproblem2&cpid=552\"}");
        Workspace workspace = Workspace.enclosing(folder);
        for (int number : List.of(552, 553)) {
            CompanionProblem received = sent(
                    "https://www.usaco.org/index.php?page=viewproblem2&cpid=" + number + "&lang=en", "T", 1000, 256);
            received.store(workspace, received.idIn(workspace), workspace.language());
        }
        assertThat(workspace.problemIds()).containsExactly("index-php", "usaco-553");
    }

    @ParameterizedTest
    @CsvSource({
        "codeforces, https://codeforces.com/problemset/problem/4/A?locale=en, https://codeforces.com/problemset/submit/4/A",
        "codeforces, https://codeforces.com/gym/100524/problem/B, https://codeforces.com/gym/100524/submit",
        "hdu, https://acm.hdu.edu.cn/contest/problem?cid=1199&pid=1001, https://acm.hdu.edu.cn/contest/submit?cid=1199&pid=1001",
        "cses, https://cses.fi/problemset/task/1068, https://cses.fi/problemset/submit/1068/",
        "luogu, https://vjudge.net/problem/x-P1, https://vjudge.net/problem/x-P1"
    })
    void submitPages(String judge, String url, String page) {
        assertThat(catalog.judge(judge).site().submitPageOf(url)).isEqualTo(page);
    }

    @Provide
    Arbitrary<String> links() {
        return Fuzz.from(
                "https://|codeforces.com|vjudge.net|/|/|..|contest|4|problem|problems|A|?id=|#|nul|%2f|%|$1|\\|两|😀| |-|_|"
                        + "x".repeat(60));
    }

    @Property(seed = "1")
    void anyLinkGivesAnIdThatCanNameAFolder(@ForAll("links") String url, @ForAll String name) {
        assertThat(NewProblem.requireName(
                        Workspace.enclosing(Path.of("").toAbsolutePath()),
                        sent(url, name, 1, 1).link().id()))
                .doesNotContain("/", "\\", "..");
    }

    @Test
    void aSampleThatTheUserHasMarkedDoesNotComeBack(@TempDir Path folder) {
        Cli files = new Cli(folder);
        files.write("primejudge.json", "{}");
        files.write("problems/broken/problem.json", "{\"url\": []}");
        files.write("testdata/A/sample-1.in", "1");
        files.write("testdata/A/sample-1.noanswer", "");
        Workspace workspace = Workspace.enclosing(folder);
        CompanionProblem received = CompanionProblem.read(
                Json.parse("{\"name\": \"A\", \"tests\": [{\"input\": \"1\", \"output\": \"2\"}]}", "sent"), catalog);
        received.store(workspace, received.idIn(workspace), workspace.language());
        assertThat(workspace.problem("A").cases()).singleElement().matches(TestCase::isMarkedNoAnswer);
    }
}
