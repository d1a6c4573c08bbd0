package primejudge.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.bundle.Bundle;
import primejudge.bundle.Bundler;
import primejudge.bundle.javac.BundleTarget;
import primejudge.bundle.javac.Library;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;
import primejudge.support.encoding.Decoder;
import primejudge.testing.Cli;

/** The starter imports cp.io.* and overrides a method that takes a FastReader, which a pasted copy would hide. */
class PastingIntoTheStarterTest {
    private static final Library LIBRARY = Library.of(List.of(), Optional.empty());
    private static final String STARTER = """
            package A;

            import cp.io.*;
            import cp.math.*;

            public class Main extends Solution {
                @Override
                protected void solve(FastReader in, FastWriter out) {
                    out.println(in.nextInt());
                }

                public static void main(String[] args) {
                    new Main().run();
                }
            }
            """;

    private static String printed(int release, String... names) {
        Templates templates = new Templates(LIBRARY, release);
        return templates.source(templates.named(List.of(names)));
    }

    private static Bundle bundle(String text, int release) throws CompileException {
        return Bundler.bundle(new SourceFile("A.java", text), LIBRARY, new BundleTarget("test", release, 0, "Main"));
    }

    @ParameterizedTest
    @CsvSource({"FastReader, 17", "FastWriter, 8", "FastReader FastWriter, 5"})
    void anUneditedCopyGivesWayToTheImport(String names, int release) throws CompileException {
        Bundle bundle = bundle(STARTER + printed(release, names.split(" ", -1)), release);
        assertThat(bundle.text()).isEqualTo(bundle(STARTER, release).text());
        assertThat(bundle.notes()).hasSameSizeAs(names.split(" ", -1)).allMatch(note -> note.contains("was left out"));
    }

    @Test
    void aSingleTypeImportAndADebuggersBuildWorkToo() throws CompileException {
        String text = STARTER.replace("import cp.math.*;", "import cp.io.FastReader;") + printed(17, "FastReader");
        assertThat(Bundler.compileUnbundled(new SourceFile("A.java", text), LIBRARY, (name, bytes) -> {}))
                .isEqualTo("A.Main");
    }

    @Test
    void aCopyThatCausesNoErrorStays() throws CompileException {
        Bundle bundle = bundle(STARTER + printed(17, "FastReader", "Gcd"), 17);
        assertThat(bundle.classes()).containsKey("Gcd");
        assertThat(bundle.notes()).singleElement().asString().contains("FastReader");
    }

    @Test
    void laterLinesKeepTheirNumbers() {
        String text = STARTER + printed(17, "FastReader") + "class Later { int n = missing; }\n";
        assertThatThrownBy(() -> bundle(text, 17))
                .hasMessageStartingWith("A.java:" + text.lines().count() + ": error: cannot find symbol")
                .hasMessageNotContaining("FastReader");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"class FastWriter \\{ | $0 int extra;", "' ' | '\t'"})
    void anEditedCopyIsNeverDropped(String pattern, String replacement) {
        String copy = printed(17, "FastWriter");
        String edited = copy.replaceAll(pattern, replacement);
        assertThat(edited).isNotEqualTo(copy);
        assertThatThrownBy(() -> bundle(STARTER + edited, 17))
                .hasMessageContaining("this class FastWriter hides the imported cp.io.FastWriter");
    }

    @Test
    void aCopyThatUsesAnotherClassOfTheFileIsNeverDropped() {
        String text = STARTER.replace("cp.math.*", "cp.math.Roots")
                + printed(17, "Roots").replace("must be in", "is outside");
        assertThatThrownBy(() -> bundle(text, 17)).hasMessageContaining("hides the imported cp.math.Roots");
    }

    @Test
    void insertingSkipsWhatWouldHideAnImport(@TempDir Path folder) throws CompileException {
        Cli files = new Cli(folder);
        Path file = files.write("Main.java", STARTER);
        Templates templates = new Templates(LIBRARY, 17);
        assertThat(templates
                        .paste(templates.named(List.of("FastReader")), new PastedFile(file, Decoder.PLAIN))
                        .added())
                .isEmpty();
        assertThat(file).hasContent(STARTER);
        assertThat(templates
                        .paste(templates.named(List.of("FastWriter", "Gcd")), new PastedFile(file, Decoder.PLAIN))
                        .added())
                .contains("Gcd")
                .doesNotContain("FastWriter");
        assertThat(bundle(files.read("Main.java"), 17).notes()).isEmpty();
    }
}
