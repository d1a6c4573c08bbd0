package primejudge.cli.command;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.cli.option.ProblemArgument;
import primejudge.cli.option.SpecOption;
import primejudge.problem.DescriptionFile;
import primejudge.spec.Description;
import primejudge.spec.generate.InputMaker;
import primejudge.support.UserError;
import primejudge.support.path.CurrentFolder;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;

@Command(
        description = "Print an input that keeps the problem's description, or check one.",
        footer = {
            "  judge gen A --seed 7",
            "  judge gen A --largest > big.in",
            "  judge gen A --check big.in",
            "  judge gen --spec 'N; A[N]; 1 <= N <= 5; 0 <= A <= 9'"
        })
final class GenCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID|FILE", description = "Default: the problem of this folder.")
    String id;

    @Mixin
    SpecOption spec = new SpecOption();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same input. Default: 1.")
    Long seed;

    @Option(
            names = "--largest",
            description = "Put the sizes at their bounds, and the values too if there is no --seed.")
    boolean largest;

    @Option(
            names = "--check",
            paramLabel = "FILE",
            description = "Print nothing but whether this input keeps the description.")
    Path check;

    @Override
    public int run(Terminal terminal) {
        if (check != null && (largest || seed != null)) {
            throw new UserError("--check goes with neither --seed nor --largest");
        }
        Description description = description();
        if (check != null) {
            Optional<String> violation = description.check(check);
            terminal.println(violation.orElse(PathNames.display(check) + " keeps the description."));
            return violation.isPresent() ? 1 : 0;
        }
        InputMaker maker = new InputMaker(description.specification());
        byte[] input = largest
                ? maker.largest(seed == null ? OptionalLong.empty() : OptionalLong.of(seed))
                : maker.seeded(seed == null ? 1 : seed);
        terminal.printContent(new String(input, StandardCharsets.UTF_8));
        return 0;
    }

    /** Outside a problem there are no samples, and an input.spec in the current folder is the default. */
    private Description description() {
        Optional<ProblemArgument> argument =
                id == null ? ProblemArgument.ofCurrentFolder() : Optional.of(ProblemArgument.of(id));
        return argument.map(found -> new DescriptionFile(
                                spec.applyTo(found.problem()), found.workspace().catalog(), Optional.ofNullable(check))
                        .require("the input has no description"))
                .or(spec::description)
                .or(() -> Optional.of(CurrentFolder.resolve(Description.FILE_NAME))
                        .filter(Files::exists)
                        .map(Description::read))
                .orElseThrow(() -> new UserError("name a problem or a source, or describe the input with --spec"));
    }
}
