package primejudge.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

class ReportsIT {
    @Test
    void whatAProgramPrintsStaysText(@TempDir Path folder) throws Exception {
        Cli.needs("gcc");
        Cli cli = Programs.withCase(folder);
        String hostile = Programs.c("char *s = \"<img src=x>]]>\\033[2J\\377\\1\"; puts(s); fputs(s, stderr);");
        Cli.Result run = Programs.judge(cli, "a.c", hostile, "--json", "r.json", "--junit", "r.xml", "--html", "r.html")
                .exits(1)
                .says("\\x1b[2J\\xff");
        assertThat(List.of(run.all(), cli.read("r.json"), cli.read("r.xml"), cli.read("r.html")))
                .noneMatch(text -> text.contains("\u001B"));
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("r.xml").toFile())
                        .getElementsByTagName("failure")
                        .item(0)
                        .getTextContent())
                .contains("<img src=x>]]>");
        Cli.needs("chromium");
        cli.launcher.set(0, "chromium");
        cli.launcher.addAll(Cli.chromiumFlags());
        String page = cli.run(
                        "--user-data-dir=" + Cli.JAR.resolveSibling("chromium"),
                        "--dump-dom",
                        folder.resolve("r.html").toUri().toString())
                .out();
        assertThat(page)
                .contains("0 of 1 problem accepted", "&lt;img src=x&gt;", "Expected")
                .doesNotContain("<img");
    }

    @Test
    void choosingCases(@TempDir Path folder) {
        Cli.needs("gcc");
        Cli cli = new Cli(folder);
        for (String name : List.of("a", "b", "c", "d", "e")) {
            cli.write("cases/" + name + ".in", "");
            cli.write("cases/" + name + ".out", name.equals("c") ? "4" : "3");
        }
        cli.write("a.c", Programs.c("puts(\"3\");"));
        assertThat(Stream.of("1/2", "2/2")
                        .flatMap(shard -> Programs.judgeFile(cli, "a.c", "--shard", shard)
                                .out()
                                .lines())
                        .filter(line -> line.matches("  (AC|WA) .*"))
                        .map(line -> line.charAt(6)))
                .containsExactly('a', 'c', 'e', 'b', 'd');
        Programs.judgeFile(cli, "a.c", "--fail-fast").exits(1).says("2 not run");
        Programs.judgeFile(cli, "a.c", "--case", "[ab]*").exits(0).says("2 of 2");
        Programs.judgeFile(cli, "a.c", "--case", "z").exits(2);
        Programs.judgeFile(cli, "a.c", "--shard", "3/2").exits(2);
    }

    @Test
    void everyReportPointsAtTheSameLine(@TempDir Path folder) {
        Cli.needs("python3");
        Cli cli = Programs.withCase(folder);
        cli.write("cases/1.out", "1 2\n0\n1 2 3\n");
        String shown = Programs.judge(
                        cli,
                        "a.py",
                        "print('1 2 \\n\\n1 2 3')",
                        "--json",
                        "r.json",
                        "--junit",
                        "r.xml",
                        "--html",
                        "r.html")
                .exits(1)
                .out();
        assertThat(List.of(shown, cli.read("r.json"), cli.read("r.xml"), cli.read("r.html")))
                .allMatch(report -> report.contains("line 2: expected"));
        assertThat(shown.lines()
                        .filter(line -> line.contains("|"))
                        .skip(1)
                        .map(line -> line.strip().replaceAll(" +", " ")))
                .containsExactly("1 1 2 | 1 2", "> 2 0 |", "3 1 2 3 | 1 2 3");
        assertThat(cli.read("r.html"))
                .containsOnlyOnce("<tr class=\"differs\">")
                .contains("<tr class=\"differs\"><td class=\"line\">2<");
    }
}
