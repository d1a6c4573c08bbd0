package primejudge.timing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * Chooses the sizes at which to time a program. It bisects on a logarithmic scale until a run takes a telling time, climbs
 * from there towards the limit of a run, and then fills gaps until there are enough points for a fit.
 */
final class SizeSearch {
    private static final int MAX_RUNS = 14;

    /** While climbing, each run should take about so many times as long as the last. */
    private static final double TIME_STEP = 3;

    private static final double MIN_TIME_STEP = 2;

    /** A run that is stopped at the limit costs the most and tells the least. */
    private static final double AIMED_SHARE_OF_LIMIT = 0.85;

    private static final double MAX_SIZE_STEP = 16;
    private static final double CAUTIOUS_SIZE_STEP = 1.06;

    /** A size that is closer than this to one that is too slow would tell nothing new. */
    private static final double MIN_SIZE_STEP = 1.02;

    private static final MathContext ROUND_SIZE = new MathContext(2);

    private final Measurements measured;
    private final BigInteger slowSize;

    private SizeSearch(Measurements measured, BigInteger slowSize) {
        this.measured = measured;
        this.slowSize = slowSize;
    }

    /**
     * Times sizes from the least up to below the slow one.
     *
     * @param timer returns nothing to end the search
     */
    static Measurements measure(
            BigInteger least, BigInteger slowSize, long limitMillis, Function<BigInteger, OptionalLong> timer) {
        Measurements measured = new Measurements(limitMillis);
        SizeSearch search = new SizeSearch(measured, slowSize);
        Optional<BigInteger> size = Optional.of(least);
        for (int runs = 0; runs < MAX_RUNS && size.isPresent(); runs++) {
            OptionalLong millis = timer.apply(size.get());
            if (millis.isEmpty()) {
                break;
            }
            measured.add(size.get(), millis.getAsLong());
            size = measured.finished().isEmpty()
                    ? Optional.empty()
                    : search.larger().or(search::inGap);
        }
        return measured;
    }

    private Optional<BigInteger> larger() {
        List<Measurements.Point> finished = measured.finished();
        Measurements.Point last = finished.get(finished.size() - 1);
        double low = last.size().doubleValue();
        double high = measured.firstStopped().orElse(slowSize).doubleValue();
        long work = measured.workMillis(last);
        double room = AIMED_SHARE_OF_LIMIT * (double) (measured.limitMillis() - measured.startMillis());
        double timeStep = Math.min(TIME_STEP, room / (double) Math.max(1, work));
        if (timeStep < MIN_TIME_STEP || high < low * MIN_SIZE_STEP) {
            return Optional.empty();
        }
        double middle = Math.sqrt(low * high);
        if (work < measured.noiseMillis()) {
            return unmeasured(middle, low, high);
        }
        double step = GrowthFit.of(measured)
                .map(fit -> Math.min(MAX_SIZE_STEP, Math.pow(timeStep, 1 / fit.exponent())))
                .orElseGet(() -> stepWithoutFit(high));
        double next = Math.max(low + 1, low * step);
        return next < high
                ? unmeasured(next, low, high)
                : measured.telling().size() < GrowthFit.POINTS ? unmeasured(middle, low, high) : Optional.empty();
    }

    /** Where even a small size is too slow the growth may be exponential, so the steps begin short. */
    private double stepWithoutFit(double slow) {
        return slow > GrowthFit.MAX_EXPONENTIAL_SIZE
                ? 2
                : Math.pow(CAUTIOUS_SIZE_STEP, measured.telling().size());
    }

    /** Returns a size between the two neighbours whose times differ by the greatest factor. */
    private Optional<BigInteger> inGap() {
        Optional<BigInteger> best = Optional.empty();
        List<Measurements.Point> finished = measured.finished();
        double widest = 2;
        for (int i = 1; i < finished.size() && measured.telling().size() < GrowthFit.POINTS; i++) {
            double low = finished.get(i - 1).size().doubleValue();
            double high = finished.get(i).size().doubleValue();
            double factor = (double) measured.workMillis(finished.get(i))
                    / Math.max(measured.noiseMillis(), measured.workMillis(finished.get(i - 1)));
            Optional<BigInteger> size = unmeasured(Math.max(high / 2, Math.sqrt(low * high)), low, high);
            if (factor > widest && size.isPresent()) {
                widest = factor;
                best = size;
            }
        }
        return best;
    }

    /** Rounds the size so that it reads well, and returns it if it is new and between the two. */
    private Optional<BigInteger> unmeasured(double size, double low, double high) {
        return Optional.of(size)
                .filter(Double::isFinite)
                .map(any ->
                        BigDecimal.valueOf(Math.rint(size)).round(ROUND_SIZE).toBigInteger())
                .filter(round -> low < round.doubleValue() && round.doubleValue() < high && !measured.has(round));
    }
}
