package primejudge.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.bundle.source.CompileException;
import primejudge.cli.option.FlagValues;
import primejudge.cli.option.ProblemArgument;
import primejudge.cli.option.RuleOptions;
import primejudge.cli.option.SpecOption;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.ProblemTools;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.report.Diagnostics;
import primejudge.report.EvidenceView;
import primejudge.stress.StressResult;
import primejudge.stress.StressSearch;
import primejudge.support.UserError;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;
import primejudge.verdict.Evidence;
import primejudge.verdict.Verdict;

@Command(
        description = "Search for a failing input, and shrink it.",
        footer = {
            "  judge stress P1865",
            "  judge stress a.cpp --spec 'N; A[N]; 1 <= N <= 2e5; 1 <= A <= 1e9'",
            "  judge stress --source a.cpp --reference slow.py --generator Gen.java"
        })
final class StressCommand implements Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "ID|FILE",
            description = "Its programs are the defaults. Default: the problem of this folder.")
    String id;

    @Option(names = "--source", paramLabel = "FILE", description = "The solution.")
    Path source;

    @Option(
            names = "--reference",
            paramLabel = "FILE",
            description = "A slow solution that you trust. Without one, answers are not checked.")
    Path reference;

    @Mixin
    SpecOption spec = new SpecOption();

    @Option(names = "--generator", paramLabel = "FILE", description = "Takes a seed, and prints one input.")
    Path generator;

    @Option(
            names = "--generator-args",
            paramLabel = "WORDS",
            description = "Its further arguments; {seed} says where the seed goes.")
    String generatorArguments;

    @Option(
            names = "--validator",
            paramLabel = "FILE",
            description = "Tells whether an input that was cut or described is valid.")
    Path validator;

    @Option(names = "--runs", paramLabel = "N", description = "The most rounds. Default with a generator: 1000.")
    Long runs;

    @Option(names = "--time", paramLabel = "TIME", description = "How long to search. Default with a description: 10s.")
    String time;

    @Option(names = "--seed", paramLabel = "N", description = "The first round's seed. Default: 1.")
    long seed = 1;

    @Option(names = "--save", paramLabel = "DIR", description = "Where a failure goes. Default: the problem's cases.")
    Path save;

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Override
    public int run(Terminal terminal) {
        if (runs != null && runs < 1) {
            throw new UserError("--runs must be at least 1");
        }
        StressSearch.Budget budget = new StressSearch.Budget(
                runs == null ? OptionalLong.empty() : OptionalLong.of(runs),
                FlagValues.parseIfGiven("--time", time, Quantities::parseMillis).map(Duration::ofMillis));
        ProblemArgument argument = problemArgument();
        Workspace workspace = argument.workspace();
        Problem stated = spec.applyTo(rules.applyTo(argument.problem(), workspace))
                .with(Rules.NONE.with(
                        Rules.GENERATOR_ARGUMENTS,
                        Optional.ofNullable(generatorArguments)
                                .map(words -> Stream.of(words.split("\\s+", -1))
                                        .filter(word -> !word.isEmpty())
                                        .toList())));

        ProblemTools own = stated.tools();
        Problem problem = stated.with(new ProblemTools(
                Optional.ofNullable(generator).or(() -> own.generator().filter(any -> !spec.isGiven())),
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
        try (StressSearch stress = new StressSearch(problem, builder, seed, saveIn, terminal)) {
            Progress progress = new Progress(terminal);
            StressResult result = stress.search(budget, progress);
            if (result.failure().isPresent()) {
                show(result.failure().get(), terminal);
                return 1;
            }
            terminal.note(progress.speed);
            (terminal.isLive() ? Printable.wrap(result.summary(), Terminal.COLUMNS) : List.of(result.summary()))
                    .forEach(terminal::println);
            return 0;
        } catch (CompileException failure) {
            terminal.println("CE: " + Diagnostics.firstCause(failure.getMessage()));
            return 1;
        }
    }

    private static final class Progress implements StressSearch.Listener {
        private static final int ROUNDS_PER_LINE = 2000;
        private final Terminal terminal;
        private String speed = "";

        Progress(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public void roundFinished(long rounds, long perSecond) {
            // A log gets a line now and then, one round late, so that the last round's line is never printed twice.
            if (!terminal.isLive() && rounds > 1 && rounds % ROUNDS_PER_LINE == 1) {
                terminal.note(speed);
            }
            speed = Quantities.count(rounds, "round") + ", " + perSecond + " rounds/s";
            terminal.status(speed);
        }

        @Override
        public void shrinking(String origin, Verdict verdict, Optional<Path> saved) {
            terminal.note(origin.replaceFirst("^seed ", "Seed ").replaceFirst("^round ", "Round ") + " fails with "
                    + verdict + (verdict == Verdict.TLE ? "; looking for the cause." : "; shrinking."));
            saved.ifPresent(file -> terminal.status("Ctrl-C keeps it as " + PathNames.display(file)));
        }
    }

    /** Resolves the problem. If the solution, the reference and the inputs are all given, and no ID, the current folder's problem is ignored. */
    private ProblemArgument problemArgument() {
        if (source == null || id != null) {
            return source == null
                    ? ProblemArgument.of(id)
                    : ProblemArgument.of(id).withSource(source);
        }
        return (reference != null && (generator != null || spec.isGiven())
                        ? Optional.<ProblemArgument>empty()
                        : ProblemArgument.ofCurrentFolder())
                .map(here -> here.withSource(source))
                .orElseGet(() -> ProblemArgument.standalone(source));
    }

    private static void show(StressResult.Found failure, Terminal terminal) {
        Printable.wrap(
                        failure.result().verdict() + " from " + failure.origin() + ": "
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
        failure.notes().forEach(note -> Printable.wrap(note, Terminal.COLUMNS).forEach(terminal::println));
        terminal.println(failure.saved()
                .map(saved -> saved.name().equals(failure.origin())
                        ? "The input is " + PathNames.display(saved.input())
                        : "Saved as " + PathNames.display(saved.input())
                                + (saved.answer().isPresent() ? "" : ", with no answer"))
                .orElse("Not saved; --save DIR keeps it as a case."));
    }
}
