package primejudge.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import primejudge.support.settings.Fields;
import primejudge.support.text.Quantities;

/** How to derive a time limit from the slowest accepted run, for a package that states none. */
public record TimeLimitRule(BigDecimal factor, long stepMillis) {
    public long limitFor(long slowestMillis) {
        BigDecimal steps = factor.multiply(BigDecimal.valueOf(slowestMillis))
                .divide(BigDecimal.valueOf(stepMillis), 0, RoundingMode.CEILING);
        return Math.max(1, steps.longValue()) * stepMillis;
    }

    static Optional<TimeLimitRule> read(ProblemFile file, String key) {
        Fields rule = file.fields.object(key).allowOnly("factor", "step");
        return Optional.of(new TimeLimitRule(
                rule.parsed("factor", Quantities::parsePoints).orElse(BigDecimal.valueOf(2)),
                rule.parsed("step", Quantities::parseMillis).orElse(1000L)));
    }
}
