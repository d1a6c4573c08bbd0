package primejudge.spec.model;

import java.util.BitSet;

/** A hash set without boxing, for the million values of a permutation. */
public final class LongSet {
    /** Values from 0 up to this are kept as bits, which fit the processor's cache. In a slot, 0 means empty. */
    private static final int SMALL_LIMIT = 1 << 21;

    private final BitSet small = new BitSet();
    private long[] slots = new long[16];
    private int size;

    public boolean contains(long value) {
        return isSmall(value) ? small.get((int) value) : slots[find(slots, value)] != 0;
    }

    /** Returns whether it was new. */
    public boolean add(long value) {
        if (isSmall(value)) {
            boolean isNew = !small.get((int) value);
            small.set((int) value);
            return isNew;
        }
        int slot = find(slots, value);
        if (slots[slot] != 0) {
            return false;
        }
        slots[slot] = value;
        if (++size * 2 > slots.length) {
            long[] larger = new long[slots.length * 4];
            for (long kept : slots) {
                if (kept != 0) {
                    larger[find(larger, kept)] = kept;
                }
            }
            slots = larger;
        }
        return true;
    }

    /** The finaliser of SplitMix64: a bijection that spreads every bit over all others. */
    public static long mix(long value) {
        long mixed = value + 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    public static long hash(byte[] bytes) {
        long hash = bytes.length;
        for (byte next : bytes) {
            hash = (hash ^ next) * 0x100000001B3L + (hash >>> 29);
        }
        return mix(hash);
    }

    private static boolean isSmall(long value) {
        return value >= 0 && value < SMALL_LIMIT;
    }

    private static int find(long[] slots, long value) {
        int slot = (int) mix(value) & (slots.length - 1);
        while (slots[slot] != 0 && slots[slot] != value) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
