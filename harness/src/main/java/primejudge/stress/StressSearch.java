package primejudge.stress;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Scratch;
import primejudge.check.Excerpt;
import primejudge.check.Validators;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Catalog;
import primejudge.problem.CheckerSpec;
import primejudge.problem.DescriptionFile;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.spec.Description;
import primejudge.stress.InputJudge.CrossCheck;
import primejudge.stress.warm.WarmRunner;
import primejudge.support.UserError;
import primejudge.support.terminal.Messages;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;
import primejudge.verdict.Verdict;

/** Searches for a failing input, saves it, shrinks it and explains it. */
public final class StressSearch implements AutoCloseable {
    private static final long DEFAULT_GENERATOR_ROUNDS = 1000;
    private static final Duration DEFAULT_DESCRIPTION_TIME = Duration.ofSeconds(10);

    /** How long a default search goes on if it has had only a few rounds by then. */
    private static final Duration EXTENDED_DESCRIPTION_TIME = Duration.ofSeconds(14);

    /** The interval of rounds that are repeated in real processes, besides the first, tenth, hundredth and last. */
    private static final int ROUNDS_PER_CROSS_CHECK = 1000;

    /** Where a description has no samples by name, all cases count as such, and they may be many. */
    private static final int MAX_SAMPLES_JUDGED = 10;

    /** When a search ends. If both are absent, a generator gets 1000 rounds and a description 10 s. */
    public record Budget(OptionalLong rounds, Optional<Duration> time) {
        public static final Budget UNLIMITED = new Budget(OptionalLong.of(Long.MAX_VALUE), Optional.empty());
    }

    /** Receives the progress of a search. */
    public interface Listener {
        void roundFinished(long rounds, long perSecond);

        /** The input has been saved by now, if it can be. */
        void shrinking(String origin, Verdict verdict, Optional<Path> saved);
    }

    private final Scratch scratch;
    private final WarmRunner warmRunner;
    private final InputJudge judge;
    private final InputSource source;
    private final InputValidity validity;
    private final FailureRecorder recorder;
    private final Optional<Description> description;
    private final List<TestCase.Stored> samples;
    private final boolean hasGenerator;
    private final boolean hasCheckerProgram;
    private final long seed;
    private final Messages messages;

    /** The rounds that failed on an input that a validator rejects. */
    private long invalidRounds;

    /** Builds the programs. A failure will be saved as a case in {@code saveIn}, if that is present. */
    public StressSearch(Problem stated, ProgramBuilder builder, long seed, Optional<Path> saveIn, Messages target)
            throws CompileException {
        stated.requireSupported();
        this.seed = seed;
        messages = new DistinctMessages(target);
        Catalog catalog = builder.workspace().catalog();
        Problem problem = new NearbyPrograms(stated.requiredSolution(), catalog).complete(stated, messages);
        Rules rules = problem.rules().forCase(InputJudge.CASE_NAME);
        hasGenerator = problem.tools().generator().isPresent();
        hasCheckerProgram = rules.checker() instanceof CheckerSpec.Program;
        DescriptionFile file = new DescriptionFile(problem, catalog);
        description = hasGenerator
                ? file.read()
                : Optional.of(
                        file.require("there is no generator (--generator FILE), and the input has no description"));
        if (description.isPresent() && problem.isStandalone() && !rules.has(Rules.DESCRIPTION)) {
            messages.note("Taking " + description.get().origin() + " as the description.");
        }
        samples = file.samples().stream().limit(MAX_SAMPLES_JUDGED).toList();
        scratch = builder.cache().scratch();
        warmRunner = new WarmRunner(builder.cache(), messages);
        try {
            judge = new InputJudge(problem, builder, !hasGenerator, scratch, warmRunner, messages);
            validity = new InputValidity(new Validators(problem, description, builder, judge.runner), rules);
            source = hasGenerator
                    ? new GeneratorInputs(problem, builder, description, validity, judge, seed, scratch, messages)
                    : new DescribedInputs(description.orElseThrow(), judge, validity, seed, messages);
        } catch (CompileException | RuntimeException e) {
            close();
            throw e;
        }
        recorder = new FailureRecorder(judge, saveIn, description, rules, builder, scratch, messages);
        builder.notes().forEach(messages::warn);
        if (problem.rules().isDebug()) {
            messages.note("This is a debug build, with relaxed limits.");
        }
    }

    /** Judges the samples, if the inputs come from a description, and then runs rounds until one fails. */
    public StressResult search(Budget budget, Listener listener) {
        judge.reference().ifPresent(reference -> budget.time().ifPresent(reference::fitInto));
        checkReference();
        for (TestCase.Stored sample : hasGenerator ? List.<TestCase.Stored>of() : samples) {
            Optional<Failure> failure = judge.judgeStored(sample)
                    // As a round, it meets the sanitizers too.
                    .or(() -> judge.runRound(
                            sample.name(),
                            () -> InputJudge.write(judge.input, InputJudge.readBytes(sample.input())),
                            CrossCheck.NONE));
            if (failure.isPresent()) {
                return failed(recorder.record(failure.get(), Optional.of(sample), this::shrinkSample, listener));
            }
        }
        if (budget.rounds().isPresent() || budget.time().isPresent()) {
            Deadline deadline = new Deadline(budget.time().orElse(ChronoUnit.FOREVER.getDuration()));
            return runRounds(budget.rounds().orElse(Long.MAX_VALUE), deadline::hasTime, listener);
        }
        if (hasGenerator) {
            return runRounds(DEFAULT_GENERATOR_ROUNDS, () -> true, listener);
        }
        Deadline usual = new Deadline(DEFAULT_DESCRIPTION_TIME);
        Deadline extended = new Deadline(EXTENDED_DESCRIPTION_TIME);
        return runRounds(Long.MAX_VALUE, () -> (source.hasTriedFew() ? extended : usual).hasTime(), listener);
    }

    @Override
    public void close() {
        warmRunner.close();
        scratch.close();
    }

    private StressResult runRounds(long maxRounds, BooleanSupplier hasTime, Listener listener) {
        long start = System.nanoTime();
        long rounds = 0;
        long unchecked = 0;
        invalidRounds = 0;
        for (; rounds < maxRounds && (rounds == 0 || hasTime.getAsBoolean()); rounds++) {
            Optional<InputSource.Round> round = source.round(rounds);
            if (round.isEmpty()) {
                break;
            }
            boolean wasTrusted = judge.runner.discrepancy().isEmpty();
            long number = rounds + 1;
            Optional<Failure> failure = runRound(
                    round.get(),
                    number == 1
                            || number == 10
                            || number == 100
                            || number == maxRounds
                            || number % ROUNDS_PER_CROSS_CHECK == 0);
            boolean lostTrust = wasTrusted && judge.runner.discrepancy().isPresent();
            if (lostTrust) {
                messages.warn(
                        "The warm JVM cannot be trusted here: on " + round.get().origin() + ", "
                                + judge.runner.discrepancy().get()
                                + ". Every round is now run in real processes, which is slower.");
            }
            if (failure.isPresent()) {
                return failed(recorder.record(failure.get(), Optional.empty(), source::shrink, listener));
            }
            if (lostTrust) {
                return runRounds(maxRounds, hasTime, listener);
            }
            unchecked += judge.checkedOutput() ? 0 : 1;
            listener.roundFinished(number, Math.round(number * 1e9 / (System.nanoTime() - start)));
        }
        judge.reference().ifPresent(ReferenceAnswers::requireSomeAnswer);
        if (!hasGenerator) {
            validity.requireSomeAccepted();
        }
        return new StressResult(Optional.empty(), summary(rounds, unchecked, source.finish()));
    }

    private Optional<Failure> runRound(InputSource.Round round, boolean crossCheck) {
        Optional<Failure> failure;
        try {
            failure = judge.runRound(
                    round.origin(),
                    round.write(),
                    crossCheck ? CrossCheck.ALL : round.needsRealProcess() ? CrossCheck.SOLUTION : CrossCheck.NONE);
        } catch (UserError e) {
            if (discardIfInvalid()) {
                return Optional.empty();
            }
            throw new UserError("on " + round.origin() + ", " + e.getMessage()
                    + (hasGenerator
                            ? ""
                            : "\nThe input was:\n"
                                    + Printable.clip(
                                            String.join(
                                                    "\n",
                                                    Excerpt.start(judge.input).lines()),
                                            6,
                                            0)));
        }
        if (!hasGenerator) {
            validity.probe(judge.input);
        }
        return failure.filter(any -> !discardIfInvalid());
    }

    private boolean discardIfInvalid() {
        boolean isInvalid = !hasGenerator && !validity.accepts(judge.input);
        invalidRounds += isInvalid ? 1 : 0;
        return isInvalid;
    }

    /** A reference that fails a sample may still be right for a generator's small inputs, so there it only gets a warning. */
    private void checkReference() {
        samples.stream()
                .flatMap(sample -> judge.referenceContradicts(sample).stream())
                .findFirst()
                .ifPresent(error -> {
                    if (!hasGenerator) {
                        throw new UserError(error);
                    }
                    messages.warn("On the samples, " + error);
                });
    }

    private Failure shrinkSample(Failure failure) {
        DescribedShrinker shrinker = new DescribedShrinker(
                description.orElseThrow(), judge, validity, new Deadline(DescribedInputs.SHRINK_TIME));
        InputJudge.write(judge.input, failure.input());
        return failure.needsAnswer() && !judge.failsLike(failure)
                ? shrinker.cutOutTestByAnswer(failure)
                : shrinker.shrink(failure);
    }

    private String summary(long rounds, long unchecked, boolean wasExhaustive) {
        String summary = "No failure in " + Quantities.count(rounds, "round")
                + (wasExhaustive ? ", which tried every possible input." : " from seed " + seed + ".");
        if (source.hasTriedFew()) {
            summary += " That is few; --time 1m tries more.";
        }
        if (judge.warningCount() > 0) {
            summary += " See the " + Quantities.count(judge.warningCount(), "warning") + " above.";
        }
        if (invalidRounds > 0) {
            summary += " " + Quantities.count(invalidRounds, "failure")
                    + " did not count, as the problem's validator rejects the input.";
        }
        if (unchecked == 0) {
            return summary;
        }
        return summary
                + (judge.reference().isPresent()
                        ? " In " + unchecked
                                + " of them the answers were not checked, as the input was too large for the reference."
                        : " The answers were not checked, as there is no reference."
                                + (hasCheckerProgram
                                        ? " If the checker needs no answer, pass the solution itself as --reference."
                                        : ""));
    }

    private static StressResult failed(StressResult.Found found) {
        return new StressResult(Optional.of(found), "");
    }
}
