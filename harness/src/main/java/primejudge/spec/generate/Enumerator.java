package primejudge.spec.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import primejudge.spec.model.Specification;
import primejudge.spec.model.State;
import primejudge.spec.model.Variable;

/**
 * Goes through every input whose values lie close to their least, like an odometer: each input repeats the choices of the one
 * before, up to the last that can still be raised.
 */
final class Enumerator implements Chooser {
    private static final int MAX_VALUES = 40;

    private final Specification spec;
    private final long width;
    private final List<Long> choices = new ArrayList<>();
    private final List<Long> options = new ArrayList<>();
    private int place;
    private boolean isDone;
    private boolean hasLeftOut;

    /** Each variable takes at most {@code width} values. */
    Enumerator(Specification spec, long width) {
        this.spec = spec;
        this.width = width;
    }

    boolean isDone() {
        return isDone;
    }

    /** Whether no input has been passed over so far. */
    boolean isComplete() {
        return !hasLeftOut;
    }

    /** Empty where these choices give no input. */
    Optional<byte[]> next() {
        place = 0;
        Optional<byte[]> input = Optional.empty();
        try {
            input = Optional.of(InputGenerator.generate(spec, this, MAX_VALUES, 0));
        } catch (GenerationFailure failure) {
            hasLeftOut |= failure.isTooLarge;
        }
        int last = place - 1;
        while (last >= 0 && choices.get(last) + 1 >= options.get(last)) {
            last--;
        }
        isDone = last < 0;
        choices.subList(last + 1, choices.size()).clear();
        options.subList(last + 1, options.size()).clear();
        if (!isDone) {
            choices.set(last, choices.get(last) + 1);
        }
        return input;
    }

    @Override
    public long choose(Variable variable, long low, long high, State state) {
        return choose(variable, BigInteger.valueOf(low), BigInteger.valueOf(high), state)
                .longValue();
    }

    /** A range that holds negative numbers is entered around 0. */
    @Override
    public BigInteger choose(Variable variable, BigInteger low, BigInteger high, State state) {
        BigInteger size = high.subtract(low).add(BigInteger.ONE);
        BigInteger taken = size.min(BigInteger.valueOf(
                variable.symbols.isEmpty() || variable.symbols.size() > 4 ? width : Math.max(width, 4)));
        hasLeftOut |= !taken.equals(size);
        if (place == choices.size()) {
            choices.add(0L);
            options.add(taken.longValue());
        }
        BigInteger first = taken.shiftRight(1)
                .negate()
                .min(high.subtract(taken).add(BigInteger.ONE))
                .max(low);
        return first.add(BigInteger.valueOf(choices.get(place++)));
    }

    @Override
    public boolean allowsRetry() {
        return false;
    }
}
