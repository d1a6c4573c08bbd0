package primejudge.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.problem.Problem;
import primejudge.problem.Workspace;
import primejudge.scaffold.NewProblem;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.PathNames;

@Command(
        description = "Add a pasted case: the input, a line ---, then the answer.",
        footer = {"  judge add A", "  judge add A --input in.txt --answer out.txt"})
final class AddCommand implements Subcommand {
    private static final int MAX_BYTES = 16 << 20;

    @Parameters(paramLabel = "ID", description = "The problem.")
    String id;

    @Option(names = "--input", paramLabel = "FILE", description = "Take the input from a file.")
    Path input;

    @Option(names = "--answer", paramLabel = "FILE", description = "Take the answer from a file.")
    Path answer;

    @Override
    public int run(Terminal terminal) {
        Problem problem = Workspace.current().problem(id);
        if ((input == null) != (answer == null)) {
            throw new UserError("--input and --answer go together");
        }
        List<String> parts = input == null ? paste(terminal) : List.of(TextFiles.read(input), TextFiles.read(answer));
        terminal.println(
                PathNames.display(NewProblem.addCase(problem.testFolder(), "custom", parts.get(0), parts.get(1))));
        return 0;
    }

    private static List<String> paste(Terminal terminal) {
        boolean typed = Terminal.isTerminal(0);
        if (typed) {
            terminal.note("Paste the input, then press Ctrl-D.");
        }
        String text = readToEnd();
        if (typed && !text.matches("(?sm).*^---$.*")) {
            terminal.note("Paste the answer, then press Ctrl-D.");
            return List.of(text, readToEnd());
        }
        List<String> parts = List.of(text.split("(?m)^---$\\n?", -1));
        if (parts.size() != 2) {
            throw new UserError(
                    "standard input needs exactly one line --- between the input and the answer; or use --input and --answer");
        }
        return parts;
    }

    private static String readToEnd() {
        try {
            byte[] bytes = System.in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new UserError("a pasted case may have at most 16 MB; copy a larger one into testdata");
            }
            return TextFiles.decode(bytes);
        } catch (IOException e) {
            throw UserError.of(e);
        }
    }
}
