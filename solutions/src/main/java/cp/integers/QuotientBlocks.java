package cp.integers;

import cp.math.Bounds;

/**
 * Walks the divisors from 1 to n in blocks that share the quotient n / d, of which there are at most 2 sqrt n.
 *
 * <p>Range: 0 to 2^63 - 1.
 *
 * <p>Cost: O(1) a block.
 *
 * <p>Source: Dirichlet's hyperbola.
 *
 * <p>Tested: on all small n against every quotient.
 *
 * <p>Topic: Sums.
 */
public final class QuotientBlocks {
    private final long n;
    private long first;
    private long last;
    private long quotient;

    /**
     * A walk that stands before the first block.
     *
     * <p>Range: 0 to 2^63 - 1. Cost: O(1).
     *
     * <pre>
     * long sum = 0;
     * for (QuotientBlocks block = new QuotientBlocks(10); block.next(); ) {
     *     sum += block.quotient() * (block.last() - block.first() + 1);
     * }
     * sum == 27
     * </pre>
     */
    public QuotientBlocks(long n) {
        Bounds.require("n", n, 0, Long.MAX_VALUE);
        this.n = n;
    }

    /**
     * Moves to the next block, whose quotient is smaller; false if there is none.
     *
     * <p>Range: any time. Cost: O(1).
     *
     * <pre>new QuotientBlocks(0).next() == false</pre>
     */
    public boolean next() {
        if (last == n) {
            return false;
        }
        first = last + 1;
        quotient = n / first;
        last = n / quotient;
        return true;
    }

    /**
     * The least d of this block.
     *
     * <p>Range: 0 before the first block. Cost: O(1).
     *
     * <pre>
     * QuotientBlocks block = new QuotientBlocks(10);
     * while (block.next()) {}
     * block.first() == 6
     * </pre>
     */
    public long first() {
        return first;
    }

    /**
     * The greatest d of this block.
     *
     * <p>Range: 0 before the first block. Cost: O(1).
     *
     * <pre>
     * QuotientBlocks block = new QuotientBlocks(10);
     * while (block.next()) {}
     * block.last() == 10
     * </pre>
     */
    public long last() {
        return last;
    }

    /**
     * The value of n / d in this block.
     *
     * <p>Range: 0 before the first block. Cost: O(1).
     *
     * <pre>
     * QuotientBlocks block = new QuotientBlocks(10);
     * block.next() == true
     * block.quotient() == 10
     * </pre>
     */
    public long quotient() {
        return quotient;
    }
}
