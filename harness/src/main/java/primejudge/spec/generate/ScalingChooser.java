package primejudge.spec.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import primejudge.spec.model.Bound;
import primejudge.spec.model.Relation;
import primejudge.spec.model.Specification;
import primejudge.spec.model.State;
import primejudge.spec.model.Variable;

/** Gives each variable the values that it has in a model, in turn, and shrinks some of them in proportion. */
final class ScalingChooser implements Chooser {
    /** Looking for a prime is slow, so it is done only for a variable with few values. */
    private static final int MAX_PRIMES = 200;

    private static final int SMALL_FACTOR_LIMIT = 1000;

    private enum Change {
        NONE,
        SCALE,
        /** As SCALE, but a number with no small factor becomes a prime, since that is what makes trial division slow. */
        SCALE_NUMBER,
        /** Wraps around its range. Neighbours stay neighbours, so a path remains a path, and a run a run. */
        WRAP
    }

    private final List<List<BigInteger>> model;
    private final BigInteger size;
    private final BigInteger modelSize;
    private final Change[] changes;
    private final int[] used;

    ScalingChooser(
            Specification spec,
            List<List<BigInteger>> model,
            List<Variable> scaled,
            BigInteger size,
            BigInteger modelSize) {
        this.model = model;
        this.size = size;
        this.modelSize = modelSize;
        changes = new Change[model.size()];
        used = new int[model.size()];
        SizeVariables sizes = new SizeVariables(spec);
        List<Variable> shrinking = new ArrayList<>(scaled);
        for (Variable variable : spec.variables()) {
            if (scaled.contains(variable)) {
                boolean mayBePrime =
                        !sizes.isSize(variable) && model.get(variable.id).size() <= MAX_PRIMES;
                changes[variable.id] = mayBePrime ? Change.SCALE_NUMBER : Change.SCALE;
            } else if (isBoundedBy(variable, shrinking) && !sizes.isSize(variable)) {
                shrinking.add(variable);
                boolean isRelated = spec.variables().stream()
                        .anyMatch(other -> other.lineId == variable.lineId && !other.relations.isEmpty());
                changes[variable.id] = isRelated ? Change.WRAP : Change.SCALE;
            } else {
                changes[variable.id] = Change.NONE;
            }
        }
    }

    /** Whether one of the others is part of its upper bound. */
    static boolean isBoundedBy(Variable variable, List<Variable> others) {
        return Stream.concat(
                        Bound.of(variable).stream().filter(Bound::isUpper).map(Bound::limit),
                        variable.relations.stream().map(Relation::highest))
                .filter(Objects::nonNull)
                .anyMatch(limit -> limit.variables().stream().anyMatch(others::contains));
    }

    @Override
    public long choose(Variable variable, long low, long high, State state) {
        return choose(variable, BigInteger.valueOf(low), BigInteger.valueOf(high), state)
                .longValue();
    }

    @Override
    public BigInteger choose(Variable variable, BigInteger low, BigInteger high, State state) {
        List<BigInteger> values = model.get(variable.id);
        if (values.isEmpty()) {
            return low;
        }
        BigInteger value = values.get(used[variable.id]++ % values.size());
        return switch (changes[variable.id]) {
            case NONE -> value;
            case SCALE -> scale(value);
            case SCALE_NUMBER -> hasNoSmallFactor(value) ? scale(value).nextProbablePrime() : scale(value);
            case WRAP ->
                value.subtract(low)
                        .mod(high.subtract(low).add(BigInteger.ONE).max(BigInteger.ONE))
                        .add(low);
        };
    }

    private BigInteger scale(BigInteger value) {
        return value.multiply(size).divide(modelSize);
    }

    private static boolean hasNoSmallFactor(BigInteger value) {
        return value.compareTo(BigInteger.ONE) > 0
                && IntStream.range(2, SMALL_FACTOR_LIMIT)
                        .allMatch(
                                factor -> value.mod(BigInteger.valueOf(factor)).signum() != 0);
    }
}
