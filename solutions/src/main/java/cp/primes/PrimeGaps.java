package cp.primes;

import cp.math.Bounds;

/**
 * The widest gap between primes, and pairs of primes at a given distance, such as twins.
 *
 * <p>Range: as SegmentedSieve; distances up to 10^6.
 *
 * <p>Cost: one pass of the segmented sieve: 55 MB near 10^16, and 8 MB more for the largest distance.
 *
 * <p>Tested: against a naive search, and on published counts of twins.
 *
 * <p>Topic: Sieves.
 *
 * <p>Paste only: it needs SegmentedSieve.
 */
public final class PrimeGaps {
    private PrimeGaps() {}

    /**
     * The first two neighbouring primes in [low, high] that lie furthest apart; empty if there are not two.
     *
     * <p>Range: up to 10^16. Cost: one pass of the sieve.
     *
     * <pre>PrimeGaps.widest(1, 100) == [89, 97]</pre>
     */
    public static long[] widest(long low, long high) {
        final long[] best = new long[2];
        SegmentedSieve.forEach(low, high, new SegmentedSieve.Visitor() {
            private long previous;

            @SuppressWarnings("MissingOverride") // Java 5 forbids it on an interface's method.
            public void visit(long prime) {
                if (previous > 0 && prime - previous > best[1] - best[0]) {
                    best[0] = previous;
                    best[1] = prime;
                }
                previous = prime;
            }
        });
        return best[0] == 0 ? new long[0] : best;
    }

    /**
     * Visits each p for which p and p + distance are primes in [low, high], and returns how many there are.
     *
     * <p>Range: up to 10^16; distances to 10^6. Cost: one pass of the sieve.
     *
     * <pre>{@code
     * PrimeGaps.forEachPair(1, 10, 2, p -> out.println(p)) == 2
     * // output: 3
     * // output: 5
     * }</pre>
     */
    public static long forEachPair(long low, long high, final int distance, final SegmentedSieve.Visitor visitor) {
        Bounds.require("distance", distance, 1, 1000000);
        final long[] recent = new long[Integer.highestOneBit(distance) * 2];
        final long[] pairs = {0};
        SegmentedSieve.forEach(low, high, new SegmentedSieve.Visitor() {
            @SuppressWarnings("MissingOverride") // Java 5 forbids it on an interface's method.
            public void visit(long prime) {
                long partner = prime - distance;
                if (partner > 0 && recent[(int) partner & (recent.length - 1)] == partner) {
                    pairs[0]++;
                    visitor.visit(partner);
                }
                recent[(int) prime & (recent.length - 1)] = prime;
            }
        });
        return pairs[0];
    }

    /**
     * How many pairs of primes in [low, high] lie that far apart; the distance 2 counts twins.
     *
     * <p>Range: up to 10^16; distances to 10^6. Cost: one pass of the sieve.
     *
     * <pre>PrimeGaps.countPairs(1, 100, 2) == 8</pre>
     */
    public static long countPairs(long low, long high, int distance) {
        return forEachPair(low, high, distance, new SegmentedSieve.Visitor() {
            @SuppressWarnings("MissingOverride") // Java 5 forbids it on an interface's method.
            public void visit(long prime) {}
        });
    }
}
