package primejudge.timing;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import primejudge.cache.Cache;
import primejudge.compile.Program;
import primejudge.problem.Rules;
import primejudge.spec.Description;
import primejudge.spec.generate.ScaledInputs;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Quantities;

/** Runs a solution that was too slow a few more times, to say where its time goes and how it grows. */
public final class TimeoutExplanation {
    /** Leaves room for the indentation of a case's details. */
    private static final int COLUMNS = Terminal.COLUMNS - 6;

    private static final int BUDGET_IN_TIME_LIMITS = 3;
    private static final long MAX_BUDGET_MILLIS = 8000;

    /** The share of the remaining budget that one run may use. */
    private static final double SAMPLED_SHARE = 1.0 / 3;

    private static final double SCALED_SHARE = 1.0 / 4;

    /** Taking a larger input apart would use up the budget. */
    private static final long MAX_MODEL_BYTES = 24 * Quantities.MB;

    private final Program solution;
    private final Path input;
    private final Cache cache;
    private final long limitMillis;
    private final TrialRuns runs;

    private TimeoutExplanation(Program solution, Rules rules, Path input, boolean isDescribed, Cache cache) {
        this.solution = solution;
        this.input = input;
        this.cache = cache;
        limitMillis = rules.limits(solution.language(), 0).timeMillis();
        // Measuring growth takes many runs, and starting each costs the same however short the limit is.
        runs = new TrialRuns(
                solution,
                rules,
                cache,
                isDescribed ? MAX_BUDGET_MILLIS : Math.min(MAX_BUDGET_MILLIS, BUDGET_IN_TIME_LIMITS * limitMillis));
    }

    /**
     * Returns lines to print under a TLE, possibly none. They are printable, and fit the screen when indented by six
     * columns. It never throws for a misbehaving program, honours Cancellation, and takes at most about 8 s.
     */
    public static List<String> of(
            Program solution, Rules caseRules, Path input, Optional<Description> description, Cache cache) {
        List<String> lines = new ArrayList<>();
        if (caseRules.has(Rules.INTERACTOR)) {
            return lines;
        }
        TimeoutExplanation explanation =
                new TimeoutExplanation(solution, caseRules, input, description.isPresent(), cache);
        try {
            lines.addAll(
                    explanation.hotLines(description.isPresent() ? explanation.runs.firstHalf() : explanation.runs));
            description.flatMap(explanation::growth).ifPresent(text -> lines.addAll(GrowthText.wrap(text, COLUMNS)));
        } catch (UserError cannotRun) {
            // The verdict stands without the rest, as when no input satisfies the description or the disk is full.
        }
        return lines;
    }

    private List<String> hotLines(TrialRuns sampling) {
        if (!SampledRun.isPossible(solution)) {
            return List.of();
        }
        long millis = runLimitMillis(SAMPLED_SHARE);
        SampledRun.Result run = SampledRun.run(solution, input, millis, sampling, cache);
        if (HotLines.millisOf(run.samples()) < run.usage().wallMillis() / 4) {
            // It mostly waited, or hardly got beyond the start of its JVM.
            return List.of();
        }
        List<String> source = new String(
                        TextFiles.readBytes(solution.source()), solution.info().charset())
                .lines()
                .toList();
        List<String> lines = HotLines.describe(run.samples(), PathNames.name(solution.source()), source, COLUMNS);
        return lines.isEmpty()
                ? lines
                : Stream.concat(
                                Stream.of("In the first "
                                        + GrowthText.duration((double)
                                                Math.min(millis, run.usage().timeMillis())) + ", the time went to:"),
                                lines.stream())
                        .toList();
    }

    /** Scales one thing after another until one explains the time. If none does, it reports on the first. */
    private Optional<String> growth(Description description) {
        if (input.toFile().length() > MAX_MODEL_BYTES || runs.remainingMillis() <= 0) {
            return Optional.empty();
        }
        Optional<byte[]> model = Optional.of(Description.bytesOf(input))
                .filter(bytes -> description.check(bytes).isEmpty());
        Optional<String> withoutFit = Optional.empty();
        for (ScaledInputs inputs : ScaledInputs.of(description.specification(), model)) {
            long millis = runLimitMillis(SCALED_SHARE);
            Measurements measured =
                    SizeSearch.measure(inputs.least(), inputs.modelSize(), millis, size -> time(inputs, size, millis));
            GrowthText text = new GrowthText(inputs.names(), inputs.modelSize(), inputs.greatest(), limitMillis);
            Optional<GrowthFit> fit = GrowthFit.of(measured);
            if (fit.isPresent()) {
                return fit.map(text::describe);
            }
            withoutFit = withoutFit.or(() -> text.describeWithoutFit(measured));
        }
        return withoutFit;
    }

    private OptionalLong time(ScaledInputs inputs, BigInteger size, long millis) {
        return runs.remainingMillis() <= 0
                ? OptionalLong.empty()
                : inputs.at(size).map(bytes -> runs.time(bytes, millis)).orElse(OptionalLong.empty());
    }

    private long runLimitMillis(double share) {
        // Rounded, so that it reads well.
        return Math.max(1, Math.min(limitMillis, 100 * Math.round(share * (double) runs.remainingMillis() / 100)));
    }
}
