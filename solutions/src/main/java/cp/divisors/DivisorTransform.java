package cp.divisors;

import cp.primes.Eratosthenes;

/**
 * Sums over divisors and over multiples, and their Moebius inverses, in place. Each is a prefix sum along one prime
 * after another. Transform two arrays, multiply them term by term and undo the transform: sums over multiples give the
 * gcd convolution, and sums over divisors the lcm convolution.
 *
 * <p>Range: element 0 is left alone; a sum that outgrows a long is refused. For a modulus, reduce afterwards.
 *
 * <p>Cost: O(n log log n).
 *
 * <p>Source: Yates's method, on the lattice of divisors.
 *
 * <p>Tested: against the definitions, on seeded arrays.
 *
 * <p>Topic: Divisors.
 */
public final class DivisorTransform {
    private DivisorTransform() {}

    /**
     * Element i becomes the sum of the elements at the divisors of i.
     *
     * <p>Range: sums that fit a long. Cost: O(n log log n).
     *
     * <pre>
     * long[] values = {0, 1, 1, 1, 1};
     * DivisorTransform.sumOverDivisors(values);
     * values == [0, 1, 2, 2, 3]
     * </pre>
     */
    public static void sumOverDivisors(long[] values) {
        for (int p : primesFor(values)) {
            for (int i = 1, last = (values.length - 1) / p; i <= last; i++) {
                values[i * p] = add(values[i * p], values[i]);
            }
        }
    }

    /**
     * The inverse of sumOverDivisors.
     *
     * <p>Range: differences that fit a long. Cost: O(n log log n).
     *
     * <pre>
     * long[] values = {0, 1, 2, 3, 4};
     * DivisorTransform.undoOverDivisors(values);
     * values == [0, 1, 1, 2, 2]
     * </pre>
     */
    public static void undoOverDivisors(long[] values) {
        for (int p : primesFor(values)) {
            for (int i = (values.length - 1) / p; i >= 1; i--) {
                values[i * p] = subtract(values[i * p], values[i]);
            }
        }
    }

    /**
     * Element i becomes the sum of the elements at the multiples of i.
     *
     * <p>Range: sums that fit a long. Cost: O(n log log n).
     *
     * <pre>
     * long[] values = {0, 1, 1, 1, 1};
     * DivisorTransform.sumOverMultiples(values);
     * values == [0, 4, 2, 1, 1]
     * </pre>
     */
    public static void sumOverMultiples(long[] values) {
        for (int p : primesFor(values)) {
            for (int i = (values.length - 1) / p; i >= 1; i--) {
                values[i] = add(values[i], values[i * p]);
            }
        }
    }

    /**
     * The inverse of sumOverMultiples.
     *
     * <p>Range: differences that fit a long. Cost: O(n log log n).
     *
     * <pre>
     * long[] values = {0, 4, 2, 1, 1};
     * DivisorTransform.undoOverMultiples(values);
     * values == [0, 1, 1, 1, 1]
     * </pre>
     */
    public static void undoOverMultiples(long[] values) {
        for (int p : primesFor(values)) {
            for (int i = 1, last = (values.length - 1) / p; i <= last; i++) {
                values[i] = subtract(values[i], values[i * p]);
            }
        }
    }

    private static int[] primesFor(long[] values) {
        return Eratosthenes.primes(Math.max(0, values.length - 1));
    }

    private static long add(long a, long b) {
        return checked(a + b, (a ^ (a + b)) & ~(a ^ b));
    }

    private static long subtract(long a, long b) {
        return checked(a - b, (a ^ (a - b)) & (a ^ b));
    }

    private static long checked(long result, long overflowSign) {
        if (overflowSign < 0) {
            throw new IllegalArgumentException("every sum must fit a long");
        }
        return result;
    }
}
