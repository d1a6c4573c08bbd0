package cp.primes;

import cp.math.Gcd;
import cp.math.Montgomery;

/**
 * Lenstra's elliptic-curve method on Montgomery curves, with points as (x : z). Modulo a prime factor p a curve has
 * about p points. If that number has only small factors, multiplying a point by all of them makes p divide z. A second
 * stage allows one larger factor. The first curves have low bounds, since most numbers have a small factor.
 *
 * <p>Below 2^61 a sum of residues may go into a product as it is. From there on each term is first brought into [0, n),
 * and a sum loses n. Products are spelled out, because the JVM's first compiler would not inline a shorthand.
 */
final class Ecm {
    private static final long WIDE_FROM = 1L << 61;
    private static final int FIRST_SIGMA = 6;
    private static final int CURVES = 80;

    /** Element i is the least number for which the plan of level i + 1 pays. */
    private static final long[] LEVEL_FROM = {1L << 43, 1L << 53, 1L << 61};

    private final long n;
    private final long inverse;

    /** n if that is wide, else 0. */
    private final long excess;

    /** 2^128 modulo n: a product with it takes a number into Montgomery's form. */
    private final long toForm;

    private final long[] xs = new long[EcmPlan.SLOTS];
    private final long[] zs = new long[EcmPlan.SLOTS];

    /** The curve's constant, (A + 2) / 4. */
    private long shape;

    /** The ladder's two points, which differ by (startX : 1). The next step doubles the first. */
    private long x;

    private long z;
    private long otherX;
    private long otherZ;
    private long startX;

    private Ecm(long n) {
        Montgomery field = new Montgomery(n);
        this.n = n;
        inverse = field.inverse;
        excess = n < WIDE_FROM ? 0 : n;
        toForm = field.toForm(field.one);
    }

    /** A divisor of the odd composite n above 1; n itself on failure, as when a curve finds all factors at once. */
    static long split(long n) {
        Ecm ecm = new Ecm(n);
        int level = 0;
        long divisor = 1;
        for (int curve = 0; curve < CURVES && divisor == 1; curve++) {
            divisor = ecm.tryCurve(FIRST_SIGMA + curve, EcmPlan.of(level));
            if (divisor == n && level > 0) {
                divisor = 1;
                level--;
            } else if (level < LEVEL_FROM.length && n >= LEVEL_FROM[level]) {
                level++;
            }
        }
        return divisor == 1 ? n : divisor;
    }

    private long tryCurve(int sigma, EcmPlan plan) {
        chooseCurve(sigma);
        climb(plan.swaps);
        long firstStage = z;
        long divisor = Gcd.binary(Math.abs(secondStage(plan)), n);
        long earlier = divisor == n ? Gcd.binary(Math.abs(firstStage), n) : 1;
        return earlier > 1 ? earlier : divisor;
    }

    /** Suyama's curves, whose number of points 12 divides. The ladder starts from the neutral point, (1 : 0). */
    private void chooseCurve(long sigma) {
        long u = sigma * sigma - 5;
        long v = 4 * sigma;
        long reciprocal = times(Gcd.inverse(4 * u * v, n), toForm);
        long cube = times(times(reciprocal, reciprocal), reciprocal);
        long ratio = times(times(4 * u * u, toForm), reciprocal);
        shape = times(times((v - u) * (v - u) * (v - u) * (3 * u + v), toForm), times(times(4 * v * v, toForm), cube));
        startX = times(times(ratio, ratio), ratio);
        x = 1;
        z = 0;
        otherX = startX;
        otherZ = times(1, toForm);
    }

    private void climb(byte[] swaps) {
        for (int i = swaps.length - 1; i >= 0; i--) {
            step(swaps[i]);
        }
    }

    /** Doubles one of the ladder's points and adds the two. A mask chooses, since a branch could not be predicted. */
    private void step(long swap) {
        long n = this.n;
        long inverse = this.inverse;
        long plus = x - excess + z;
        long minus = x - z;
        long otherPlus = otherX - excess + otherZ;
        long otherMinus = otherX - otherZ;
        long left = Montgomery.multiply(minus, otherPlus, n, inverse);
        long right = Montgomery.multiply(plus, otherMinus, n, inverse);
        plus ^= (plus ^ otherPlus) & swap;
        minus ^= (minus ^ otherMinus) & swap;
        plus = Montgomery.multiply(plus, plus, n, inverse);
        minus = Montgomery.multiply(minus, minus, n, inverse);
        if (excess != 0) {
            left += n & (left >> 63);
            right += n & (right >> 63);
            plus += n & (plus >> 63);
            minus += n & (minus >> 63);
        }
        long scaled = Montgomery.multiply(shape, plus - minus, n, inverse);
        otherZ = Montgomery.multiply(startX, Montgomery.multiply(left - right, left - right, n, inverse), n, inverse);
        otherX = Montgomery.multiply(left - excess + right, left - excess + right, n, inverse);
        x = Montgomery.multiply(plus, minus, n, inverse);
        if (excess != 0) {
            scaled += (n & (scaled >> 63)) - n;
        }
        z = Montgomery.multiply(plus - minus, minus + scaled, n, inverse);
        if (excess != 0) {
            x += n & (x >> 63);
            z += n & (z >> 63);
            otherX += n & (otherX >> 63);
            otherZ += n & (otherZ >> 63);
        }
    }

    /** If the point's order is a giant step plus or minus a baby step, those two multiples of it share their x. */
    private long secondStage(EcmPlan plan) {
        xs[0] = x;
        zs[0] = z;
        byte[] sums = plan.sums;
        for (int i = 0; i < sums.length; i += 4) {
            if (sums[i + 1] == sums[i + 2]) {
                twice(sums[i], sums[i + 1]);
            } else {
                add(sums[i], sums[i + 1], sums[i + 2], sums[i + 3]);
            }
        }
        scaleToOneZ(plan.compared);
        return differences(plan.pairs);
    }

    /** Multiplies each x by every z but its own, after which a comparison needs no product. */
    private void scaleToOneZ(int end) {
        long before = 1;
        long after = 1;
        for (int i = 0, j = end - 1; i < end; i++, j--) {
            xs[i] = lift(Montgomery.multiply(before, xs[i], n, inverse));
            before = Montgomery.multiply(before, zs[i], n, inverse);
            xs[j] = lift(Montgomery.multiply(after, xs[j], n, inverse));
            after = Montgomery.multiply(after, zs[j], n, inverse);
        }
    }

    /** Four products grow side by side, so that the multiplier never waits. */
    private long differences(byte[] pairs) {
        long first = 1;
        long second = 1;
        long third = 1;
        long fourth = 1;
        for (int i = 0; i < pairs.length; i += 2) {
            long product = Montgomery.multiply(first, xs[pairs[i]] - xs[pairs[i + 1]], n, inverse);
            first = second;
            second = third;
            third = fourth;
            fourth = product;
        }
        return times(times(first, second), times(third, fourth));
    }

    private void twice(int target, int point) {
        long plus = xs[point] - excess + zs[point];
        long minus = xs[point] - zs[point];
        plus = times(plus, plus);
        minus = times(minus, minus);
        xs[target] = times(plus, minus);
        zs[target] = times(plus - minus, minus - excess + times(shape, plus - minus));
    }

    /** The sum of two points whose difference, the gap, is known. */
    private void add(int target, int first, int second, int gap) {
        long left = lift(Montgomery.multiply(xs[first] - zs[first], xs[second] - excess + zs[second], n, inverse));
        long right = lift(Montgomery.multiply(xs[first] - excess + zs[first], xs[second] - zs[second], n, inverse));
        long plus = Montgomery.multiply(left - excess + right, left - excess + right, n, inverse);
        long minus = Montgomery.multiply(left - right, left - right, n, inverse);
        xs[target] = lift(Montgomery.multiply(zs[gap], plus, n, inverse));
        zs[target] = lift(Montgomery.multiply(xs[gap], minus, n, inverse));
    }

    private long times(long a, long b) {
        return lift(Montgomery.multiply(a, b, n, inverse));
    }

    private long lift(long residue) {
        return ((residue >> 63) & excess) + residue;
    }
}
