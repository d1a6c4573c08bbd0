package cp.divisors;

import cp.math.Bounds;
import cp.math.Roots;

/**
 * The count and the sum of the divisors, of one number and of all up to n.
 *
 * <p>Range: one number to 2^63 - 1, its sum to 10^18; tables to 10^8.
 *
 * <p>Cost: that of factoring; O(n log log n) for a table.
 *
 * <p>Tested: against every divisor of all small numbers, and on the numbers with the most divisors.
 *
 * <p>Topic: Divisors.
 *
 * <p>Table: The most divisors of a number up to n.
 *
 * <pre>
 * n | divisors | the least such number
 * 10^3 | 32 | 840
 * 10^4 | 64 | 7560
 * 10^5 | 128 | 83160
 * 10^6 | 240 | 720720
 * 10^7 | 448 | 8648640
 * 10^8 | 768 | 73513440
 * 10^9 | 1344 | 735134400
 * 10^12 | 6720 | 963761198400
 * 10^15 | 26880 | 866421317361600
 * 10^18 | 103680 | 897612484786617600
 * </pre>
 */
public final class Divisors {
    private static final int LARGEST_TABLE = 100000000;

    private Divisors() {}

    /**
     * The number of divisors of n: the product of each exponent plus 1.
     *
     * <p>Range: 1 to 2^63 - 1. Cost: that of factoring n.
     *
     * <pre>Divisors.count(12) == 6</pre>
     */
    public static int count(long n) {
        PrimePowers factors = new PrimePowers(n);
        int count = 1;
        for (int i = 0; i < factors.count(); i++) {
            count *= factors.exponent(i) + 1;
        }
        return count;
    }

    /**
     * The sum of the divisors of n: the product of 1 + p + ... + p^e over its prime powers.
     *
     * <p>Range: 1 to 10^18. Cost: that of factoring n.
     *
     * <pre>Divisors.sum(12) == 28</pre>
     */
    public static long sum(long n) {
        Bounds.require("n", n, 1, 1000000000000000000L);
        PrimePowers factors = new PrimePowers(n);
        long sum = 1;
        for (int i = 0; i < factors.count(); i++) {
            sum *= factors.power(i) + (factors.power(i) - 1) / (factors.prime(i) - 1);
        }
        return sum;
    }

    /**
     * Element i is the number of divisors of i; element 0 is 0.
     *
     * <p>Range: 0 to 10^8. Cost: O(n log log n) time and 8n bytes.
     *
     * <pre>Divisors.countTable(6) == [0, 1, 2, 2, 3, 2, 4]</pre>
     */
    public static long[] countTable(int n) {
        return table(n, false);
    }

    /**
     * Element i is the sum of the divisors of i; element 0 is 0.
     *
     * <p>Range: 0 to 10^8. Cost: O(n log log n) time and 8n bytes.
     *
     * <pre>Divisors.sumTable(6) == [0, 1, 3, 4, 7, 6, 12]</pre>
     */
    public static long[] sumTable(int n) {
        return table(n, true);
    }

    /**
     * The numbers of divisors of 1 to n, added up: the pairs with a product up to n, of which one factor is at most
     * sqrt n.
     *
     * <p>Range: 0 to 10^17. Cost: O(sqrt n).
     *
     * <pre>Divisors.totalCount(6) == 14</pre>
     */
    public static long totalCount(long n) {
        Bounds.require("n", n, 0, 100000000000000000L);
        long root = Roots.sqrt(n);
        long pairs = 0;
        for (long factor = 1; factor <= root; factor++) {
            pairs += n / factor;
        }
        return 2 * pairs - root * root;
    }

    private static long[] table(int n, boolean ofSums) {
        Bounds.require("n", n, 0, LARGEST_TABLE);
        long[] table = new long[n + 1];
        for (int i = 1; i <= n; i++) {
            table[i] = ofSums ? i : 1;
        }
        DivisorTransform.sumOverDivisors(table);
        return table;
    }
}
