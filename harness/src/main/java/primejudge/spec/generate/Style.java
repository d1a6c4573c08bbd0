package primejudge.spec.generate;

import java.util.Optional;

/**
 * What one input should be like.
 *
 * @param sizeLimit for the variables that say how many values there are
 * @param shape of every row; absent where each row gets its own at random
 * @param greatestBits for {@link Values#BOUNDS}: bit n puts the n-th variable at its upper bound
 */
record Style(Sizes sizes, long sizeLimit, Values values, Optional<Shape> shape, long greatestBits) {
    static final long UNLIMITED = Long.MAX_VALUE / 2;

    enum Sizes {
        LEAST,
        /** Any up to the limit. */
        RANDOM,
        /** Each as large as it can be. Where a sum limits them, there are no more tests than are needed to reach it. */
        GREATEST,
        /** As many tests as can be. */
        MANY_TESTS,
        /** Some as large as they can be, and others of any size, as for a long and thin grid. */
        UNEVEN
    }

    /** How the single values go. */
    enum Values {
        BOUNDS,
        LEAST,
        GREATEST,
        SMALL,
        SPECIAL
    }

    static Style largest(Shape shape) {
        return new Style(Sizes.GREATEST, UNLIMITED, Values.GREATEST, Optional.of(shape), 0);
    }

    static Style bounds(Sizes sizes, long sizeLimit, long greatestBits) {
        return new Style(sizes, sizeLimit, Values.BOUNDS, Optional.empty(), greatestBits);
    }

    static Style random(long sizeLimit, Values values) {
        return new Style(Sizes.RANDOM, sizeLimit, values, Optional.empty(), 0);
    }

    Style withSizeLimit(long limit) {
        return new Style(sizes, limit, values, shape, greatestBits);
    }
}
