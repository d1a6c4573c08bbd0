package primejudge.stress;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import primejudge.cache.Scratch;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Limits;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.run.Invocation;
import primejudge.run.Tool;
import primejudge.spec.Description;
import primejudge.spec.read.Violation;
import primejudge.stress.warm.CrossCheckedRunner;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;
import primejudge.support.terminal.Messages;
import primejudge.support.text.Quantities;

/** The inputs that a generator program prints. Round i gives it the seed {@code firstSeed + i}. */
final class GeneratorInputs implements InputSource {
    private static final String SEED = "{seed}";
    private static final Duration SHRINK_TIME = Duration.ofSeconds(30);
    private static final int EXTRA_SEEDS = 200;

    private final InputJudge judge;
    private final Tool generator;
    private final List<String> arguments;
    private final Optional<Description> description;
    private final InputValidity validity;
    private final Scratch scratch;
    private final Messages messages;
    private final long firstSeed;
    private RepeatedInputs repeats;
    private long lastSeed;

    GeneratorInputs(
            Problem problem,
            ProgramBuilder builder,
            Optional<Description> description,
            InputValidity validity,
            InputJudge judge,
            long firstSeed,
            Scratch scratch,
            Messages messages) {
        this.judge = judge;
        this.description = description;
        this.firstSeed = firstSeed;
        this.scratch = scratch;
        this.messages = messages;
        generator = Tool.build(
                problem.tools().generator().orElseThrow(), "generator", Rules.TOOL_LIMITS, builder, judge.runner);
        arguments =
                new ArrayList<>(problem.rules().get(Rules.GENERATOR_ARGUMENTS).orElse(List.of()));
        if (arguments.stream().noneMatch(word -> word.contains(SEED))) {
            // Testlib numbers its options from the first argument, and takes its seed from all of them.
            boolean usesTestlib = TextFiles.read(generator.program().source()).contains("testlib.h");
            arguments.add(usesTestlib ? arguments.size() : 0, SEED);
        }
        this.validity = validity;
    }

    @Override
    public Optional<Round> round(long number) {
        if (number == 0) {
            repeats = new RepeatedInputs(generator.toString(), messages);
        }
        long seed = firstSeed + number;
        lastSeed = seed;
        return Optional.of(new Round(
                origin(seed),
                () -> {
                    generate(seed);
                    repeats.add(judge.input);
                },
                false));
    }

    @Override
    public boolean finish() {
        repeats.warnIfRepeated();
        return false;
    }

    @Override
    public Failure shrink(Failure found) {
        if (found.exceedsLimit() && found.isLarge()) {
            return found;
        }
        Deadline deadline = new Deadline(SHRINK_TIME);
        Optional<List<Long>> choices = replay(Optional.empty()).filter(made -> !made.isEmpty());
        if (choices.isPresent()) {
            List<Long> simplest = new ChoiceShrinker(
                            choices.get(),
                            candidate -> replay(Optional.of(candidate))
                                    .filter(used -> violation().isEmpty() && judge.failsLike(found)),
                            deadline::hasTime)
                    .shrink();
            return replay(Optional.of(simplest))
                    .filter(used -> violation().isEmpty())
                    .flatMap(used -> judge.confirm(found.origin(), InputJudge.read(judge.input), found))
                    .orElse(found);
        }
        Failure smallest = smallestOfMoreSeeds(found, new Deadline(SHRINK_TIME.dividedBy(4)));
        if (!validity.hasValidator()) {
            return smallest;
        }

        if (description.isPresent()) {
            return new DescribedShrinker(description.get(), judge, validity, deadline).shrink(smallest);
        }
        String text = TextShrinker.shrink(
                smallest.input(),
                candidate -> {
                    InputJudge.write(judge.input, candidate);
                    judge.runner.startRound(CrossCheckedRunner.Mode.WARM);
                    return validity.accepts(judge.input) && judge.failsLike(found);
                },
                deadline::hasTime);
        return judge.confirm(smallest.origin(), text, found).orElse(smallest);
    }

    private Failure smallestOfMoreSeeds(Failure found, Deadline deadline) {
        long bestSeed = lastSeed;
        String best = found.input();
        for (long seed = lastSeed + 1; seed - lastSeed <= EXTRA_SEEDS && deadline.hasTime(); seed++) {
            try {
                judge.runner.startRound(CrossCheckedRunner.Mode.WARM);
                generate(seed);
            } catch (UserError e) {
                messages.warn("On " + origin(seed) + ", " + e.getMessage());
                break;
            }
            if (judge.input.toFile().length() < best.length() && judge.failsLike(found)) {
                bestSeed = seed;
                best = InputJudge.read(judge.input);
            }
        }
        return bestSeed == lastSeed
                ? found
                : judge.confirm(origin(bestSeed), best, found).orElse(found);
    }

    private void generate(long seed) {
        generator.generate(argumentsFor(seed), judge.input);
        violation().ifPresent(violation -> {
            throw new UserError(generator + " breaks the description.\n" + violation.describe("input"));
        });
    }

    private Optional<Violation> violation() {
        return description.flatMap(found -> found.check(Description.bytesOf(judge.input)));
    }

    /** Runs a Java generator on these choices, or else on the last seed, and returns the choices that it used. */
    private Optional<List<Long>> replay(Optional<List<Long>> choices) {
        Path replay = scratch.folder().resolve("replay");
        Path record = scratch.folder().resolve("record");
        SafeFiles.replace(
                replay,
                choices.orElse(List.of()).stream()
                        .map(choice -> Long.toUnsignedString(choice) + "\n")
                        .collect(Collectors.joining()));
        InputJudge.write(record, "");
        Invocation call = new Invocation(
                generator.program(),
                argumentsFor(lastSeed),
                new Limits(
                        Rules.DEFAULT_LIMITS.timeMillis(),
                        Rules.TOOL_LIMITS.memoryBytes(),
                        Rules.DEFAULT_LIMITS.outputBytes()),
                scratch.folder(),
                Optional.empty());
        return judge.warmRunner
                .run(call, record, judge.input, choices.isPresent() ? replay.toString() : "", record.toString())
                .filter(result -> result.succeeded() && record.toFile().length() < 8 * Quantities.MB)
                .map(result -> TextFiles.read(record)
                        .lines()
                        .map(Long::parseUnsignedLong)
                        .toList());
    }

    private List<String> argumentsFor(long seed) {
        return arguments.stream()
                .map(word -> word.replace(SEED, Long.toString(seed)))
                .toList();
    }

    private static String origin(long seed) {
        return "seed " + seed;
    }
}
