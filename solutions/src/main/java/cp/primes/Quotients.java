package cp.primes;

import cp.math.Roots;

/** A number for each value of n / k, of which there are about 2 sqrt n. */
final class Quotients {
    final long n;
    final int root;

    /** Element v belongs to the value v, up to the root. */
    final long[] small;

    /** Element k belongs to the value n / k, for k from 1 to the root. */
    final long[] large;

    Quotients(long n) {
        this.n = n;
        root = (int) Roots.sqrt(n);
        small = new long[root + 1];
        large = new long[root + 1];
    }
}
