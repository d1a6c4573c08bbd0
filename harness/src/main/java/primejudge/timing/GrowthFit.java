package primejudge.timing;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A law that fits the longest runs. Shorter ones are left out, since warm-up and lower terms distort them.
 *
 * @param startMillis the time that does not depend on the size
 * @param exponent k, if the time were size^k
 * @param base b, if the time were b^size
 */
record GrowthFit(List<Measurements.Point> points, long startMillis, double exponent, double base) {
    static final int POINTS = 3;

    private static final double MIN_EXPONENT = 0.3;

    /** No usual algorithm has a higher power, so steeper growth at small sizes is taken as exponential. */
    private static final double MAX_EXPONENT = 5.5;

    static final double MAX_EXPONENTIAL_SIZE = 200;

    /** A steeper second step than this, as a multiple of the first, is more than noise. */
    private static final double MAX_BEND = 1.3;

    /** A program that starts at once, as a native one does, has no warm-up either. */
    private static final int MAX_WARM_UP_IN_STARTS = 3;

    /** Sizes that are closer than this cannot show a bend. */
    private static final double MIN_SIZE_STEP_FOR_BEND = 1.3;

    private static final int RELIABLE_MULTIPLE_OF_START = 8;

    /** Times that differ by a smaller factor do not show a law. */
    private static final double MIN_SPREAD = 1.8;

    /** Returns nothing unless the time rises steadily. */
    static Optional<GrowthFit> of(Measurements measured) {
        List<Measurements.Point> all = measured.telling();
        List<Measurements.Point> points = all.subList(Math.max(0, all.size() - POINTS), all.size());
        if (points.size() < 2) {
            return Optional.empty();
        }
        long start = startWithWarmUp(points, measured.startMillis());
        double[] work = points.stream()
                .mapToDouble(point -> Math.log((double) (point.millis() - start)))
                .toArray();
        int last = work.length - 1;
        // The last two runs alone are the least distorted, if they are far enough apart.
        int first = work[last] - work[last - 1] >= Math.log(MIN_SPREAD) ? last - 1 : 0;
        double rise = work[last] - work[first];
        double low = points.get(first).size().doubleValue();
        double high = points.get(last).size().doubleValue();
        double exponent = rise / Math.log(high / low);
        boolean rises =
                IntStream.range(1, work.length).allMatch(i -> work[i] > work[i - 1]) && rise >= Math.log(MIN_SPREAD);
        return rises && exponent >= MIN_EXPONENT
                ? Optional.of(new GrowthFit(points, start, exponent, Math.exp(rise / (high - low))))
                : Optional.empty();
    }

    /** Whether it rests on too few runs, or on runs so short that warming up may be most of them. */
    boolean isRough() {
        return points.size() < POINTS || last().millis() < RELIABLE_MULTIPLE_OF_START * startMillis;
    }

    boolean isExponential() {
        return exponent > MAX_EXPONENT && last().size().doubleValue() <= MAX_EXPONENTIAL_SIZE;
    }

    /** Returns the usual power that is near the exponent, or else the exponent to one decimal. */
    double power() {
        if (exponent < 0.7) {
            return 0.5;
        }
        if (exponent < 1.3) {
            return 1;
        }
        if (exponent < 1.7) {
            return 1.5;
        }
        // Caches make a large run slower than its operations alone would, so there is more room above.
        double whole = Math.floor(exponent + 0.35);
        return exponent - whole <= 0.45 ? whole : Math.rint(10 * exponent) / 10;
    }

    double millisAt(BigInteger size) {
        double from = last().size().doubleValue();
        double factor = isExponential()
                ? Math.pow(base, size.doubleValue() - from)
                : Math.pow(size.doubleValue() / from, power());
        return startMillis + (last().millis() - startMillis) * factor;
    }

    /**
     * A JIT compiler's warm-up adds to every run but the least, and makes N^2 look like N. It shows as a second step that
     * is steeper than the first, so the start is raised until the two are alike.
     */
    private static long startWithWarmUp(List<Measurements.Point> points, long start) {
        if (points.size() < POINTS
                || points.get(0).size().doubleValue() <= MAX_EXPONENTIAL_SIZE
                || points.get(0).millis() >= points.get(1).millis()
                || Math.min(sizeStep(points, 1), sizeStep(points, 2)) < MIN_SIZE_STEP_FOR_BEND
                || slope(points, 2, start) <= MAX_BEND * slope(points, 1, start)) {
            return start;
        }
        long raised = start;
        long most =
                Math.min(MAX_WARM_UP_IN_STARTS * start + start, points.get(0).millis() - 1);
        while (raised < most && slope(points, 2, raised) > slope(points, 1, raised)) {
            raised++;
        }
        return raised;
    }

    /** Returns the exponent of the step that ends at this point. */
    private static double slope(List<Measurements.Point> points, int end, long start) {
        double timeStep = (double) (points.get(end).millis() - start)
                / (double) (points.get(end - 1).millis() - start);
        return Math.log(timeStep) / Math.log(sizeStep(points, end));
    }

    private static double sizeStep(List<Measurements.Point> points, int end) {
        return points.get(end).size().doubleValue() / points.get(end - 1).size().doubleValue();
    }

    private Measurements.Point last() {
        return points.get(points.size() - 1);
    }
}
