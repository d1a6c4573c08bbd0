package primejudge.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.bundle.source.CompileException;
import primejudge.cli.option.ProblemArgument;
import primejudge.cli.option.RuleOptions;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.ProblemTools;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.report.Diagnostics;
import primejudge.report.EvidenceView;
import primejudge.stress.StressSearch;
import primejudge.support.UserError;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;
import primejudge.verdict.Evidence;
import primejudge.verdict.Verdict;

@Command(
        description = "Hunt for a failing input, and shrink it.",
        footer = {"  judge stress P1865", "  judge stress --source a.cpp --reference slow.py --generator Gen.java"})
final class StressCommand implements Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "ID|FILE",
            description = "Its programs are the defaults. Default: the problem of this folder.")
    String id;

    @Option(names = "--source", paramLabel = "FILE", description = "The solution.")
    Path source;

    @Option(names = "--reference", paramLabel = "FILE", description = "A slow, sure solution.")
    Path reference;

    @Option(names = "--generator", paramLabel = "FILE", description = "Takes a seed, and prints one input.")
    Path generator;

    @Option(
            names = "--generator-args",
            paramLabel = "WORDS",
            description = "Its further arguments; {seed} says where the seed goes.")
    String generatorArguments;

    @Option(names = "--validator", paramLabel = "FILE", description = "Vouches for an input that has been cut.")
    Path validator;

    @Option(names = "--runs", paramLabel = "N", description = "Default: 1000.")
    long runs = 1000;

    @Option(names = "--seed", paramLabel = "N", description = "The first round's seed. Default: 1.")
    long seed = 1;

    @Option(names = "--save", paramLabel = "DIR", description = "Where a failure goes. Default: the problem's cases.")
    Path save;

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Override
    public int run(Terminal terminal) {
        if (runs < 1) {
            throw new UserError("--runs must be at least 1");
        }
        ProblemArgument argument = problemArgument();
        Workspace workspace = argument.workspace();
        Problem stated = rules.applyTo(argument.problem(), workspace)
                .with(Rules.NONE.with(
                        Rules.GENERATOR_ARGUMENTS,
                        Optional.ofNullable(generatorArguments)
                                .map(words -> Stream.of(words.split("\\s+", -1))
                                        .filter(word -> !word.isEmpty())
                                        .toList())));

        ProblemTools own = stated.tools();
        Problem problem = stated.with(new ProblemTools(
                Optional.ofNullable(generator).or(own::generator),
                Optional.ofNullable(reference).or(own::reference),
                validator == null
                        ? own.validators()
                        : List.of(new ProblemTools.Validator(validator, Optional.empty(), List.of())),
                Map.of(),
                Map.of(),
                List.of()));
        ProgramBuilder builder = new ProblemArgument(workspace, problem, argument.isStandalone()).builder();
        Optional<Path> saveIn =
                Optional.ofNullable(save != null || argument.isStandalone() ? save : problem.testFolder());
        try (StressSearch stress = new StressSearch(problem, builder, saveIn, terminal)) {
            Optional<StressSearch.Found> failure = stress.search(seed, runs, progressListener(terminal));
            failure.ifPresentOrElse(
                    found -> show(found, terminal),
                    () -> terminal.println(
                            "No failure in " + Quantities.count(runs, "round") + " from seed " + seed + "."));
            return failure.isPresent() ? 1 : 0;
        } catch (CompileException failure) {
            terminal.println("CE: " + Diagnostics.firstCause(failure.getMessage()));
            return 1;
        }
    }

    private StressSearch.Listener progressListener(Terminal terminal) {
        return new StressSearch.Listener() {
            @Override
            public void roundFinished(long rounds, long perSecond) {
                String speed = Quantities.count(rounds, "round") + ", " + perSecond + " rounds/s";
                if (rounds == runs || (!terminal.isLive() && rounds % 2000 == 0)) {
                    terminal.note(speed);
                } else {
                    terminal.status(speed);
                }
            }

            @Override
            public void shrinking(long failingSeed, Verdict verdict) {
                terminal.note("Seed " + failingSeed + " fails with " + verdict + "; shrinking.");
            }
        };
    }

    /** Resolves the problem. If all three programs are given and no ID, the current folder's problem is ignored. */
    private ProblemArgument problemArgument() {
        if (source == null || id != null) {
            return source == null
                    ? ProblemArgument.of(id)
                    : ProblemArgument.of(id).withSource(source);
        }
        return (reference != null && generator != null
                        ? Optional.<ProblemArgument>empty()
                        : ProblemArgument.ofCurrentFolder())
                .map(here -> here.withSource(source))
                .orElseGet(() -> ProblemArgument.standalone(source));
    }

    private static void show(StressSearch.Found failure, Terminal terminal) {
        Printable.wrap(
                        failure.result().verdict() + " from seed " + failure.seed() + ": "
                                + failure.result().message(),
                        Terminal.COLUMNS)
                .forEach(terminal::println);
        EvidenceView view = new EvidenceView(terminal);
        view.section("input", Printable.clip(failure.input(), 40, 10));
        Evidence evidence = failure.result().evidence().orElseThrow();
        if (evidence.difference().isEmpty()) {
            view.section("expected", Printable.clip(failure.answer().orElse(""), 6, 2));
        }
        view.printOutputs(evidence);
        terminal.println(failure.saved()
                .map(saved -> "Saved as " + PathNames.display(saved.input()))
                .orElse("Not saved; --save DIR keeps it as a case."));
    }
}
