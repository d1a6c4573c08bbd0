package primejudge.sanitize;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import primejudge.bundle.source.CompileException;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Limits;
import primejudge.problem.Workspace;
import primejudge.run.Invocation;
import primejudge.run.RunResult;
import primejudge.run.Runner;
import primejudge.testing.Cli;

/** Builds a program with one line of code for each snippet, since a build for each would be slow, and runs it. */
final class Snippets {
    static final int FIRST_LINE = 3;

    final ProgramBuilder builder;
    final Program original;
    final Program sanitized;
    private final Cli files;

    /** The code may use the static fields i, j (100000, 99999) and big (2^62 + 1). */
    Snippets(Path folder, List<String> members) throws CompileException {
        files = new Cli(folder);
        files.write("primejudge.json", "{}");
        Path source = files.write("Main.java", """
                import java.math.*; import java.util.*; import java.util.stream.*;
                public class Main { static int i = 100000, j = 99999; static long big = (1L << 62) + 1;
                %s
                }
                """.formatted(String.join("\n", members)));
        Workspace workspace = Workspace.enclosing(folder);
        builder = new ProgramBuilder(workspace);
        original = builder.build(source, workspace.rules());
        sanitized = JavaSanitizer.instrument(original, builder).orElseThrow();
    }

    /** Runs each snippet in a block of its own, and prints the value that it returns. */
    static Snippets ofBlocks(Path folder, List<String> blocks) throws CompileException {
        List<String> members = new ArrayList<>();
        StringBuilder main = new StringBuilder("public static void main(String[] args) {");
        for (String block : blocks) {
            main.append("System.out.println(block").append(members.size()).append("());");
            members.add("static Object block" + members.size() + "() { " + block + " }");
        }
        members.add(main + "}");
        return new Snippets(folder, members);
    }

    RunResult run(Program program, long timeMillis) {
        Invocation invocation = new Invocation(
                program, List.of(), new Limits(timeMillis, 256 << 20, 64 << 20), files.folder, Optional.empty());
        return Runner.PROCESS.run(invocation, files.write("in", ""), files.folder.resolve("out"));
    }

    RunResult run(Program program) {
        return run(program, 20_000);
    }

    String output() {
        return files.read("out");
    }

    /** Runs both programs, requires the same output, and returns the problem that was found in each line of code. */
    Map<Integer, String> problems() {
        assertThat(run(original).succeeded()).isTrue();
        String expected = output();
        RunResult result = run(sanitized);
        assertThat(JavaSanitizer.withoutFindings(result.standardError())).isEmpty();
        assertThat(output()).isEqualTo(expected);
        return JavaSanitizer.findings(result.standardError()).stream()
                .collect(Collectors.toMap(
                        finding -> Integer.parseInt(finding.location().replaceAll(".*Main\\.java:", "")) - FIRST_LINE,
                        Finding::problem));
    }
}
