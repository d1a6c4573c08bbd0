package primejudge.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static primejudge.testing.Programs.SUM;
import static primejudge.testing.Programs.java;
import static primejudge.testing.Programs.judge;
import static primejudge.testing.Programs.judgeFile;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.support.system.Host;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

class OrdinaryFilesIT {
    private Cli cli;

    @BeforeEach
    void makeCase(@TempDir Path folder) {
        cli = Programs.withCase(folder.resolve("比赛 one"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, \uFEFF, 两数",
        "UTF-16LE, \uFEFF, 两数",
        "UTF-16BE, '', 两数",
        "GBK, '', 两数之和",
        "windows-1251, '', Сумма чисел"
    })
    void sourcesInAnyEncoding(String charset, String mark, String word) {
        String source = mark + "package a.b;\n"
                + java("/* " + word + "*/ if (\"" + word + "\".length() == " + word.length() + ") " + SUM)
                + "class Main {}\n";
        cli.write("A. 两数 sum.java", source.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
        judgeFile(cli, "A. 两数 sum.java", "--time-limit", "20s").exits(0);
    }

    @Test
    void casesInAnyLayoutAndEncoding() {
        Cli.needs("gcc");
        String[] pairs = {
            "2.IN",
            "2.OUT",
            "10.in",
            "10.ans",
            "in/x.in",
            "out/x.out",
            "03",
            "03.a",
            "in4.txt",
            "ans4.txt",
            "input5.txt",
            "output5.txt",
            "secret/g/6.in",
            "secret/g/6.ans"
        };
        byte[][] forms = {
            "\uFEFFa\r\nb".getBytes(StandardCharsets.UTF_8),
            "\uFEFFa\r\nb\r\n".getBytes(StandardCharsets.UTF_16LE),
            "a\nb".getBytes(StandardCharsets.UTF_8)
        };
        for (int i = 0; i < pairs.length; i++) {
            cli.write("cases/" + pairs[i], forms[i % forms.length]);
        }
        cli.write("cases/1.in", "a\nb\n");
        cli.write("cases/1.out", "a\nb\n");
        cli.write("cases/.DS_Store", "x");
        cli.write("cases/._1.in", "x");
        String strict = Programs.c("char s[99] = {0}; fread(s, 1, 98, stdin); if (!strcmp(s, \"a\\nb\\n\")) puts(s);");
        assertThat(judge(cli, "a.c", strict).exits(0).says("8 of 8").out()).containsSubsequence(" 2 ", " 10 ");
        cli.write("cases/lonely.in", "");
        judgeFile(cli, "a.c").exits(2).says("lonely.in", "no answer");
    }

    @Test
    void anyLocale() {
        cli.write("cases/1.out", "1.5\n");
        cli.write("和.java", java("System.out.printf(\"%.1f%n\", 1.5);"));
        cli.environment.putAll(Map.of("LC_ALL", "C", "JAVA_TOOL_OPTIONS", "-Duser.language=de"));
        judgeFile(cli, "和.java", "--time-limit", "2.5 s").exits(0).says("2500 ms");
        cli.useJar(Host.java());
        judgeFile(cli, "和.java").exits(0).says("和");
    }

    @Test
    void problemFiles() {
        cli.write("primejudge.json", "{}");
        cli.write("problems/ABC/Main.java", java(SUM));
        for (String[] fault : new String[][] {
            {"{", "not valid JSON"},
            {"{\"timeLimt\": 1}", "Did you mean timeLimit?"},
            {"{\"format\": 2, \"new\": 1}", "upgrade"},
            {"{\"timeLimit\": \"soon\"}", "not a time"}
        }) {
            cli.write("problems/ABC/problem.json", fault[0]);
            cli.run("test").exits(2).says("problems/ABC/problem.json", fault[1]);
        }
        cli.write(
                "problems/ABC/problem.json",
                "\uFEFF{ // a comment\r\n\"format\": 1, \"timeLimit\": 3, \"memoryLimit\": \"200MB\", }");
        cli.run("test").exits(2).says("testdata/ABC", "no cases");
        cli.run("test", "ABD").exits(2).says("Did you mean ABC?");
        cli.run("test", "ABC", "--tests", "cases").exits(0).says("3 s, 200 MB");
        cli.write("problems/ABC/Generator.java", java("System.out.println(\"1 2\");"));
        cli.write("problems/ABC/Reference.java", java(SUM));
        cli.write(
                "problems/ABC/problem.json",
                "{\"generated\": [{\"name\": \"big\", \"args\": [1], \"inputSha256\": \"00\", \"answerSha256\": \"00\"}]}");
        cli.run("test").exits(2).says("JE ", "does not match");
    }
}
