package primejudge.timing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import primejudge.support.text.Printable;

/**
 * Says in sentences what the measurements show.
 *
 * @param names what was scaled; sizes are values of the first
 * @param slowSize the size of the input that the smaller ones were made from
 * @param greatest the size for which the time is estimated
 */
record GrowthText(List<String> names, BigInteger slowSize, BigInteger greatest, long timeLimitMillis) {
    /** A run that was stopped sooner may not even have got through the start of its JVM or interpreter. */
    private static final long MIN_ENDLESS_MILLIS = 400;

    private static final double YEAR_SECONDS = 365.25 * 86_400;
    private static final MathContext TWO_DIGITS = new MathContext(2);

    /** Stands for a space at which no line may break. */
    private static final char JOINER = '~';

    /** Breaks a description into lines, but not inside "N = 5" or "2 s". */
    static List<String> wrap(String text, int columns) {
        String joined = text.replaceAll(" (?==|s\\b)|(?<==) ", String.valueOf(JOINER));
        return Printable.wrap(joined, columns).stream()
                .map(line -> line.replace(JOINER, ' '))
                .toList();
    }

    String describe(GrowthFit fit) {
        List<String> times = new ArrayList<>();
        for (Measurements.Point point : fit.points()) {
            times.add(duration((double) point.millis()) + " at "
                    + (times.isEmpty() ? named(point.size()) : number(point.size())));
        }
        double estimate = fit.millisAt(greatest);
        return "The time grows " + law(fit) + alongside() + ": " + String.join(", ", times) + ". At " + named(greatest)
                + " it would take "
                + (estimate > 1e6 * YEAR_SECONDS ? "over a thousand years" : "about " + duration(estimate))
                + (fit.isRough() ? ", but the runs were short or few, so this is a rough guess." : ".")
                + (fit.millisAt(slowSize) < timeLimitMillis / 2.0
                        ? " That does not explain this input, so its values or its shape may be what is slow."
                        : "");
    }

    /** For measurements that no law fits. Returns nothing where they are too few to mean anything. */
    Optional<String> describeWithoutFit(Measurements measured) {
        List<Measurements.Point> finished = measured.finished();
        Optional<String> stopped = measured.firstStopped()
                .filter(any -> measured.limitMillis() >= Math.min(MIN_ENDLESS_MILLIS, timeLimitMillis))
                .map(size -> "over " + duration((double) measured.limitMillis()) + " at " + named(size));
        if (finished.isEmpty()) {
            return stopped.map(run -> "A small input is slow too: " + run
                    + ". Look for an endless loop, or for work that does not depend on " + names.get(0) + ".");
        }
        Measurements.Point last = finished.get(finished.size() - 1);
        String runs = duration((double) last.millis()) + " at " + named(last.size())
                + stopped.map(run -> ", but " + run).orElse("");
        double slow = measured.firstStopped().orElse(slowSize).doubleValue();
        // Among small sizes, exponential growth could hide in a gap of a few steps.
        boolean cameClose = last.size().doubleValue() >= (slow <= GrowthFit.MAX_EXPONENTIAL_SIZE ? slow - 2 : slow / 2);
        if (cameClose && measured.telling().isEmpty()) {
            return Optional.of("Smaller inputs show no growth: " + runs
                    + ". Look for an endless loop, or for a case that is slow only with certain values.");
        }
        return stopped.isPresent() || measured.telling().size() >= GrowthFit.POINTS
                ? Optional.of("The runs on smaller inputs do not tell how the time grows: " + runs + ".")
                : Optional.empty();
    }

    private String law(GrowthFit fit) {
        String name = names.get(0);
        if (fit.isExponential()) {
            return "exponentially, about as " + (Math.abs(fit.base() - 2) < 0.15 ? "2" : twoDigits(fit.base())) + "^"
                    + name;
        }
        double power = fit.power();
        return "about as "
                + (power == 0.5
                        ? "sqrt(" + name + ")"
                        : power == 1 ? name + " or " + name + " log " + name : name + "^" + twoDigits(power));
    }

    private String alongside() {
        return names.size() == 1
                ? ""
                : ", with " + String.join(" and ", names.subList(1, names.size())) + " in proportion";
    }

    private String named(BigInteger size) {
        return names.get(0) + " = " + number(size);
    }

    /** Long numbers are rounded, and written as in a description, such as 2.5e9. */
    private static String number(BigInteger size) {
        BigDecimal value = new BigDecimal(size).round(new MathContext(3)).stripTrailingZeros();
        int exponent = value.precision() - value.scale() - 1;
        return exponent < 7 ? size.toString() : value.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    static String duration(double millis) {
        double seconds = millis / 1000;
        if (seconds < 120) {
            return twoDigits(seconds) + " s";
        }
        if (seconds < 2 * 3600) {
            return twoDigits(seconds / 60) + " minutes";
        }
        if (seconds < 2 * 86_400) {
            return twoDigits(seconds / 3600) + " hours";
        }
        return seconds < 2 * YEAR_SECONDS
                ? twoDigits(seconds / 86_400) + " days"
                : twoDigits(seconds / YEAR_SECONDS) + " years";
    }

    private static String twoDigits(double value) {
        return BigDecimal.valueOf(value).round(TWO_DIGITS).stripTrailingZeros().toPlainString();
    }
}
