package primejudge.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.bundle.Bundler;
import primejudge.bundle.javac.BundleTarget;
import primejudge.bundle.javac.Library;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.settings.Json;
import primejudge.testing.Cli;

class PastingTest {
    private static final Library LIBRARY = Library.of(List.of(), Optional.empty());
    private static final Templates TEMPLATES = new Templates(LIBRARY, 17);
    private static final String MAIN = "public class Main {\n    public static void main(String[] args) { %s }\n}";

    private Cli files;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        files = new Cli(folder);
    }

    private static Insertion.Result paste(String name, Path file) {
        return TEMPLATES.paste(TEMPLATES.named(List.of(name)), new PastedFile(file, Decoder.PLAIN));
    }

    private static Set<String> classesOf(Path file) throws CompileException {
        return Bundler.bundle(
                        SourceFile.of(file, Decoder.PLAIN.read(file)), LIBRARY, new BundleTarget("test", 17, 0, "Main"))
                .classes()
                .keySet();
    }

    @Test
    void aClassThatCameInPartIsCompleted() throws CompileException {
        Path file = files.write("Main.java", MAIN.formatted("Roots.cbrt(Gcd.euclid(new Montgomery(3).toForm(1), 2));"));
        assertThat(paste("ModularSqrt", file).added()).contains("ModularSqrt", "Gcd", "Bounds");
        assertThat(files.read("Main.java")).doesNotContain("long binary(");
        assertThat(paste("Gcd", file).added()).containsExactly("Gcd");
        for (String name : List.of("Primality", "Factorization", "Min25", "Roots", "Montgomery")) {
            assertThat(paste(name, file).differing()).isEmpty();
        }
        assertThat(classesOf(file)).contains("Ecm", "Min25");
        String whole = files.read("Main.java");
        assertThat(paste("Factorization", file).added()).isEmpty();
        assertThat(files.read("Main.java")).isEqualTo(whole).containsOnlyOnce("long binary(");
        assertThat(Folders.list(files.folder)).containsExactly(file);
    }

    @Test
    void aBundleTakesMoreTemplates() throws CompileException {
        Path file =
                files.write("Main.java", TextFiles.read(Cli.CHECKOUT.resolve("solutions/submit/POJ-1811/Main.java")));
        assertThat(paste("TwoSquares", file).added()).contains("TwoSquares").doesNotContain("Bounds");
        assertThat(paste("FastWriter", file).added()).containsExactly("FastWriter");
        assertThat(classesOf(file)).contains("TwoSquares");
    }

    @ParameterizedTest
    @CsvSource({"GBK, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF"})
    void theFileKeepsItsBytes(Charset charset, String mark) throws IOException {
        String text = mark + ("// 判断素数的程序\n" + MAIN.formatted("") + " // 结束").replace("\n", "\r\n");
        Path file = files.write("Main.java", text.getBytes(charset));
        paste("Roots", file);
        assertThat(Files.readAllBytes(file)).startsWith(text.getBytes(charset));
        assertThat(Files.readString(file, charset))
                .contains("\r\nfinal class Roots {\r\n")
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    void aPastedSnippetCountsAsComplete() throws CompileException {
        Path file = files.write(
                "Main.java",
                MAIN.formatted("") + Nesting.nestHelpers("Gcd", TEMPLATES.source(TEMPLATES.named(List.of("Gcd")))));
        assertThat(paste("Gcd", file).added()).isEmpty();
        assertThat(paste("Euclid", file).added()).containsExactly("Euclid", "Bounds");
        assertThat(classesOf(file)).contains("Gcd$Bounds", "Bounds");
    }

    @Test
    void anEditedMemberStaysAndIsNamed() {
        Path file = files.write("Main.java", MAIN.formatted(""));
        paste("Roots", file);
        files.write("Main.java", files.read("Main.java").replace("must be in", "is outside"));
        assertThat(paste("Gcd", file).differing()).containsExactly("Bounds.require");
        assertThat(files.read("Main.java")).contains("is outside", "class Gcd");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "class Bounds { static void require(String n, long v, long l, long h) {} } | a class Bounds of its own",
                "class Open { | reached end of file",
                "class Math {} | would not compile",
                "class Math { int unfinished = missing; } | would not compile",
                "import cp.math.Roots; class User { int unfinished = missing; } | would not compile"
            })
    void aFileThatWouldBreakIsLeftAlone(String text, String cause) {
        Path file = files.write("Main.java", text);
        assertThatThrownBy(() -> paste("Roots", file))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("Main.java", cause);
        assertThat(file).hasContent(text);
    }

    /** Each declares one name, its own, so if all compile together then any of them do. */
    @Test
    void allSnippetsCompileInOneFile() throws CompileException {
        List<Templates.Entry> all = TEMPLATES.named(List.of());
        var snippets = Json.parse(TEMPLATES.snippets(all), "");
        StringBuilder text = new StringBuilder(
                MAIN.formatted(
                        "new Solution() { protected void solve(FastReader in, FastWriter out) { out.println(in.nextInts(2)); } }.run();"));
        for (Templates.Entry entry : all) {
            String body = String.join("\n", snippets.object(entry.name()).texts("body"))
                    .replaceAll("\\\\([\\\\$])", "$1");
            assertThat(Outline.of(new SourceFile("snippet", body, Optional.empty())))
                    .map(Declaration::name)
                    .containsExactly(entry.name());
            text.append('\n').append(body);
        }
        assertThat(Bundler.fragment(List.of(new SourceFile("Main.java", text.toString(), Optional.empty())), Map.of()))
                .contains("class Ecm");
    }
}
