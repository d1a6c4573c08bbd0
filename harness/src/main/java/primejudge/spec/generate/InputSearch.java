package primejudge.spec.generate;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import primejudge.spec.model.LongSet;
import primejudge.spec.model.Specification;
import primejudge.support.UserError;

/**
 * The inputs of a stress test, in the order in which they are worth trying: the bounds, some tiny inputs, the largest ones,
 * and from then on a mix of every tiny input in turn, random ones in many shapes, and now and then a large one. A description
 * with few inputs gives them all. No input comes twice, and the same seed gives the same order.
 */
public final class InputSearch {
    /** Beyond this many bytes an input takes a program long enough to be worth timing. */
    public static final int LARGE_BYTES = 20_000;

    private static final long MAX_LARGE_VALUES = 6_000_000;
    private static final long MAX_SMALL_VALUES = 4000;
    private static final int MAX_LISTED_INPUTS = 3000;
    private static final int BOUND_COMBINATIONS = 16;
    private static final int TINY_BEFORE_LARGE = 12;
    private static final int SMALL_BETWEEN_FIRST_LARGE = 15;
    private static final int MAX_SMALL_BETWEEN_LARGE = 150;
    private static final int MAX_ENUMERATED_PER_WIDTH = 600;
    private static final int MAX_REPEATS_IN_A_ROW = 500;
    private static final long[] SIZE_LIMITS = {2, 3, 3, 4, 4, 5, 5, 6, 8, 8, 12, 20, 40, 100, 600};
    private static final List<Style> LARGE_STYLES = List.of(
            Style.largest(Shape.GREATEST),
            Style.largest(Shape.UNIFORM),
            Style.largest(Shape.ASCENDING),
            new Style(Style.Sizes.GREATEST, Style.UNLIMITED, Style.Values.LEAST, Optional.of(Shape.GREATEST), 0),
            Style.largest(Shape.COLLIDING),
            new Style(Style.Sizes.MANY_TESTS, Style.UNLIMITED, Style.Values.GREATEST, Optional.of(Shape.UNIFORM), 0),
            Style.largest(Shape.DESCENDING),
            Style.largest(Shape.RUNS),
            Style.largest(Shape.LEAST),
            Style.largest(Shape.PERMUTATION));

    private final Specification spec;
    private final InputMaker maker;
    private final RandomValues random;
    private final LongSet seen = new LongSet();
    private final Deque<byte[]> listed = new ArrayDeque<>();
    private final Deque<Style> opening = new ArrayDeque<>();
    private final boolean isListed;
    private Enumerator enumerator;
    private int width = 2;
    private int enumerated;
    private int largeCount;
    private int untilLarge;
    private long turn;
    private boolean exceedsSizeLimit;

    public InputSearch(Specification spec, long seed) {
        this.spec = spec;
        maker = new InputMaker(spec);
        random = new RandomValues(seed);
        enumerator = new Enumerator(spec, width);
        isListed = listAll();
        long valueVariables = spec.variables().stream()
                .filter(variable -> !maker.sizes().isSize(variable))
                .count();
        opening.addAll(List.of(
                Style.bounds(Style.Sizes.LEAST, 1, 0),
                Style.bounds(Style.Sizes.LEAST, 1, -1),
                Style.bounds(Style.Sizes.GREATEST, 3, 0),
                Style.bounds(Style.Sizes.GREATEST, 3, -1)));
        for (int bits = 1;
                bits < Math.min(BOUND_COMBINATIONS, 1L << Math.min(valueVariables, BOUND_COMBINATIONS));
                bits++) {
            opening.add(Style.bounds(
                    Style.Sizes.RANDOM,
                    4,
                    1L << Math.min(valueVariables, BOUND_COMBINATIONS) <= BOUND_COMBINATIONS
                            ? bits
                            : random.nextLong()));
        }
        for (int i = 0; i < TINY_BEFORE_LARGE; i++) {
            opening.add(Style.random(3 + i / 2, i % 2 == 0 ? Style.Values.SMALL : Style.Values.SPECIAL));
        }
    }

    /** Whether the inputs are all that the description allows. */
    public boolean isExhaustive() {
        return isListed;
    }

    /** Whether the largest input has turned out to be beyond the limit of values, and was replaced by a smaller one. */
    public boolean exceedsSizeLimit() {
        return exceedsSizeLimit;
    }

    /** Empty once no new one is to be had. */
    public Optional<byte[]> next() {
        return next(true);
    }

    /** As {@link #next}, but never one of the largest. */
    public Optional<byte[]> nextSmall() {
        return next(false);
    }

    private Optional<byte[]> next(boolean mayBeLarge) {
        if (isListed) {
            return Optional.ofNullable(listed.poll());
        }
        for (int repeats = 0; repeats < MAX_REPEATS_IN_A_ROW; repeats++) {
            Optional<byte[]> input = candidate(mayBeLarge).filter(this::isNew);
            if (input.isPresent()) {
                return input;
            }
        }
        return Optional.empty();
    }

    private Optional<byte[]> candidate(boolean mayBeLarge) {
        if (!opening.isEmpty()) {
            return Optional.of(maker.make(opening.poll(), MAX_SMALL_VALUES, random.nextLong()));
        }
        if (mayBeLarge && untilLarge-- <= 0) {
            return Optional.of(large());
        }
        if (turn++ % 4 == 0) {
            return enumerate();
        }
        long sizeLimit = SIZE_LIMITS[random.below(SIZE_LIMITS.length)];
        return Optional.of(maker.make(
                Style.random(sizeLimit, random.oneIn(3) ? Style.Values.SMALL : Style.Values.SPECIAL),
                MAX_SMALL_VALUES,
                random.nextLong()));
    }

    /** The slower they are to judge, the rarer they become. */
    private byte[] large() {
        Style style = largeCount < LARGE_STYLES.size()
                ? LARGE_STYLES.get(largeCount)
                : new Style(
                        random.pick(List.of(
                                Style.Sizes.GREATEST,
                                Style.Sizes.GREATEST,
                                Style.Sizes.MANY_TESTS,
                                Style.Sizes.UNEVEN)),
                        Style.UNLIMITED,
                        Style.Values.SPECIAL,
                        Optional.empty(),
                        0);

        byte[] input = largeCount == 0 ? largest(style) : maker.make(style, MAX_LARGE_VALUES, random.nextLong());
        largeCount++;
        untilLarge = input.length < LARGE_BYTES
                ? 6
                : Math.min(
                        MAX_SMALL_BETWEEN_LARGE,
                        SMALL_BETWEEN_FIRST_LARGE * Math.max(1, largeCount - LARGE_STYLES.size() / 2));
        return input;
    }

    /** One input is made at the very bounds, even if the others are kept to a size that is quicker to judge. */
    private byte[] largest(Style fallback) {
        try {
            return maker.largest(OptionalLong.empty());
        } catch (UserError tooLarge) {
            exceedsSizeLimit = true;
            return maker.make(fallback, MAX_LARGE_VALUES, random.nextLong());
        }
    }

    private Optional<byte[]> enumerate() {
        if (enumerator.isDone() || ++enumerated > MAX_ENUMERATED_PER_WIDTH) {
            width += 1 + width / 2;
            width = Math.min(width, MAX_LISTED_INPUTS);
            enumerator = new Enumerator(spec, width);
            enumerated = 0;
        }
        return enumerator.next();
    }

    /** Fills the list, with its two ends first, if the description allows only a few inputs. */
    private boolean listAll() {
        Enumerator all = new Enumerator(spec, MAX_LISTED_INPUTS);
        Map<ByteBuffer, byte[]> inputs = new LinkedHashMap<>();
        for (int tries = 0; !all.isDone(); tries++) {
            all.next().ifPresent(input -> inputs.put(ByteBuffer.wrap(input), input));
            if (!all.isComplete() || tries >= MAX_LISTED_INPUTS) {
                return false;
            }
        }
        listed.addAll(inputs.values());
        if (listed.size() > 2) {
            byte[] first = listed.poll();
            listed.addFirst(listed.pollLast());
            listed.addFirst(first);
        }
        return !listed.isEmpty();
    }

    private boolean isNew(byte[] input) {
        return seen.add(LongSet.hash(input));
    }
}
