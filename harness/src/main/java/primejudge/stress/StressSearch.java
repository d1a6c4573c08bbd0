package primejudge.stress;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Scratch;
import primejudge.cases.CaseStore;
import primejudge.check.AnswerCheck;
import primejudge.check.Validators;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Limits;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.run.Invocation;
import primejudge.run.Runner;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.files.Retry;
import primejudge.support.files.SafeFiles;
import primejudge.support.system.Cancellation;
import primejudge.support.system.Shutdown;
import primejudge.support.terminal.Messages;
import primejudge.support.text.Quantities;
import primejudge.verdict.CaseResult;
import primejudge.verdict.Verdict;

/** Searches for a failing input in a warm JVM, shrinks it, and confirms it in fresh processes. */
public final class StressSearch implements AutoCloseable {
    private static final long SHRINK_NANOS = 30_000_000_000L;
    private static final int EXTRA_SEEDS = 200;

    /** Maps each byte to one character, so that an input is shrunk and saved without re-encoding. */
    private static final Charset BYTES = StandardCharsets.ISO_8859_1;

    /** The interval of rounds that are repeated in real processes, besides the first, tenth, hundredth and last. */
    private static final int ROUNDS_PER_CROSS_CHECK = 1000;

    /**
     * A failing input.
     *
     * @param answer absent for an interactive problem, or if the checker rejects the reference's answer
     * @param saved absent if there is no folder to save it in
     */
    public record Found(
            long seed, String input, Optional<String> answer, CaseResult result, Optional<TestCase.Stored> saved) {}

    private record Failure(long seed, String input, Optional<String> answer, CaseResult result) {}

    /** Receives the progress of a search. */
    public interface Listener {
        void roundFinished(long rounds, long perSecond);

        void shrinking(long seed, Verdict verdict);
    }

    private final Scratch scratch;
    private final WarmRunner warmRunner;
    private final CrossCheckedRunner runner;
    private final StressRound warmRound;
    private final StressRound freshRound;
    private final Validators validators;
    private final Rules rules;
    private final Messages messages;
    private final ProgramBuilder builder;
    private final Optional<FailureCase> failureCase;
    private final Set<String> notes = new HashSet<>();
    private long deadline;

    /** Builds the programs. A failure will be saved as a case in {@code saveIn}, if that is present. */
    public StressSearch(Problem problem, ProgramBuilder builder, Optional<Path> saveIn, Messages messages)
            throws CompileException {
        problem.requireSupported();
        Program solution = builder.build(problem.requiredSolution(), problem.rules());
        this.builder = builder;
        failureCase = saveIn.map(CaseStore::new).map(FailureCase::new);
        this.messages = messages;
        rules = problem.rules().forCase(StressRound.CASE_NAME);
        scratch = builder.cache().scratch();
        warmRunner = new WarmRunner(builder.cache(), messages);
        runner = new CrossCheckedRunner(warmRunner, builder.cache());
        warmRound = new StressRound(problem, solution, builder, runner, scratch);
        freshRound = new StressRound(problem, solution, builder, Runner.PROCESS, scratch);
        validators = new Validators(problem, builder, runner);
        warn(builder.notes());
        if (problem.rules().isDebug()) {
            messages.note("This is a debug build, with relaxed limits.");
        }
    }

    /** Runs rounds until one fails, and returns that failure shrunk. Round i uses the seed {@code firstSeed + i}. */
    public Optional<Found> search(long firstSeed, long runs, Listener listener) {
        long start = System.nanoTime();
        for (long round = 0; round < runs; round++) {
            long seed = firstSeed + round;
            boolean trusted = runner.discrepancy().isEmpty();
            runner.startRound(round == 0
                    || round == 9
                    || round == 99
                    || round == runs - 1
                    || (round + 1) % ROUNDS_PER_CROSS_CHECK == 0);
            try {
                Optional<Failure> found = runRound(seed);
                boolean lostTrust = trusted && runner.discrepancy().isPresent();
                if (lostTrust) {
                    messages.warn("The warm JVM cannot be trusted here: on seed " + seed + ", "
                            + runner.discrepancy().get()
                            + ". Every round is now run in real processes, which is slower.");
                }
                if (found.isPresent()) {
                    return Optional.of(saveAndShrink(found.get(), listener));
                }
                if (lostTrust) {
                    return search(firstSeed, runs, listener);
                }
            } catch (UserError e) {
                throw new UserError("on seed " + seed + ", " + e.getMessage());
            }
            listener.roundFinished(round + 1, Math.round((round + 1) * 1e9 / (System.nanoTime() - start)));
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        warmRunner.close();
        scratch.close();
    }

    /** Saves the failure and then shrinks it. If shrinking fails or is cancelled, the original is returned. */
    private Found saveAndShrink(Failure failure, Listener listener) {
        Found found = save(failure);
        listener.shrinking(failure.seed(), failure.result().verdict());
        try {
            return save(shrink(failure));
        } catch (Cancellation.Cancelled e) {
            return found;
        } catch (RuntimeException e) {
            Shutdown.blockIfShuttingDown();
            messages.warn("The failure could not be shrunk: " + UserError.explain(e));
            return found;
        }
    }

    private Found save(Failure failure) {
        Optional<String> answer = failure.answer().filter(text -> isAccepted(failure.input(), text));
        byte[] input = failure.input().getBytes(BYTES);
        return new Found(
                failure.seed(),
                TextFiles.decode(input),
                answer.map(text -> TextFiles.decode(text.getBytes(BYTES))),
                failure.result(),
                failureCase.map(saved -> saved.save(input, answer.map(text -> text.getBytes(BYTES)))));
    }

    private boolean isAccepted(String input, String answer) {
        write(freshRound.input, input);
        write(freshRound.answer, answer);
        Optional<String> error = AnswerCheck.error(rules, freshRound.input, freshRound.answer, builder);
        warn(error.map(why -> "The reference's answer is left out, as " + why).stream()
                .toList());
        return error.isEmpty();
    }

    /** Runs one round. A failure that involved the warm JVM counts only if it repeats in real processes. */
    private Optional<Failure> runRound(long seed) {
        CaseResult first;
        try {
            warmRound.generate(seed);
            first = warmRound.judge();
        } catch (UserError e) {
            if (!runner.ranWarm()) {
                throw e;
            }
            freshRound.generate(seed);
            return confirmWarm(seed);
        }
        warn(first.notes());
        if (first.verdict() == Verdict.AC) {
            return Optional.empty();
        }
        if (runner.ranWarm()) {
            return confirmWarm(seed);
        }
        // A failure in a real process counts even if it is flaky, except for TLE, which a busy machine can cause.
        return first.verdict() == Verdict.TLE
                ? confirm(seed, read(warmRound.input))
                : Optional.of(failure(seed, read(warmRound.input), first));
    }

    private Optional<Failure> confirmWarm(long seed) {
        Optional<Failure> confirmed = confirm(seed, read(warmRound.input));
        if (confirmed.isEmpty()) {
            runner.disableWarmRuns("a round failed there that passes in real processes");
        }
        return confirmed;
    }

    private Optional<Failure> confirm(long seed, String input) {
        write(freshRound.input, input);
        CaseResult result = freshRound.judge();
        return result.verdict() == Verdict.AC ? Optional.empty() : Optional.of(failure(seed, input, result));
    }

    private Failure failure(long seed, String input, CaseResult result) {
        return new Failure(
                seed,
                input,
                Optional.of(freshRound.answer).filter(Files::exists).map(StressSearch::read),
                result);
    }

    private void warn(List<String> all) {
        all.stream().filter(notes::add).forEach(messages::warn);
    }

    private static String read(Path file) {
        return new String(TextFiles.readBytes(file), BYTES).replace("\r\n", "\n");
    }

    private static void write(Path file, String text) {
        Folders.delete(file);
        // Windows lets nobody remove or replace a file that the warm JVM still holds open, but it can be written.
        try {
            Retry.whileLocked(() -> Files.write(file, text.getBytes(BYTES)));
        } catch (IOException e) {
            throw new UserError(file, e);
        }
    }

    private Failure shrink(Failure found) {
        runner.startRound(false);
        deadline = System.nanoTime() + SHRINK_NANOS;
        Optional<List<Long>> choices = generate(found.seed(), Optional.empty()).filter(made -> !made.isEmpty());
        if (choices.isPresent()) {
            List<Long> simplest = new ChoiceShrinker(
                            choices.get(),
                            candidate -> generate(found.seed(), Optional.of(candidate))
                                    .filter(used -> fails()),
                            this::timeLeft)
                    .shrink();
            return generate(found.seed(), Optional.of(simplest))
                    .flatMap(used -> confirm(found.seed(), read(warmRound.input)))
                    .orElse(found);
        }
        long bestSeed = found.seed();
        String best = found.input();
        for (int step = 1; step <= EXTRA_SEEDS && System.nanoTime() < deadline - SHRINK_NANOS * 3 / 4; step++) {
            try {
                warmRound.generate(found.seed() + step);
            } catch (UserError e) {
                messages.warn("On seed " + (found.seed() + step) + ", " + e.getMessage());
                break;
            }
            if (warmRound.input.toFile().length() < best.length() && fails()) {
                bestSeed = found.seed() + step;
                best = read(warmRound.input);
            }
        }
        if (!validators.isEmpty()) {
            best = TextShrinker.shrink(
                    best,
                    candidate -> {
                        write(warmRound.input, candidate);
                        return validators.error(warmRound.input, rules).isEmpty() && fails();
                    },
                    this::timeLeft);
        }
        return confirm(bestSeed, best).orElse(found);
    }

    /** Runs a Java generator on these choices, or else on its seed, and returns the choices that it used. */
    private Optional<List<Long>> generate(long seed, Optional<List<Long>> choices) {
        Path replay = scratch.folder().resolve("replay");
        Path record = scratch.folder().resolve("record");
        SafeFiles.replace(
                replay,
                choices.orElse(List.of()).stream()
                        .map(choice -> Long.toUnsignedString(choice) + "\n")
                        .collect(Collectors.joining()));

        write(record, "");
        Invocation call = new Invocation(
                warmRound.generator().program(),
                warmRound.arguments(seed),
                new Limits(
                        Rules.DEFAULT_LIMITS.timeMillis(),
                        Rules.TOOL_LIMITS.memoryBytes(),
                        Rules.DEFAULT_LIMITS.outputBytes()),
                scratch.folder(),
                Optional.empty());
        return warmRunner
                .run(call, record, warmRound.input, choices.isPresent() ? replay.toString() : "", record.toString())
                .filter(result -> result.succeeded() && record.toFile().length() < 8 * Quantities.MB)
                .map(result -> TextFiles.read(record)
                        .lines()
                        .map(Long::parseUnsignedLong)
                        .toList());
    }

    /** Whether the solution fails on the current input. False if the reference cannot answer it. */
    private boolean fails() {
        try {
            return warmRound.judge().verdict() != Verdict.AC;
        } catch (UserError e) {
            return false;
        }
    }

    private boolean timeLeft() {
        return System.nanoTime() < deadline;
    }
}
