package primejudge.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.bundle.source.CompileException;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.template.ReferencePages.Method;
import primejudge.testing.Cli;

class ReferenceTest {
    private static final Pattern CHECK = Pattern.compile("(.*) == (.*[^;{}])");
    private static final String PROGRAM = """
            import java.io.*;
            import java.math.*;
            import java.util.*;
            %s
            public class Examples {
                static final PrintStream REPORT = System.out;
                static ByteArrayOutputStream printed;
                static FastReader in;
                static FastWriter out;

                static void begin(String input) {
                    printed = new ByteArrayOutputStream();
                    System.setIn(new ByteArrayInputStream(input.getBytes()));
                    System.setOut(new PrintStream(printed));
                    in = new FastReader(System.in);
                    out = new FastWriter(printed);
                }

                static void show(String label, Object value) {
                    String text = Arrays.deepToString(new Object[] {value});
                    String quote = value instanceof String ? "\\"" : value instanceof Character ? "'" : "";
                    REPORT.println(label + " == " + quote + text.substring(1, text.length() - 1) + quote);
                }

                static void end(String label) {
                    out.flush();
                    printed.toString().lines().forEach(line -> REPORT.println(label + " prints " + line));
                }

                public static void main(String[] args) throws Exception {
            %s
                }
            }
            """;

    private static List<Method> methods() throws CompileException {
        List<Method> methods = new ArrayList<>();
        for (Templates.Entry template : ReferencePages.TEMPLATES) {
            methods.addAll(ReferencePages.methods(template));
        }
        return methods;
    }

    @Test
    void everyPublicClassIsATemplateWithATopic() {
        assertThat(ReferencePages.TEMPLATES)
                .allMatch(template -> !template.comment().get("Topic").isEmpty())
                .map(Templates.Entry::file)
                .containsExactlyInAnyOrderElementsOf(ReferencePages.LIBRARY.files(17).values().stream()
                        .filter(file -> file.text().contains("\npublic "))
                        .toList());
    }

    @Test
    void everyPublicMethodIsDescribed() throws CompileException {
        assertThat(methods())
                .isNotEmpty()
                .filteredOn(method -> method.comment().summary().isEmpty()
                        || method.rangeAndCost().size() != 2
                        || !String.join("\n", method.comment().example())
                                .contains(method.declaration().name() + "("))
                .map(Method::title)
                .as("methods without a meaning, a range, a cost, or an example that names them")
                .isEmpty();
    }

    @Test
    void thePagesAreCurrent() throws CompileException {
        Path folder = Cli.CHECKOUT.resolve("docs/reference");
        Map<String, String> pages = new ReferencePages().pages();
        if (System.getProperty("reference.write") != null) {
            pages.forEach((name, text) -> SafeFiles.replace(folder.resolve(name), text));
        }
        assertThat(Folders.list(folder)).map(PathNames::name).containsExactlyInAnyOrderElementsOf(pages.keySet());
        pages.forEach((name, text) -> assertThat(folder.resolve(name))
                .as("run this test with -Dreference.write")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(text));
    }

    /** In a JVM of their own, since they use the standard streams and the working folder. */
    @Test
    void theExamplesHold(@TempDir Path folder) throws Exception {
        StringBuilder code = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (Method method : methods()) {
            int before = expected.size();
            code.append(translate(method, expected));
            assertThat(expected)
                    .as("what the example of %s claims", method.title())
                    .hasSizeGreaterThan(before);
        }
        String imports = ReferencePages.TEMPLATES.stream()
                .map(template -> "import "
                        + template.file().location().replace(".java", ";").replace('/', '.'))
                .collect(Collectors.joining("\n"));
        Path source = Files.writeString(folder.resolve("Examples.java"), PROGRAM.formatted(imports, code));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-proc:none",
                        "-sourcepath",
                        Cli.CHECKOUT.resolve("solutions/src/main/java").toString(),
                        "-cp",
                        folder.toString(),
                        "-d",
                        folder.toString(),
                        source.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        Path report = folder.resolve("report");
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", ".", "Examples")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(report.toFile())
                .start();
        try {
            assertThat(run.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            run.destroyForcibly();
        }
        assertThat(report).hasContent(String.join("\n", expected));
    }

    private static String translate(Method method, List<String> expected) {
        String label = method.title();
        StringBuilder code = new StringBuilder();
        String input = "";
        for (String line : method.comment().example()) {
            Matcher check = CHECK.matcher(line);
            if (line.startsWith("// input: ")) {
                input += line.substring("// input: ".length()) + "\\n";
            } else if (line.startsWith("// output: ")) {
                expected.add(label + " prints " + line.substring("// output: ".length()));
            } else if (check.matches()) {
                code.append("show(\"" + label + "\", " + check.group(1) + ");\n");
                expected.add(label + " == " + check.group(2));
            } else {
                code.append(line).append('\n');
            }
        }
        return "{\nbegin(\"" + input + "\");\n" + code + "end(\"" + label + "\");\n}\n";
    }
}
