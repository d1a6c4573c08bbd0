package primejudge.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import primejudge.support.files.Resources;
import primejudge.support.terminal.Terminal;

@Command(description = "Print the completion script for bash and zsh.", footer = "  source <(judge completion)")
final class CompletionCommand implements Subcommand {
    @Override
    public int run(Terminal terminal) {
        List<String> cases = new ArrayList<>();
        for (String name : Commands.NAMES) {
            List<OptionSpec> options = Commands.parserOf(name).getCommandSpec().options();
            cases.add("    " + name + ") flags='" + names(options.stream()) + "' valued='"
                    + names(options.stream().filter(option -> option.arity().min() > 0)) + "' ;;");
        }
        terminal.printContent(Resources.text("completion.sh")
                .replace("{{commands}}", String.join(" ", Commands.NAMES))
                .replace("{{cases}}", String.join("\n", cases)));
        return 0;
    }

    private static String names(Stream<OptionSpec> options) {
        return options.flatMap(option -> Stream.of(option.names())).collect(Collectors.joining(" "));
    }
}
