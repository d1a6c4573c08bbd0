package cp.sorting;

import java.util.Arrays;

/**
 * Sorts primitive arrays a byte at a time, lowest first. It compares nothing, so no input is slow, whereas Arrays.sort
 * before Java 14 is a quicksort that a prepared test makes quadratic.
 *
 * <p>Range: any array of int, long or double.
 *
 * <p>Cost: O(n) time, and a second array.
 *
 * <p>Source: Seward.
 *
 * <p>Tested: against Arrays.sort, on seeded arrays of every width and on the extreme values.
 *
 * <p>Topic: Sorting.
 */
public final class RadixSort {
    /** Up to this length even a quadratic sort beats clearing the counters. */
    private static final int SHORT = 100;

    private RadixSort() {}

    /**
     * Ascending, in place.
     *
     * <p>Range: any array. Cost: O(n) time and 4n bytes.
     *
     * <pre>
     * int[] values = {3, -1, 2};
     * RadixSort.sort(values);
     * values == [-1, 2, 3]
     * </pre>
     */
    public static void sort(int[] values) {
        if (values.length <= SHORT) {
            Arrays.sort(values);
            return;
        }
        int[] spare = new int[values.length];
        for (int shift = 0; shift < 32; shift += 16) {
            distribute(values, spare, shift);
            distribute(spare, values, shift + 8);
        }
    }

    /**
     * Ascending, in place.
     *
     * <p>Range: any array. Cost: O(n) time and 8n bytes.
     *
     * <pre>
     * long[] values = {10000000000L, -1, 2};
     * RadixSort.sort(values);
     * values == [-1, 2, 10000000000]
     * </pre>
     */
    public static void sort(long[] values) {
        if (values.length <= SHORT) {
            Arrays.sort(values);
            return;
        }
        long[] spare = new long[values.length];
        for (int shift = 0; shift < 64; shift += 16) {
            distribute(values, spare, shift);
            distribute(spare, values, shift + 8);
        }
    }

    /**
     * In the order of Arrays.sort: -0.0 before 0.0, and NaN last.
     *
     * <p>Range: any array. Cost: O(n) time and 16n bytes.
     *
     * <pre>
     * double[] values = {0.5, -2, 0};
     * RadixSort.sort(values);
     * values == [-2.0, 0.0, 0.5]
     * </pre>
     */
    public static void sort(double[] values) {
        long[] keys = new long[values.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = mirrorNegative(Double.doubleToLongBits(values[i]));
        }
        sort(keys);
        for (int i = 0; i < keys.length; i++) {
            values[i] = Double.longBitsToDouble(mirrorNegative(keys[i]));
        }
    }

    /** The bits of negative doubles grow as the numbers fall. */
    private static long mirrorNegative(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }

    /** Flipping the sign bit puts the negative numbers first. */
    private static void distribute(int[] from, int[] to, int shift) {
        int[] places = new int[256];
        for (int value : from) {
            places[((value ^ Integer.MIN_VALUE) >>> shift) & 255]++;
        }
        countsToStarts(places);
        for (int value : from) {
            to[places[((value ^ Integer.MIN_VALUE) >>> shift) & 255]++] = value;
        }
    }

    private static void distribute(long[] from, long[] to, int shift) {
        int[] places = new int[256];
        for (long value : from) {
            places[(int) ((value ^ Long.MIN_VALUE) >>> shift) & 255]++;
        }
        countsToStarts(places);
        for (long value : from) {
            to[places[(int) ((value ^ Long.MIN_VALUE) >>> shift) & 255]++] = value;
        }
    }

    private static void countsToStarts(int[] places) {
        for (int digit = 0, start = 0; digit < places.length; digit++) {
            start += places[digit];
            places[digit] = start - places[digit];
        }
    }
}
