package primejudge.sanitize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.bundle.javac.Library;
import primejudge.bundle.merge.SourceMap;
import primejudge.bundle.source.CompileException;
import primejudge.support.files.SafeFiles;

class JavaSanitizerTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int k = i * j; i /= j - j;",
                "System.setErr(new java.io.PrintStream(java.io.OutputStream.nullOutputStream())); int k = i * j;",
                "String noise = \"x\".repeat(1 << 20); System.err.print(noise); int k = i * j; System.err.print(noise);",
                "int k = i * j; Runtime.getRuntime().halt(0);"
            })
    void aFindingSurvives(String code) throws CompileException {
        Snippets program = new Snippets(folder, List.of("public static void main(String[] args) { " + code + " }"));
        String errors = program.run(program.sanitized).standardError();
        assertThat(JavaSanitizer.findings(errors))
                .singleElement()
                .asString()
                .contains("Main.java:3: 100000 * 99999 overflows int. Use long");
        assertThat(JavaSanitizer.withoutFindings(errors)).doesNotContainIgnoringCase("sanitizer");
    }

    @Test
    void aMethodThatWouldBeTooLargeStaysAsItIs() throws CompileException {
        Snippets program = Snippets.ofBlocks(
                folder, List.of("int a = i;" + "a = i * j;".repeat(6_000) + "return a;", "return i * j;"));
        assertThat(program.problems()).containsOnlyKeys(1);
        assertThat(JavaSanitizer.instrument(program.original, program.builder)).contains(program.sanitized);
    }

    @Test
    void theFindingsOfARunAreCapped() throws CompileException {
        assertThat(Snippets.ofBlocks(folder, Collections.nCopies(30, "return i * j;"))
                        .problems())
                .hasSize(20);
    }

    @Test
    void onlyTheUsersOwnLinesAreChecked() throws IOException {
        String library = "java/cp/io/FastReader.java";
        String copied = Library.builtInSources()
                .get(library)
                .lines()
                .filter(line -> line.contains(" * 10 "))
                .findFirst()
                .orElseThrow();
        Path own = Files.writeString(
                folder.resolve("Main.java"), copied + "\nx = y * 10;\nx = y * 10; // judge: ignore\n");
        Path checkedOut = folder.resolve(library);
        SafeFiles.create(checkedOut, "x = y * 10;");
        CheckedLines lines = new CheckedLines(SourceMap.parse(String.join(
                "\n", own + ":1", own + ":2", own + ":3", "cp/io/FastReader.java:1", checkedOut + ":1", "")));
        assertThat(IntStream.rangeClosed(1, 6).filter(line -> lines.isChecked("Main", line)))
                .containsExactly(1, 2);
        assertThat(IntStream.rangeClosed(1, 6).filter(line -> lines.isChecked("Main$FastReader", line)))
                .containsExactly(2);
    }
}
