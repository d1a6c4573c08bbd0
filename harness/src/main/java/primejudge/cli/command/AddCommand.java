package primejudge.cli.command;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.cases.CaseStore;
import primejudge.cli.option.ProblemArgument;
import primejudge.problem.NormalizedText;
import primejudge.problem.Problem;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.PastedInput;
import primejudge.support.terminal.Terminal;

@Command(
        description = "Add a pasted case: the input, a line ---, then the answer.",
        footer = {"  judge add A", "  judge add A --no-answer", "  judge add A --input in.txt --answer out.txt"})
final class AddCommand implements Subcommand {
    /**
     * Maps each byte to one character, so that a case in a code page is stored unchanged and no guess becomes
     * permanent.
     */
    private static final Charset BYTES = StandardCharsets.ISO_8859_1;

    @Parameters(arity = "0..1", paramLabel = "ID", description = "Default: the problem of this folder.")
    String id;

    @Option(names = "--input", paramLabel = "FILE", description = "Take the input from a file.")
    Path input;

    @Option(names = "--answer", paramLabel = "FILE", description = "Take the answer from a file.")
    Path answer;

    @Option(names = "--no-answer", description = "Only an input, whose output is shown and never judged.")
    boolean noAnswer;

    @Override
    public int run(Terminal terminal) {
        Problem problem = ProblemArgument.of(id).requireProblem().problem();
        boolean needsAnswer = !noAnswer && problem.rules().needsAnswer();
        if (answer == null ? input != null && needsAnswer : input == null || noAnswer) {
            throw new UserError("--input goes with either --answer or --no-answer");
        }
        List<String> parts = input == null
                ? readPasted(terminal, needsAnswer)
                : Stream.of(input, answer)
                        .filter(Objects::nonNull)
                        .map(file -> normalize(TextFiles.readBytes(file)))
                        .toList();
        Optional<byte[]> expected = parts.stream().skip(1).findFirst().map(text -> text.getBytes(BYTES));
        terminal.println(PathNames.display(new CaseStore(problem.testFolder())
                .add("custom", parts.get(0).getBytes(BYTES), expected)
                .input()));
        return 0;
    }

    private List<String> readPasted(Terminal terminal, boolean needsAnswer) {
        try (PastedInput in = new PastedInput(terminal)) {
            String text = normalize(in.read("the input"));
            boolean hasSeparator = text.matches("(?smd).*^---$.*");
            if (noAnswer || (!needsAnswer && !hasSeparator)) {
                return List.of(text);
            }
            if (in.isTyped() && !hasSeparator) {
                return List.of(text, normalize(in.read("the answer")));
            }
            List<String> parts = List.of(text.split("(?md)^---$\\n?", -1));
            if (parts.size() != 2) {
                throw new UserError(
                        "standard input needs exactly one line --- between the input and the answer; or give --no-answer");
            }
            return parts;
        }
    }

    private static String normalize(byte[] bytes) {
        return new String(NormalizedText.of(bytes), BYTES);
    }
}
