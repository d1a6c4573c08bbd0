package primejudge.cli.option;

import java.util.Optional;
import picocli.CommandLine.Option;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.spec.Description;
import primejudge.support.path.CurrentFolder;

/** The flag that describes a problem's input. */
public final class SpecOption {
    @Option(
            names = "--spec",
            paramLabel = "TEXT|FILE",
            description = "The input's layout and bounds. Default: the problem's input.spec.")
    String spec;

    public boolean isGiven() {
        return spec != null;
    }

    public Optional<Description> description() {
        return Optional.ofNullable(spec).map(SpecOption::read);
    }

    public Problem applyTo(Problem problem) {
        return problem.with(Rules.NONE.with(Rules.DESCRIPTION, description()));
    }

    /** A description needs a layout and bounds, so a single line without a semicolon can only be a file's name. */
    private static Description read(String spec) {
        boolean isText = spec.contains(";") || spec.contains("\n") || spec.contains("<") || spec.isBlank();
        return isText ? Description.parse(spec, "--spec") : Description.read(CurrentFolder.resolve(spec));
    }
}
