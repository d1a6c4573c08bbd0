package primejudge.stress;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Scratch;
import primejudge.cases.CaseStore;
import primejudge.check.AnswerCheck;
import primejudge.check.Excerpt;
import primejudge.check.Validators;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Catalog;
import primejudge.problem.DescriptionFile;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.spec.Description;
import primejudge.stress.StressResult.Found;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.system.Cancellation;
import primejudge.support.system.Shutdown;
import primejudge.support.terminal.Messages;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;
import primejudge.timing.TimeoutExplanation;
import primejudge.verdict.Verdict;

/** Searches for a failing input, saves it, shrinks it and explains it. */
public final class StressSearch implements AutoCloseable {
    private static final long DEFAULT_GENERATOR_ROUNDS = 1000;
    private static final Duration DEFAULT_DESCRIPTION_TIME = Duration.ofSeconds(10);

    /** The interval of rounds that are repeated in real processes, besides the first, tenth, hundredth and last. */
    private static final int ROUNDS_PER_CROSS_CHECK = 1000;

    /** Where a description has no samples by name, all cases count as such, and they may be many. */
    private static final int MAX_SAMPLES_JUDGED = 5;

    /** When a search ends. If both are absent, a generator gets 1000 rounds and a description 10 s. */
    public record Budget(OptionalLong rounds, Optional<Duration> time) {
        public static final Budget UNLIMITED = new Budget(OptionalLong.of(Long.MAX_VALUE), Optional.empty());
    }

    /** Receives the progress of a search. */
    public interface Listener {
        void roundFinished(long rounds, long perSecond);

        void shrinking(String origin, Verdict verdict);
    }

    private final Scratch scratch;
    private final InputJudge judge;
    private final InputSource source;
    private final Optional<Description> description;
    private final List<TestCase.Stored> samples;
    private final Predicate<Path> isValid;
    private final boolean hasGenerator;
    private final long seed;
    private final Rules rules;
    private final Messages messages;
    private final ProgramBuilder builder;
    private final Optional<FailureCase> failureCase;

    /** Builds the programs. A failure will be saved as a case in {@code saveIn}, if that is present. */
    public StressSearch(Problem stated, ProgramBuilder builder, long seed, Optional<Path> saveIn, Messages target)
            throws CompileException {
        stated.requireSupported();
        this.builder = builder;
        this.seed = seed;
        messages = new DistinctMessages(target);
        Catalog catalog = builder.workspace().catalog();
        Problem problem = new NearbyPrograms(stated.requiredSolution(), catalog).complete(stated, messages);
        rules = problem.rules().forCase(InputJudge.CASE_NAME);
        hasGenerator = problem.tools().generator().isPresent();
        DescriptionFile file = new DescriptionFile(problem, catalog);
        description = hasGenerator
                ? file.read()
                : Optional.of(
                        file.require("there is no generator (--generator FILE), and the input has no description"));
        samples = hasGenerator
                ? List.of()
                : file.samples().stream().limit(MAX_SAMPLES_JUDGED).toList();
        failureCase = saveIn.map(CaseStore::new).map(FailureCase::new);
        scratch = builder.cache().scratch();
        judge = new InputJudge(problem, builder, !hasGenerator, scratch, messages);
        Validators validators = new Validators(problem, builder, judge.runner);
        isValid = input -> validators.error(input, rules).isEmpty();
        source = hasGenerator
                ? new GeneratorInputs(
                        problem,
                        builder,
                        description,
                        Optional.of(isValid).filter(any -> !validators.isEmpty()),
                        judge,
                        seed,
                        scratch,
                        messages)
                : new DescribedInputs(description.orElseThrow(), judge, isValid, seed);
        builder.notes().forEach(messages::warn);
        if (problem.rules().isDebug()) {
            messages.note("This is a debug build, with relaxed limits.");
        }
    }

    /** Judges the samples, if the inputs come from a description, and then runs rounds until one fails. */
    public StressResult search(Budget budget, Listener listener) {
        for (TestCase.Stored sample : samples) {
            Optional<Failure> failure = judge.judgeStored(sample);
            if (failure.isPresent()) {
                return failed(shrinkSample(sample, failure.get(), listener));
            }
            requireReferenceAgrees(sample);
        }
        boolean isDefault = budget.rounds().isEmpty() && budget.time().isEmpty();
        return runRounds(
                budget.rounds().orElse(isDefault && hasGenerator ? DEFAULT_GENERATOR_ROUNDS : Long.MAX_VALUE),
                new Deadline(budget.time()
                        .orElse(
                                isDefault && !hasGenerator
                                        ? DEFAULT_DESCRIPTION_TIME
                                        : ChronoUnit.FOREVER.getDuration())),
                listener);
    }

    @Override
    public void close() {
        judge.close();
        scratch.close();
    }

    private StressResult runRounds(long maxRounds, Deadline deadline, Listener listener) {
        long start = System.nanoTime();
        long rounds = 0;
        long unchecked = 0;
        for (; rounds < maxRounds && (rounds == 0 || deadline.hasTime()); rounds++) {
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
                return failed(shrink(failure.get(), save(failure.get()), source::shrink, listener));
            }
            if (lostTrust) {
                return runRounds(maxRounds, deadline, listener);
            }
            unchecked += judge.checkedOutput() ? 0 : 1;
            listener.roundFinished(number, Math.round(number * 1e9 / (System.nanoTime() - start)));
        }
        return new StressResult(Optional.empty(), summary(rounds, unchecked, source.finish()));
    }

    private Optional<Failure> runRound(InputSource.Round round, boolean crossCheck) {
        try {
            Optional<Failure> failure =
                    judge.runRound(round.origin(), round.write(), crossCheck || round.needsRealProcess());
            if (failure.isPresent() && !hasGenerator && !isValid.test(judge.input)) {
                messages.warn(
                        "The problem's validator rejects some inputs that the description allows; failures on those do not count.");
                return Optional.empty();
            }
            return failure;
        } catch (UserError e) {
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
    }

    /** The solution has passed the sample, so if it fails there by the reference's answer, the reference is wrong. */
    private void requireReferenceAgrees(TestCase.Stored sample) {
        if (judge.hasReference() && sample.answer().isPresent()) {
            judge.runRound(
                            sample.name(),
                            () -> InputJudge.write(judge.input, InputJudge.readBytes(sample.input())),
                            false)
                    .filter(failure -> failure.result().verdict() == Verdict.WA)
                    .ifPresent(failure -> {
                        throw new UserError(
                                sample.input(),
                                "the reference gives another answer than this sample's, so it cannot be trusted");
                    });
        }
    }

    private Found shrinkSample(TestCase.Stored sample, Failure failure, Listener listener) {
        DescribedShrinker shrinker = new DescribedShrinker(
                description.orElseThrow(), judge, isValid, new Deadline(DescribedInputs.SHRINK_TIME));
        boolean onlyAnswerTells = !judge.hasReference() && needsAnswer(failure);
        return shrink(
                failure,
                Optional.of(sample),
                onlyAnswerTells ? shrinker::cutOutTestByAnswer : shrinker::shrink,
                listener);
    }

    /** Shrinks a failure that is already saved. If that fails or is cancelled, the original is returned. */
    private Found shrink(
            Failure failure, Optional<TestCase.Stored> saved, UnaryOperator<Failure> shrinker, Listener listener) {
        listener.shrinking(failure.origin(), failure.result().verdict());
        Failure best = failure;
        Optional<TestCase.Stored> bestSaved = saved;
        try {
            Failure smaller = shrinker.apply(failure);
            bestSaved = smaller.input().equals(failure.input()) ? saved : save(smaller);
            best = smaller;
            best = explain(best);
        } catch (Cancellation.Cancelled e) {
            // What has been saved is the result.
        } catch (RuntimeException e) {
            Shutdown.blockIfShuttingDown();
            messages.warn("The failure could not be shrunk: " + UserError.explain(e));
        }
        return new Found(
                best.origin(),
                decode(best.input()),
                acceptedAnswer(best).map(StressSearch::decode),
                best.result(),
                best.notes(),
                bestSaved);
    }

    private Failure explain(Failure failure) {
        if (failure.isDebugBuild()) {
            return failure.withNotes(
                    List.of(
                            "Only the debug build fails, but such a fault can fail on the judge too. 'judge test --debug' shows it again."));
        }
        if (failure.result().verdict() != Verdict.TLE) {
            return judge.withDiagnosis(failure);
        }
        InputJudge.write(judge.input, failure.input());
        return failure.withNotes(
                TimeoutExplanation.of(judge.solution, rules, judge.input, description, builder.cache()));
    }

    private Optional<TestCase.Stored> save(Failure failure) {
        Optional<byte[]> answer = acceptedAnswer(failure).map(text -> text.getBytes(Failure.BYTES));
        return failureCase.map(stored -> stored.save(failure.inputBytes(), answer, needsAnswer(failure)));
    }

    private static boolean needsAnswer(Failure failure) {
        return failure.answer().isPresent()
                && List.of(Verdict.WA, Verdict.PE).contains(failure.result().verdict());
    }

    private Optional<String> acceptedAnswer(Failure failure) {
        return failure.answer().filter(answer -> {
            Path file = scratch.folder().resolve("saved-answer");
            InputJudge.write(judge.input, failure.input());
            InputJudge.write(file, answer);
            Optional<String> error = AnswerCheck.error(rules, judge.input, file, builder);
            error.ifPresent(why -> messages.warn("The reference's answer is left out, as " + why));
            return error.isEmpty();
        });
    }

    private String summary(long rounds, long unchecked, boolean wasExhaustive) {
        String summary = "No failure in " + Quantities.count(rounds, "round")
                + (wasExhaustive ? ", which tried every possible input." : " from seed " + seed + ".");
        if (judge.warningCount() > 0) {
            summary += " See the " + Quantities.count(judge.warningCount(), "warning") + " above.";
        }
        if (unchecked == 0) {
            return summary;
        }
        return summary
                + (judge.hasReference()
                        ? " In " + unchecked
                                + " of them the answers were not checked, as the input was too large for the reference."
                        : " The answers were not checked, as there is no reference.");
    }

    private static StressResult failed(Found found) {
        return new StressResult(Optional.of(found), "");
    }

    private static String decode(String bytes) {
        return TextFiles.decode(bytes.getBytes(Failure.BYTES));
    }
}
