package cp.primes;

/**
 * A byte stands for 30 numbers, and its bits for the eight of them that 2, 3 and 5 do not divide.
 *
 * <p>So an int stands for 120 and a word for 240. The multiples of a prime fall on the same bits again and again, so
 * the masks are constants.
 */
final class Wheel {
    static final int[] RESIDUES = {1, 7, 11, 13, 17, 19, 23, 29};

    /** Element b is the number, of a word's 240, for which bit b stands. */
    static final int[] VALUES = new int[64];

    /** Element r masks the bits of a word whose numbers, of its 240, are at most r. */
    static final long[] UP_TO = new long[240];

    /** Element r is the bit of r in a word, or 0 where it has none. */
    static final long[] BIT = new long[240];

    /** Element 8 * (p % 120) + b says where the chain of bit b starts in a turn, in units of p / 2^32, rounded up. */
    private static final long[] STARTS = new long[8 * 120];

    static {
        for (int bit = 0; bit < 64; bit++) {
            VALUES[bit] = 30 * (bit / 8) + RESIDUES[bit % 8];
            BIT[VALUES[bit]] = 1L << bit;
        }
        for (int r = 1; r < 240; r++) {
            UP_TO[r] = UP_TO[r - 1] | BIT[r];
        }
        for (int i = 0; i < 32; i++) {
            int residue = VALUES[i];
            for (int bit = 0; bit < 8; bit++) {
                // Modulo 120, the cube of a residue is its inverse.
                int cofactor = residue * residue * residue * RESIDUES[bit] % 120;
                // A chain that runs backwards starts late enough to stay within its turn.
                cofactor += residue % 4 == 3 && cofactor < 90 ? 120 : 0;
                STARTS[8 * residue + bit] = ((long) cofactor << 32) / 120 + 1;
            }
        }
    }

    private Wheel() {}

    /**
     * A turn is 32 multiples of p, one on each bit of an int, and the next lies p ints further.
     *
     * <p>Crosses off each turn that starts before the end, and returns the next. A turn reaches less than 7p / 4 ints
     * beyond its start, and misses some multiples in the first 3p / 4, which belong to the turn before.
     */
    static int crossTurns(int[] sieve, int p, int turn, int end) {
        int row = 8 * (p % 120);
        int link = link(p);
        int at0 = chainStart(p, row);
        int at1 = chainStart(p, row + 1);
        int at2 = chainStart(p, row + 2);
        int at3 = chainStart(p, row + 3);
        int at4 = chainStart(p, row + 4);
        int at5 = chainStart(p, row + 5);
        int at6 = chainStart(p, row + 6);
        int at7 = chainStart(p, row + 7);
        for (; turn < end; turn += p) {
            crossChain(sieve, turn + at0, link, 1);
            crossChain(sieve, turn + at1, link, 2);
            crossChain(sieve, turn + at2, link, 4);
            crossChain(sieve, turn + at3, link, 8);
            crossChain(sieve, turn + at4, link, 16);
            crossChain(sieve, turn + at5, link, 32);
            crossChain(sieve, turn + at6, link, 64);
            crossChain(sieve, turn + at7, link, 128);
        }
        return turn;
    }

    /** The word whose halves are the ints from that index on. */
    static long wordAt(int[] sieve, int index) {
        return (sieve[index] & 0xFFFFFFFFL) | (long) sieve[index + 1] << 32;
    }

    /** Where in a turn the chain of bit b starts; the index is 8 * (p % 120) + b. */
    static int chainStart(int p, int index) {
        return (int) ((p * STARTS[index]) >> 32);
    }

    /** The ints from one multiple of a chain to the next, which lies 30p further on or 30p back. */
    static int link(int p) {
        return (p >> 2) ^ -((p >> 1) & 1);
    }

    /** The same bit in each byte of an int. On ints and with constant masks, the JVM needs one instruction for each. */
    private static void crossChain(int[] sieve, int at, int link, int bit) {
        sieve[at] &= ~bit;
        sieve[at += link] &= ~(bit << 8);
        sieve[at += link] &= ~(bit << 16);
        sieve[at + link] &= ~(bit << 24);
    }
}
