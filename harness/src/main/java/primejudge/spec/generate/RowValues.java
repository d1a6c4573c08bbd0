package primejudge.spec.generate;

import java.util.Arrays;
import java.util.stream.LongStream;
import primejudge.spec.model.Variable;

/** The values of one row, column or word, in one {@link Shape}. */
final class RowValues {
    /** The numbers of buckets through which a table of GCC's C++ library grows, from GCC 9 on. */
    private static final long[] BUCKET_COUNTS = {
        13, 29, 59, 127, 257, 541, 1109, 2357, 5087, 10273, 20753, 42043, 85229, 172933, 351061, 712697
    };

    /** A special value takes long to draw, so a longer row repeats these many. */
    private static final int MAX_SPECIAL_VALUES = 500;

    private final Shape shape;
    private final RandomValues random;
    private final int count;
    private final long spread;
    private long[] palette = new long[0];

    /** All values, where they have to be known together. */
    private long[] planned = new long[0];

    private long runEnd;
    private int run = -1;

    /** The range is that of the first value. */
    RowValues(Shape shape, Variable variable, boolean isDistinct, long low, long high, int count, RandomValues random) {
        this.shape = shape;
        this.random = random;
        this.count = count;
        spread = random.oneIn(2) ? 1 + random.below(3) : random.oneIn(2) ? count : 1 + random.below(30);
        preparePalette(low, high);
        if (variable.order != 0 || isDistinct) {
            planOrdered(variable.order, isDistinct, low, high);
        } else if (shape == Shape.ASCENDING
                && variable.kind == Variable.Kind.LETTER
                && high - low + 1 == variable.symbols.size()) {
            long[] places = variable.symbolsAsWritten.stream()
                    .mapToLong(variable.symbols::indexOf)
                    .toArray();
            planned = new long[count];
            Arrays.setAll(planned, index -> places[(int) step(index, low, high)]);
        } else if (shape == Shape.PERMUTATION) {
            planned = new long[count];
            for (int i = 0; i < count; i++) {
                planned[i] = low + i % (high - low + 1);
            }
            arrange();
        } else if (shape == Shape.PALINDROME) {
            planned = new long[count];
            for (int i = 0; i <= count - 1 - i; i++) {
                planned[i] = palette[random.below(palette.length)];
                planned[count - 1 - i] = planned[i];
            }
        }
    }

    long next(int index, long low, long high) {
        if (planned.length > 0) {
            return planned[index];
        }
        return switch (shape) {
            case UNIFORM, PERMUTATION, PALINDROME -> random.uniform(low, high);
            case LEAST -> low;
            case GREATEST -> high;
            case SMALL -> {
                long origin = Math.max(low, Math.min(high, 0));
                yield random.uniform(Math.max(low, origin - spread), Math.min(high, origin + spread));
            }
            case NEAR_GREATEST -> random.uniform(Math.max(low, high - spread), high);
            case EXTREMES -> random.oneIn(2) ? low : high;
            case EQUAL, FEW_VALUES, SPECIAL -> palette[random.below(palette.length)];
            case PERIODIC, COLLIDING -> palette[index % palette.length];
            case RUNS -> nextOfRuns(index);
            case ASCENDING -> low + step(index, low, high);
            case DESCENDING -> high - step(index, low, high);
        };
    }

    private void preparePalette(long low, long high) {
        if (shape == Shape.COLLIDING) {
            palette = collidingKeys(low, high);
            return;
        }
        int size =
                switch (shape) {
                    case EQUAL -> 1;
                    case FEW_VALUES, RUNS, PERIODIC, PALINDROME -> 2 + random.below(3);
                    case SPECIAL -> Math.min(count, MAX_SPECIAL_VALUES);
                    default -> 0;
                };
        palette = new long[size];
        for (int i = 0; i < size; i++) {
            palette[i] = high - low < 100 ? random.uniform(low, high) : random.special(low, high);
        }
        if ((shape == Shape.RUNS || shape == Shape.PERIODIC) && high - low < 4 && random.oneIn(2)) {
            // Every letter of a small alphabet, in some order.
            palette = LongStream.rangeClosed(low, high).toArray();
            random.shuffle(palette);
        }
    }

    /** Multiples of the largest number of buckets that so many different keys make the table reach. */
    private long[] collidingKeys(long low, long high) {
        long buckets = BUCKET_COUNTS[0];
        for (int i = 1; i < BUCKET_COUNTS.length; i++) {
            buckets = BUCKET_COUNTS[i - 1] < Math.min(count / 2, (high - low) / BUCKET_COUNTS[i])
                    ? BUCKET_COUNTS[i]
                    : buckets;
        }
        long[] keys = new long[(int) Math.max(1, Math.min(Math.min(count, buckets), (high - low) / buckets))];
        long first = low < 0 && keys.length * buckets <= high ? 0 : low;
        for (int i = 0; i < keys.length; i++) {
            keys[i] = first + i * buckets;
        }
        return keys;
    }

    private long nextOfRuns(int index) {
        if (index >= runEnd) {
            run++;
            long usual = count / palette.length + 1L;
            runEnd = index + (spread <= 3 ? usual : random.uniform(1, 2 * usual));
        }
        return palette[run % palette.length];
    }

    /** In steps of 1 if the spread is small, and otherwise over the whole range, which a small range fills in equal blocks. */
    private long step(int index, long low, long high) {
        return spread <= 3 && count <= high - low + 1
                ? index
                : Math.min(high - low, (long) ((double) (high - low + 1) * index / count));
    }

    /** Sorts the shape's values, and raises each that equals the one before. The range is first cut by the room that this needs. */
    private void planOrdered(int order, boolean isDistinct, long low, long high) {
        // For values in strict order the generator has already left that room at one end.
        long room = isDistinct ? count - 1 : 0;
        long from = order < 0 ? low - room : low;
        long to = Math.max(from, order > 0 ? high : high - room);
        long[] values = new long[count];
        for (int i = 0; i < count; i++) {
            values[i] =
                    from == to || shape == Shape.PERMUTATION ? from : Math.max(from, Math.min(to, next(i, from, to)));
        }
        Arrays.sort(values);
        for (int i = 1; i < count && isDistinct; i++) {
            values[i] = Math.max(values[i], values[i - 1] + 1);
        }
        planned = values;
        if (order < 0 || (order == 0 && shape == Shape.DESCENDING)) {
            reverse();
        } else if (order == 0 && shape == Shape.UNIFORM) {
            random.shuffle(planned);
        } else if (order == 0 && shape != Shape.ASCENDING && shape != Shape.LEAST && shape != Shape.GREATEST) {
            arrange();
        }
    }

    /** Leaves them ascending, or reverses, rotates, shuffles or swaps some. */
    private void arrange() {
        switch (random.below(7)) {
            case 0 -> reverse();
            case 1 -> random.shuffle(planned);
            case 2 -> {
                for (int i = 1; i < count; i++) {
                    RandomValues.swap(planned, i - 1, i);
                }
            }
            case 3, 4 -> {
                for (long swaps = Math.min(spread, count / 3 + 1); swaps > 0; swaps--) {
                    RandomValues.swap(planned, random.below(count), random.below(count));
                }
            }
            default -> {}
        }
    }

    private void reverse() {
        for (int i = 0; i < count / 2; i++) {
            RandomValues.swap(planned, i, count - 1 - i);
        }
    }
}
