package primejudge.stress;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import primejudge.build.Builder;
import primejudge.build.Program;
import primejudge.build.Scratch;
import primejudge.check.Validators;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.run.Invocation;
import primejudge.run.Runner;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Quantities;
import primejudge.verdict.CaseResult;
import primejudge.verdict.Verdict;

/** Hunts for a failing input in a warm JVM, shrinks it, and confirms it in fresh processes. */
public final class Stress implements AutoCloseable {
    private static final long SHRINK_NANOS = 30_000_000_000L;
    private static final int FURTHER_SEEDS = 200;

    public record Failure(long seed, String input, String answer, CaseResult result) {}

    private final Scratch scratch;
    private final WarmRunner runner;
    private final Round warm;
    private final Round fresh;
    private final Validators validators;
    private final Terminal terminal;
    private long deadline;

    public Stress(Problem problem, Program solution, Builder builder, Terminal terminal) {
        this.terminal = terminal;
        scratch = builder.cache().scratch();
        runner = new WarmRunner(
                problem.judge(), problem.rules().limits(solution.language(), 0).memoryBytes(), builder.cache());
        warm = new Round(problem, solution, builder, runner, scratch);
        fresh = new Round(problem, solution, builder, Runner.PROCESS, scratch);
        validators = new Validators(problem, builder, runner);
    }

    /** Round i uses the seed {@code firstSeed + i}. */
    public Optional<Failure> hunt(long firstSeed, long runs) {
        long start = System.nanoTime();
        for (long round = 0; round < runs; round++) {
            long seed = firstSeed + round;
            try {
                warm.generate(seed);
                Optional<Failure> found = warm.judge().verdict() == Verdict.AC
                        ? Optional.empty()
                        : confirm(seed, TextFiles.read(warm.input));
                if (found.isPresent()) {
                    terminal.note("Seed " + seed + " fails with "
                            + found.get().result().verdict() + "; shrinking.");
                    return Optional.of(shrink(found.get()));
                }
            } catch (UserError e) {
                throw new UserError("on seed " + seed + ", " + e.getMessage());
            }
            String speed = Quantities.count(round + 1, "round") + ", "
                    + Math.round((round + 1) * 1e9 / (System.nanoTime() - start)) + " rounds/s";
            if (round == runs - 1 || (!terminal.isLive() && round % 2000 == 1999)) {
                terminal.note(speed);
            } else {
                terminal.status(speed);
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        runner.close();
        scratch.close();
    }

    private Optional<Failure> confirm(long seed, String input) {
        SafeFiles.replace(fresh.input, input);
        CaseResult result = fresh.judge();
        return result.verdict() == Verdict.AC
                ? Optional.empty()
                : Optional.of(new Failure(
                        seed, input, Files.exists(fresh.answer) ? TextFiles.read(fresh.answer) : "", result));
    }

    private Failure shrink(Failure found) {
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
                    .flatMap(used -> confirm(found.seed(), TextFiles.read(warm.input)))
                    .orElse(found);
        }
        long bestSeed = found.seed();
        String best = found.input();
        for (int step = 1; step <= FURTHER_SEEDS && System.nanoTime() < deadline - SHRINK_NANOS * 3 / 4; step++) {
            warm.generate(found.seed() + step);
            if (warm.input.toFile().length() < best.length() && fails()) {
                bestSeed = found.seed() + step;
                best = TextFiles.read(warm.input);
            }
        }
        if (!validators.isEmpty()) {
            best = TextShrinker.shrink(
                    best,
                    candidate -> {
                        SafeFiles.replace(warm.input, candidate);
                        return validators.complaint(warm.input).isEmpty() && fails();
                    },
                    this::timeLeft);
        }
        return confirm(bestSeed, best).orElse(found);
    }

    /** Runs a Java generator on these choices, or on its seed, and returns those that it used. */
    private Optional<List<Long>> generate(long seed, Optional<List<Long>> choices) {
        Path replay = scratch.folder().resolve("replay");
        Path record = scratch.folder().resolve("record");
        SafeFiles.replace(
                replay,
                choices.orElse(List.of()).stream()
                        .map(choice -> Long.toUnsignedString(choice) + "\n")
                        .collect(Collectors.joining()));
        SafeFiles.replace(record, "");
        Invocation call = new Invocation(
                warm.generator().program(),
                List.of(Long.toString(seed)),
                Rules.DEFAULT_LIMITS,
                scratch.folder(),
                Optional.empty());
        return runner.tryWarm(call, record, warm.input, choices.isPresent() ? replay.toString() : "", record.toString())
                .filter(outcome -> outcome.succeeded() && record.toFile().length() < 8 * Quantities.MB)
                .map(outcome -> TextFiles.read(record)
                        .lines()
                        .map(Long::parseUnsignedLong)
                        .toList());
    }

    /** A candidate that the reference cannot answer is simply no use. */
    private boolean fails() {
        try {
            return warm.judge().verdict() != Verdict.AC;
        } catch (UserError e) {
            return false;
        }
    }

    private boolean timeLeft() {
        return System.nanoTime() < deadline;
    }
}
