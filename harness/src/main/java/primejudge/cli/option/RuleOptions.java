package primejudge.cli.option;

import static primejudge.cli.option.FlagValues.parseIfGiven;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import primejudge.problem.CheckerSpec;
import primejudge.problem.Convention;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.support.path.CurrentFolder;
import primejudge.support.text.Quantities;

/** The flags that replace a problem's own rules. */
public final class RuleOptions {
    @Option(names = "--time-limit", paramLabel = "TIME", description = "CPU time for a case, such as 2s or 500ms.")
    String timeLimit;

    @Option(names = "--memory-limit", paramLabel = "SIZE", description = "Memory for a case, such as 256m.")
    String memoryLimit;

    @Option(names = "--output-limit", paramLabel = "SIZE", description = "Default: 64m, or twice the answer if more.")
    String outputLimit;

    @Option(
            names = "--checker",
            paramLabel = "KIND|FILE",
            description = "lines (default), tokens, exact, float:1e-6, kattis[:FLAGS], or a program.")
    String checker;

    @Option(names = "--interactor", paramLabel = "FILE", description = "The judge's side of an interactive problem.")
    Path interactor;

    @Option(
            names = "--convention",
            paramLabel = "NAME",
            description = "testlib or kattis, for a checker or an interactor. Default: read from their source.")
    String convention;

    @Option(
            names = "--checker-time-limit",
            paramLabel = "TIME",
            description = "Time for a checker or an interactor. Default: 10s.")
    String checkerTimeLimit;

    @Option(names = "--input-file", paramLabel = "NAME", description = "The file that the solution reads.")
    String inputFile;

    @Option(names = "--output-file", paramLabel = "NAME", description = "The file that the solution writes.")
    String outputFile;

    @Option(
            names = "--full-points",
            paramLabel = "N",
            description = "Full marks, for a checker that gives points. Default: 1.")
    String fullPoints;

    @Option(names = "--debug", description = "Add run-time checks, relax the limits, and show standard error.")
    boolean debug;

    @Mixin
    BuildOptions build = new BuildOptions();

    public Problem applyTo(Problem problem, Workspace workspace) {
        return problem.with(rules(workspace));
    }

    /** Throws a UserError if a flag is wrong. */
    public void check(Workspace workspace) {
        rules(workspace);
    }

    private Rules rules(Workspace workspace) {
        return build.rules(workspace)
                .with(Rules.DEBUG, debug)
                .with(Rules.FULL_POINTS, parseIfGiven("--full-points", fullPoints, Quantities::parsePoints))
                .with(Rules.TIME, parseIfGiven("--time-limit", timeLimit, Quantities::parseMillis))
                .with(Rules.MEMORY, parseIfGiven("--memory-limit", memoryLimit, Quantities::parseBytes))
                .with(Rules.OUTPUT, parseIfGiven("--output-limit", outputLimit, Quantities::parseBytes))
                .with(
                        Rules.CHECKER,
                        parseIfGiven("--checker", checker, text -> CheckerSpec.parse(text, CurrentFolder.get())))
                .with(Rules.INTERACTOR, Optional.ofNullable(interactor))
                .with(Rules.CONVENTION, parseIfGiven("--convention", convention, Convention::parse))
                .with(
                        Rules.CHECKER_TIME,
                        parseIfGiven("--checker-time-limit", checkerTimeLimit, Quantities::parseMillis))
                .with(Rules.INPUT_FILE, parseIfGiven("--input-file", inputFile, Rules::requirePlainFileName))
                .with(Rules.OUTPUT_FILE, parseIfGiven("--output-file", outputFile, Rules::requirePlainFileName));
    }
}
