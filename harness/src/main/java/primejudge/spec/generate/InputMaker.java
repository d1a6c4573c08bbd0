package primejudge.spec.generate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import primejudge.spec.model.Specification;
import primejudge.spec.model.State;
import primejudge.support.UserError;

/** Makes inputs of a description in a given style, and tries again where an attempt fails. */
public final class InputMaker {
    private static final int MAX_ATTEMPTS = 300;

    /** After so many attempts of one style, others are tried. */
    private static final int ATTEMPTS_IN_STYLE = 6;

    /** Attempts may be slow, so a description that nothing satisfies is given up by the clock too. */
    private static final long GIVE_UP_NANOS = 2_000_000_000L;

    private static final long MAX_SEEDED_VALUES = 20_000;
    private static final long[] SEEDED_SIZE_LIMITS = {5, 10, 10, 30, 100};

    private final Specification spec;
    private final SizeVariables sizes;

    public InputMaker(Specification spec) {
        this.spec = spec;
        sizes = new SizeVariables(spec);
    }

    /** Returns an input that is short enough to read. The same seed gives the same input. */
    public byte[] seeded(long seed) {
        RandomValues random = new RandomValues(seed);
        Style style = Style.random(
                SEEDED_SIZE_LIMITS[random.below(SEEDED_SIZE_LIMITS.length)],
                random.oneIn(4) ? Style.Values.SMALL : Style.Values.SPECIAL);
        return make(style, MAX_SEEDED_VALUES, seed);
    }

    /** Returns an input with every size at its bound, and every value too unless there is a seed. Passing the limit of values is a UserError. */
    public byte[] largest(OptionalLong seed) {
        Style style = Style.largest(seed.isPresent() ? Shape.UNIFORM : Shape.GREATEST);
        try {
            return InputGenerator.generate(
                    spec, new StyleChooser(spec, sizes, style, seed.orElse(0)), State.MAX_VALUES, seed.orElse(0));
        } catch (GenerationFailure failure) {
            if (failure.isTooLarge) {
                throw tooLarge(failure);
            }
            return make(Style.largest(Shape.UNIFORM), State.MAX_VALUES, seed.orElse(0));
        }
    }

    /**
     * Makes an input in the wanted style. An attempt that is too large is repeated with lower sizes, and one that runs into a
     * dead end with other values. If all attempts fail, the UserError names the line that stood in the way.
     *
     * @param maxValues exceeded only if even the least sizes need more
     */
    byte[] make(Style wanted, long maxValues, long seed) {
        long start = System.nanoTime();
        RandomValues random = new RandomValues(seed);
        Style style = wanted;
        long budget = maxValues;
        for (int attempt = 1, deadEnds = 0; ; attempt++) {
            StyleChooser chooser = new StyleChooser(spec, sizes, style, attempt == 1 ? seed : random.nextLong());
            try {
                return InputGenerator.generate(spec, chooser, budget, seed + attempt);
            } catch (GenerationFailure failure) {
                if (failure.isTooLarge && style.sizeLimit() <= 1) {
                    if (budget == State.MAX_VALUES) {
                        throw tooLarge(failure);
                    }
                    budget = State.MAX_VALUES;
                } else if (failure.isTooLarge) {
                    style = style.withSizeLimit(
                            Math.min(Math.min(style.sizeLimit(), chooser.largestSize()), 2 * budget) / 2);
                } else if (attempt >= MAX_ATTEMPTS
                        || (deadEnds > 2 * ATTEMPTS_IN_STYLE && System.nanoTime() - start > GIVE_UP_NANOS)) {
                    throw failure.line.error("no input was found that satisfies both this line and the others");
                } else {
                    style = afterDeadEnd(style, ++deadEnds, random);
                }
            }
        }
    }

    SizeVariables sizes() {
        return sizes;
    }

    private static Style afterDeadEnd(Style style, int deadEnds, RandomValues random) {
        if (deadEnds < ATTEMPTS_IN_STYLE && style.sizes() != Style.Sizes.LEAST) {
            return new Style(style.sizes(), style.sizeLimit(), Style.Values.SPECIAL, Optional.of(Shape.UNIFORM), 0);
        }
        return Style.random(
                random.logUniform(2, 300),
                random.pick(List.of(Style.Values.SMALL, Style.Values.SPECIAL, Style.Values.GREATEST)));
    }

    private static UserError tooLarge(GenerationFailure failure) {
        return failure.line.error("this makes the input larger than the limit of " + State.MAX_VALUES
                + " values. Lower a bound, or limit a product or a sum, as in sum N <= 2e5");
    }
}
