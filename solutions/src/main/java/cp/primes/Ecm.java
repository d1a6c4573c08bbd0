package cp.primes;

import cp.math.Gcd;
import cp.math.Montgomery;

/**
 * Lenstra's elliptic-curve method on Montgomery curves, with points as (x : z). For factors above about 22 bits it
 * needs far fewer products than rho. Sums are left unreduced, which is safe only for a modulus below 2^61.
 */
final class Ecm {
    static final long LIMIT = 1L << 61;

    private static final int CURVES = 60;
    private static final int GIANT_STEP = 210;

    private final Montgomery field;
    private final long n;
    private final long inverse;

    /** The curve's constant, (A + 2) / 4. */
    private long shape;

    /** The result of the last operation on points. */
    private long x;

    private long z;

    private Ecm(long n) {
        field = new Montgomery(n);
        this.n = n;
        inverse = field.inverse;
    }

    /** A divisor of the odd composite n above 1; n itself on failure. */
    static long split(long n) {
        Ecm ecm = new Ecm(n);
        int smoothness = n < 1L << 52 ? 70 : n < 1L << 57 ? 120 : 170;
        long[] multipliers = multipliers(smoothness);
        int collisions = 0;
        for (int curve = 0; curve < CURVES && collisions < 3; curve++) {
            long divisor = ecm.tryCurve(6 + curve, multipliers, smoothness / 6);
            if (divisor == n) {
                collisions++;
            } else if (divisor > 1) {
                return divisor;
            }
        }
        return n;
    }

    /** All prime powers up to the bound, packed into longs; a zero ends them. */
    private static long[] multipliers(int bound) {
        long[] packed = new long[8];
        int last = 0;
        packed[0] = 1;
        for (int prime = 2; prime <= bound; prime++) {
            for (int power = MillerRabin.isPrime32(prime) ? prime : bound + 1; power <= bound; power *= prime) {
                if (packed[last] >= 1L << 55) {
                    packed[++last] = 1;
                }
                packed[last] *= prime;
            }
        }
        return packed;
    }

    /** Suyama's curves have an order that 12 divides. */
    private long tryCurve(int sigma, long[] multipliers, int giantSteps) {
        long u = (long) sigma * sigma - 5;
        long v = 4L * sigma;
        long denominator = 16 * u * u * u * v % n;
        long reciprocal = Gcd.inverse(denominator, n);
        if (reciprocal == 0) {
            return Gcd.binary(denominator, n);
        }
        shape = times(field.toForm((v - u) * (v - u) * (v - u) * (3 * u + v)), field.toForm(reciprocal));
        // Only the ratio matters, so neither needs converting.
        x = u * u * u % n;
        z = v * v * v % n;
        for (int i = 0; multipliers[i] != 0; i++) {
            scale(multipliers[i]);
        }
        long divisor = Gcd.binary(Math.abs(z), n);
        return divisor > 1 ? divisor : Gcd.binary(Math.abs(secondStage(giantSteps)), n);
    }

    /** Catches an order with one larger prime, 210 i + j or 210 i - j, where the points 210 i Q and j Q share an x. */
    private long secondStage(int giantSteps) {
        long[] babyX = new long[GIANT_STEP / 2 + 1];
        long[] babyZ = new long[babyX.length];
        babyX[1] = x;
        babyZ[1] = z;
        twice(x, z);
        long doubleX = x;
        long doubleZ = z;
        for (int j = 3; j < babyX.length; j += 2) {
            add(babyX[j - 2], babyZ[j - 2], doubleX, doubleZ, babyX[Math.abs(j - 4)], babyZ[Math.abs(j - 4)]);
            babyX[j] = x;
            babyZ[j] = z;
        }
        int babies = 0;
        for (int j = 1; j < babyX.length; j += 2) {
            if (j % 3 != 0 && j % 5 != 0 && j % 7 != 0) {
                babyX[babies] = babyX[j];
                babyZ[babies++] = babyZ[j];
            }
        }
        twice(x, z);
        long stepX = x;
        long stepZ = z;
        long previousX = x;
        long previousZ = z;
        long product = 1;
        for (int i = 1; i <= giantSteps; i++) {
            product = times(product, differences(babyX, babyZ, babies));
            long currentX = x;
            long currentZ = z;
            if (i == 1) {
                twice(x, z);
            } else {
                add(x, z, stepX, stepZ, previousX, previousZ);
            }
            previousX = currentX;
            previousZ = currentZ;
        }
        return product;
    }

    private long differences(long[] babyX, long[] babyZ, int babies) {
        long product = 1;
        for (int j = 0; j < babies; j++) {
            product = times(product, times(x, babyZ[j]) - times(z, babyX[j]));
        }
        return product;
    }

    /** Montgomery's ladder: it holds kP and (k + 1)P, and swaps them by a mask instead of a branch. */
    private void scale(long factor) {
        long baseX = x;
        long baseZ = z;
        long otherX = x;
        long otherZ = z;
        twice(x, z);
        long swaps = factor ^ (factor >>> 1);
        for (int bit = 62 - Long.numberOfLeadingZeros(factor); bit >= 0; bit--) {
            long mask = -(swaps >>> bit & 1);
            long chosenX = x ^ ((x ^ otherX) & mask);
            long chosenZ = z ^ ((z ^ otherZ) & mask);
            add(x, z, otherX, otherZ, baseX, baseZ);
            otherX = x;
            otherZ = z;
            twice(chosenX, chosenZ);
        }
        if ((factor & 1) == 1) {
            x = otherX;
            z = otherZ;
        }
    }

    private void twice(long pointX, long pointZ) {
        long sum = times(pointX + pointZ, pointX + pointZ);
        long difference = times(pointX - pointZ, pointX - pointZ);
        x = times(sum, difference);
        z = times(sum - difference, difference + times(shape, sum - difference));
    }

    /** The sum of two points whose difference is known. */
    private void add(long firstX, long firstZ, long secondX, long secondZ, long gapX, long gapZ) {
        long left = times(firstX - firstZ, secondX + secondZ);
        long right = times(firstX + firstZ, secondX - secondZ);
        x = times(gapZ, times(left + right, left + right));
        z = times(gapX, times(left - right, left - right));
    }

    private long times(long a, long b) {
        return Montgomery.multiply(a, b, n, inverse);
    }
}
