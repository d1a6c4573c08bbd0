package cp.primes;

import cp.math.Roots;

/** The values n / i, of which there are about 2 sqrt n, numbered in ascending order from 0. */
final class Quotients {
    private final long n;
    final int root;
    final long[] values;

    Quotients(long n) {
        this.n = n;
        root = (int) Roots.sqrt(n);
        values = new long[2 * root + (n / root == root ? 0 : 1)];
        for (int i = 1; i <= root; i++) {
            values[i] = i;
            values[values.length - i] = n / i;
        }
    }

    int indexOf(long value) {
        return (int) (value <= root ? value : values.length - n / value);
    }

    /** The index of values[index] / divisor, in one division. */
    int indexOfQuotient(int index, int divisor) {
        long denominator = (long) (values.length - index) * divisor;
        return (int) (denominator <= root ? values.length - denominator : values[index] / divisor);
    }
}
