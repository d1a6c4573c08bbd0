package cp.primes;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/** A byte stands for 30 numbers, and its bits for the eight of them that 2, 3 and 5 do not divide. */
final class Wheel {
    static final int[] RESIDUES = {1, 7, 11, 13, 17, 19, 23, 29};

    /** Element r masks the bits of a word whose numbers, of its 240, are at most r. */
    static final long[] UP_TO = new long[240];

    /** Element r is the bit of r in a word, or 0 where it has none. */
    static final long[] BIT = new long[240];

    /** Element 8 * (p % 30) + b is the residue by which p is multiplied to land on bit b. */
    private static final int[] COFACTORS = new int[240];

    static {
        for (int bit = 0; bit < 64; bit++) {
            BIT[valueOf(bit)] = 1L << bit;
        }
        for (int r = 1; r < 240; r++) {
            UP_TO[r] = UP_TO[r - 1] | BIT[r];
        }
        for (int residue : RESIDUES) {
            for (int cofactor : RESIDUES) {
                COFACTORS[8 * residue + Long.bitCount(UP_TO[residue * cofactor % 30]) - 1] = cofactor;
            }
        }
    }

    private Wheel() {}

    static int valueOf(int bit) {
        return 30 * (bit >> 3) + RESIDUES[bit & 7];
    }

    /** A turn is p bytes with eight multiples. Crosses off each that starts before the end, and returns the next. */
    static int crossTurns(byte[] sieve, int p, int turn, int end) {
        int row = 8 * (p % 30);
        int at0 = p * COFACTORS[row] / 30;
        int at1 = p * COFACTORS[row + 1] / 30;
        int at2 = p * COFACTORS[row + 2] / 30;
        int at3 = p * COFACTORS[row + 3] / 30;
        int at4 = p * COFACTORS[row + 4] / 30;
        int at5 = p * COFACTORS[row + 5] / 30;
        int at6 = p * COFACTORS[row + 6] / 30;
        int at7 = p * COFACTORS[row + 7] / 30;
        for (; turn < end; turn += p) {
            sieve[turn + at0] &= ~1;
            sieve[turn + at1] &= ~2;
            sieve[turn + at2] &= ~4;
            sieve[turn + at3] &= ~8;
            sieve[turn + at4] &= ~16;
            sieve[turn + at5] &= ~32;
            sieve[turn + at6] &= ~64;
            sieve[turn + at7] &= 127;
        }
        return turn;
    }

    /** Crosses off the part of one turn that lies in [0, end). */
    static void crossPart(byte[] sieve, int p, int turn, int end) {
        for (int bit = 0, row = 8 * (p % 30); bit < 8; bit++) {
            long at = turn + (long) p * COFACTORS[row + bit] / 30;
            if (at >= 0 && at < end) {
                sieve[(int) at] &= (byte) ~(1 << bit);
            }
        }
    }

    static LongBuffer asWords(byte[] sieve) {
        return ByteBuffer.wrap(sieve).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    }
}
