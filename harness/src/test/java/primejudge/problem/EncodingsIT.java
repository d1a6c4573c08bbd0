package primejudge.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static primejudge.testing.Programs.c;
import static primejudge.testing.Programs.java;
import static primejudge.testing.Programs.judge;
import static primejudge.testing.Programs.judgeFile;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.support.encoding.Encodings;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

class EncodingsIT {
    private Cli cli;

    @BeforeEach
    void makeCase(@TempDir Path folder) {
        Cli.needs("gcc");
        cli = Programs.withCase(folder);
    }

    private void write(String name, String text, String charset) {
        cli.write(name, text.getBytes(Encodings.parse(charset)));
    }

    @ParameterizedTest
    @CsvSource({
        "a.c, GBK, GBK, 你好",
        "a.c, Big5, Big5, 許功蓋",
        "a.c, Shift_JIS, UTF-8, 表示",
        "a.c, UTF-8, EUC-KR, 정답",
        "a.c, GBK, Big5, 不可能",
        "a.c, windows-1250, UTF-8, čas",
        "a.c, UTF-8, windows-1252, très",
        "Sum.java, GBK, UTF-8, 输出",
        "Sum.java, windows-1251, windows-1251, Да",
        "Sum.java, GBK, GBK, 模式",
        "a.py, EUC-KR, EUC-KR, 아니오"
    })
    void theSameWordsAreAcceptedAndOthersAreNot(String file, String sourceCharset, String answerCharset, String words) {
        Cli.needs("python3");
        String quoted = "(\"" + words + "\");";
        write(
                file,
                file.equals("a.c")
                        ? c("puts" + quoted)
                        : file.equals("a.py") ? "print" + quoted : java("System.out.println" + quoted),
                sourceCharset);
        write("cases/1.out", words + "\n", answerCharset);
        judgeFile(cli, file).exits(0);
        write("cases/1.out", words.substring(1) + words.charAt(0) + "\n", answerCharset);
        judgeFile(cli, file).exits(1).says("WA ");
    }

    @Test
    void anInputIsGivenAsStoredAndThenAsUtf8() {
        write("cases/1.in", "质数和合数\n", "GBK");
        write("cases/1.out", "共有5个汉字\n", "GBK");
        write("bytes.c", c("int n = 0; while (getchar() > 127) n++; printf(\"共有%d个汉字\\n\", n / 2);"), "GBK");
        judgeFile(cli, "bytes.c").exits(0);
        write("Sum.java", java("System.out.println(\"共有\" + in.next().length() + \"个汉字\");"), "UTF-8");
        judgeFile(cli, "Sum.java").exits(0).says("read as GBK");
    }

    @Test
    void garbledOrMerelyEquivalentBytesAreWrong() {
        write("cases/1.out", "你好世界\n", "GBK");
        judge(cli, "a.c", c("puts(\"ÄãºÃÊÀ½ç\");")).exits(1);
        judge(cli, "a.c", c("puts(\"你好世界\");"), "--checker", "exact").exits(1);
        write("cases/1.out", "é\n", "UTF-8");
        judge(cli, "a.c", c("puts(\"Ã©\");")).exits(1);
    }

    @Test
    void aGuessThatMattersIsSaidAndCanBeSettled() {
        write("Sum.java", java("System.out.println(\"čas\");"), "windows-1250");
        cli.run("bundle", "Sum.java").exits(0).says("Warning: Sum.java was assumed", "--encoding");
        cli.write("primejudge.json", "{\"encoding\": \"cp1250\"}");
        assertThat(cli.run("bundle", "Sum.java").exits(0).all())
                .contains("\\u010das")
                .doesNotContain("Warning");
        cli.write("primejudge.json", "{}");
        write("a.c", c("puts(\"3\"); // čas"), "windows-1250");
        assertThat(judgeFile(cli, "a.c").exits(0).all()).doesNotContain("assumed", "encoding");
        write("a.py", "# coding: big5\nprint('許')\n", "Big5");
        assertThat(cli.run("bundle", "a.py").exits(0).out()).isEqualTo("# coding: utf-8\nprint('許')\n");
    }

    @Test
    void settingsAndAddedCasesKeepTheirText() {
        cli.write("primejudge.json", "{}");
        byte[] accented = "{\"title\": \"两数之和\"} // é".getBytes(StandardCharsets.UTF_8);
        cli.write("problems/A/problem.json", Arrays.copyOf(accented, accented.length - 1));
        write("problems/B/problem.json", "{\"title\": \"čas\", \"encoding\": \"windows-1250\"}", "windows-1250");
        cli.run("list").exits(0).says("两数之和", "čas", "line 1 has a byte");
        write("answer", "čas\n", "windows-1250");
        cli.run("add", "A", "--input", "cases/1.in", "--answer", "answer").exits(0);
        assertThat(cli.folder.resolve("testdata/A/custom-1.out")).hasSameBinaryContentAs(cli.folder.resolve("answer"));
    }
}
