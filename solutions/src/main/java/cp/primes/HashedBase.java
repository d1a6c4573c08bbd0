package cp.primes;

import cp.math.Montgomery;

/**
 * One strong test settles an int, if a hash of the number picks the base. The hash and the bases are those of Forisek
 * and Jancina, "Fast Primality Testing for Integers That Fit into a Machine Word". Residues are held as x * 2^32.
 */
final class HashedBase {
    private static final long HASH_MULTIPLIER = 0x45D9F3B;
    private static final char[] BASES = {
        15591, 2018, 166, 7429, 8064, 16045, 10503, 4399, 1949, 1295, 2776, 3620, 560, 3128, 5212, 2657, 2300, 2021,
        4652, 1471, 9336, 4018, 2398, 20462, 10277, 8028, 2213, 6219, 620, 3763, 4852, 5012, 3185, 1333, 6227, 5298,
        1074, 2391, 5113, 7061, 803, 1269, 3875, 422, 751, 580, 4729, 10239, 746, 2951, 556, 2206, 3778, 481, 1522,
        3476, 481, 2487, 3266, 5633, 488, 3373, 6441, 3344, 17, 15105, 1490, 4154, 2036, 1882, 1813, 467, 3307, 14042,
        6371, 658, 1005, 903, 737, 1887, 7447, 1888, 2848, 1784, 7559, 3400, 951, 13969, 4304, 177, 41, 19875, 3110,
        13221, 8726, 571, 7043, 6943, 1199, 352, 6435, 165, 1169, 3315, 978, 233, 3003, 2562, 2994, 10587, 10030, 2377,
        1902, 5354, 4447, 1555, 263, 27027, 2283, 305, 669, 1912, 601, 6186, 429, 1930, 14873, 1784, 1661, 524, 3577,
        236, 2360, 6146, 2850, 55637, 1753, 4178, 8466, 222, 2579, 2743, 2031, 2226, 2276, 374, 2132, 813, 23788, 1610,
        4422, 5159, 1725, 3597, 3366, 14336, 579, 165, 1375, 10018, 12616, 9816, 1371, 536, 1867, 10864, 857, 2206,
        5788, 434, 8085, 17618, 727, 3639, 1595, 4944, 2129, 2029, 8195, 8344, 6232, 9183, 8126, 1870, 3296, 7455, 8947,
        25017, 541, 19115, 368, 566, 5674, 411, 522, 1027, 8215, 2050, 6544, 10049, 614, 774, 2333, 3007, 35201, 4706,
        1152, 1785, 1028, 1540, 3743, 493, 4474, 2521, 26845, 8354, 864, 18915, 5465, 2447, 42, 4511, 1660, 166, 1249,
        6259, 2553, 304, 272, 7286, 73, 6554, 899, 2816, 5197, 13330, 7054, 2818, 3199, 811, 922, 350, 7514, 4452, 3449,
        2663, 4708, 418, 1621, 1171, 3471, 88, 11345, 412, 1559, 194
    };

    private HashedBase() {}

    /** For n above 121 with no factor up to 7. */
    static boolean isPrime(int n) {
        long hash = ((n >> 16) ^ n) * HASH_MULTIPLIER;
        hash = ((hash >> 16) ^ hash) * HASH_MULTIPLIER;
        long inverse = Montgomery.inverseOf(n);
        long one = (1L << 32) % n;
        long base = ((long) BASES[(int) ((hash >> 16) ^ hash) & (BASES.length - 1)] << 32) % n;
        int twos = Integer.numberOfTrailingZeros(n - 1);
        long power = oddPower(base, n >> twos, one, n, inverse);
        // Each residue has a positive and a negative form, so a product is 0 just where the residue is met.
        long misses = (power - one) * (power - one + n);
        while (misses != 0 && twos-- > 0) {
            misses = (power + one) * (power + one - n);
            power = reduce(power * power, (int) (power * power * inverse), n);
        }
        return misses == 0;
    }

    /** Beside the square goes the square over n modulo 2^32, which takes a product out of each step's longest chain. */
    private static long oddPower(long base, int exponent, long one, long n, long inverse) {
        long power = base;
        long square = base;
        int squareOverN = (int) (base * inverse);
        int oneOverN = (int) (one * inverse);
        for (int zeros = Integer.numberOfLeadingZeros(exponent); zeros < 31; zeros++) {
            exponent >>= 1;
            long product = square * square;
            int quotient = (int) square * squareOverN;
            square = reduce(product, quotient, n);
            squareOverN = (int) ((product * inverse - quotient) >> 32);
            // Multiplying by 1 costs less than a branch that cannot be predicted.
            int set = -(exponent & 1);
            quotient = (int) power * (oneOverN ^ ((oneOverN ^ squareOverN) & set));
            power = reduce(power * (one ^ ((one ^ square) & set)), quotient, n);
        }
        return power;
    }

    /** Divides the product by 2^32 modulo n, into (-n, n), given the product over n modulo 2^32. */
    private static long reduce(long product, int quotient, long n) {
        return (product - quotient * n) >> 32;
    }
}
