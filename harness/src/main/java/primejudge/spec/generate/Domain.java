package primejudge.spec.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import primejudge.spec.model.Bound;
import primejudge.spec.model.Constraint;
import primejudge.spec.model.Expr;
import primejudge.spec.model.Operator;
import primejudge.spec.model.SourceLine;
import primejudge.spec.model.State;
import primejudge.spec.model.Variable;

/** The values that one variable may take next: a range from its bounds, and a search for one that passes its other constraints. */
final class Domain {
    /** Wider than any gap between primes that fit a long. */
    private static final int NEARBY_STEPS = 1600;

    private static final int NEARBY_STEPS_FOR_RELATIONS = 3;
    private static final int RANDOM_TRIES = 200;
    private static final int SCANNED_VALUES = 20_000;

    /** Set by {@link #narrow}, for a variable that is not wide. */
    long low;

    long high;

    /** Set by {@link #narrowExactly}. */
    BigInteger exactLow;

    BigInteger exactHigh;

    private final Variable variable;
    private final Bound[] bounds;

    /** The constraints that are not linear bounds, and must be tested for each value. */
    private final Constraint[] filters;

    /** Those of the filters that hold on one side of some value, such as {@code N*N <= 1e6}. */
    private final List<Constraint> monotone = new ArrayList<>();

    /** What the variable is divided by in its filters. */
    private final List<Expr> moduli = new ArrayList<>();

    private final BigInteger fixedLow;
    private final BigInteger fixedHigh;
    private final long narrowLow;
    private final long narrowHigh;
    private SourceLine lastBroken;
    private long tries;

    Domain(Variable variable) {
        this.variable = variable;
        lastBroken = variable.line;
        List<Bound> changing = new ArrayList<>();
        List<Constraint> others = new ArrayList<>();
        List<Constraint> all = new ArrayList<>(variable.constraints);
        all.addAll(variable.hints);
        for (Constraint constraint : all) {
            Optional<Bound> bound = Bound.of(constraint, variable);
            if (bound.isEmpty()) {
                others.add(constraint);
                if (isMonotone(constraint)) {
                    monotone.add(constraint);
                }
                collectModuli(constraint.condition());
            } else if (!isImplied(bound.get())) {
                changing.add(bound.get());
            }
        }
        bounds = changing.toArray(new Bound[0]);
        filters = others.toArray(new Constraint[0]);
        fixedLow = variable.range.low().orElseThrow();
        fixedHigh = variable.range.high().orElseThrow();
        narrowLow = fixedLow.longValue();
        narrowHigh = fixedHigh.longValue();
    }

    /** How many values it has had to try, so that a hopeless input is given up. */
    long tries() {
        return tries;
    }

    /** Whether it is a number that may take any value of a fixed range, whatever the other values are. */
    boolean isFree() {
        return bounds.length == 0
                && filters.length == 0
                && variable.kind == Variable.Kind.NUMBER
                && !variable.isWide
                && !variable.isRemembered
                && variable.relations.isEmpty()
                && variable.sums.isEmpty();
    }

    void narrow(State state) {
        low = narrowLow;
        high = narrowHigh;
        if (!monotone.isEmpty() || (bounds.length > 0 && !narrowInLongs(state))) {
            narrowExactly(state);
            low = exactLow.longValueExact();
            high = exactHigh.longValueExact();
        }
    }

    void narrowExactly(State state) {
        exactLow = fixedLow;
        exactHigh = fixedHigh;
        for (Bound bound : bounds) {
            try {
                if (bound.constraint().guard().holds(state)) {
                    apply(bound, state);
                }
            } catch (ArithmeticException undefined) {
                throw GenerationFailure.deadEnd(bound.constraint().line());
            }
        }
        for (Constraint constraint : monotone) {
            bisect(constraint, state);
        }
    }

    /** Whether the value that is set passes what the range does not cover. */
    boolean accepts(State state) {
        for (Constraint filter : filters) {
            if (!filter.holds(state)) {
                lastBroken = filter.line();
                return false;
            }
        }
        SourceLine relation = state.brokenRelation(variable);
        lastBroken = relation == null ? lastBroken : relation;
        return relation == null;
    }

    /** Sets a value that it accepts, near the wanted one if there is any. */
    void search(BigInteger wanted, State state, RandomValues random) {
        if (!variable.isWide) {
            exactLow = BigInteger.valueOf(low);
            exactHigh = BigInteger.valueOf(high);
        }
        if (!searchAllowed(wanted, state)
                && !searchMultiples(wanted, state)
                && !searchNearby(wanted, state)
                && !searchAnywhere(state, random)) {
            throw GenerationFailure.deadEnd(lastBroken);
        }
    }

    private boolean searchAllowed(BigInteger wanted, State state) {
        return variable.allowed.length > 0
                && LongStream.of(variable.allowed)
                        .mapToObj(BigInteger::valueOf)
                        .sorted(Comparator.comparing(
                                value -> value.subtract(wanted).abs()))
                        .anyMatch(value -> tryValue(value, state));
    }

    /** A large modulus would put the next multiple out of the reach of {@link #searchNearby}. */
    private boolean searchMultiples(BigInteger wanted, State state) {
        for (Expr modulus : moduli) {
            try {
                BigInteger step = modulus.asBig(state).abs();
                BigInteger below = wanted.subtract(wanted.mod(step));
                if (tryValue(below, state)
                        || tryValue(below.add(step), state)
                        || (step.bitLength() > 10 && searchNearby(below, state))) {
                    return true;
                }
            } catch (ArithmeticException undefined) {
                return false;
            }
        }
        return false;
    }

    private boolean searchNearby(BigInteger wanted, State state) {
        int steps = filters.length == 0 ? NEARBY_STEPS_FOR_RELATIONS : NEARBY_STEPS;
        for (int step = 1; step <= steps; step++) {
            BigInteger above = wanted.add(BigInteger.valueOf(step));
            BigInteger below = wanted.subtract(BigInteger.valueOf(step));
            if (tryValue(above, state) || tryValue(below, state)) {
                return true;
            }
            if (above.compareTo(exactHigh) > 0 && below.compareTo(exactLow) < 0) {
                return false;
            }
        }
        return false;
    }

    private boolean searchAnywhere(State state, RandomValues random) {
        BigInteger size = exactHigh.subtract(exactLow).add(BigInteger.ONE);
        for (int i = size.min(BigInteger.valueOf(RANDOM_TRIES)).intValue(); i > 0; i--) {
            if (tryValue(random.uniform(exactLow, exactHigh), state)) {
                return true;
            }
        }
        if (Stream.of(exactHigh, exactLow, BigInteger.ZERO, BigInteger.ONE).anyMatch(value -> tryValue(value, state))) {
            return true;
        }
        BigInteger start = random.uniform(BigInteger.ZERO, size);
        for (int i = size.min(BigInteger.valueOf(SCANNED_VALUES)).intValue(); i > 0; i--) {
            if (tryValue(exactLow.add(start.add(BigInteger.valueOf(i)).mod(size)), state)) {
                return true;
            }
        }
        return false;
    }

    private boolean tryValue(BigInteger value, State state) {
        if (value.compareTo(exactLow) < 0 || value.compareTo(exactHigh) > 0) {
            return false;
        }
        tries += 1 + value.bitLength() / Long.SIZE;
        state.set(variable, value);
        return accepts(state);
    }

    /** The fast form of {@link #narrowExactly}. Returns false if a long overflows, or a bound has a factor other than 1. */
    private boolean narrowInLongs(State state) {
        try {
            for (Bound bound : bounds) {
                if (bound.constraint().guard().holds(state)) {
                    if (bound.factor().asLong(state) != 1) {
                        return false;
                    }
                    long limit = bound.limit().asLong(state);
                    high = bound.isUpper() ? Math.min(high, limit) : high;
                    low = bound.isUpper() ? low : Math.max(low, limit);
                    if (low > high) {
                        throw GenerationFailure.deadEnd(bound.constraint().line());
                    }
                }
            }
            return true;
        } catch (ArithmeticException overflow) {
            return false;
        }
    }

    private void apply(Bound bound, State state) {
        boolean isPossible = true;
        if (bound.factor().asBig(state).signum() == 0) {
            isPossible = bound.conditionOn(Expr.ZERO).holds(state);
        } else if (bound.isUpper()) {
            exactHigh = exactHigh.min(bound.value().asBig(state));
        } else {
            exactLow = exactLow.max(bound.value().asBig(state));
        }
        if (!isPossible || exactLow.compareTo(exactHigh) > 0) {
            throw GenerationFailure.deadEnd(bound.constraint().line());
        }
    }

    /** If the constraint holds at only one end of the range, moves the other end to the last value at which it holds. */
    private void bisect(Constraint constraint, State state) {
        boolean holdsAtLow = holdsAt(constraint, exactLow, state);
        if (holdsAtLow == holdsAt(constraint, exactHigh, state)) {
            return;
        }
        BigInteger good = holdsAtLow ? exactLow : exactHigh;
        BigInteger bad = holdsAtLow ? exactHigh : exactLow;
        for (int step = 0;
                step < 2 * Long.SIZE + 256 && good.subtract(bad).abs().compareTo(BigInteger.ONE) > 0;
                step++) {
            BigInteger middle = good.add(bad).shiftRight(1);
            if (holdsAt(constraint, middle, state)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        if (holdsAtLow) {
            exactHigh = good;
        } else {
            exactLow = good;
        }
    }

    private boolean holdsAt(Constraint constraint, BigInteger value, State state) {
        state.set(variable, value);
        return constraint.holds(state);
    }

    /** Whether the variable's fixed range already guarantees the bound. */
    private boolean isImplied(Bound bound) {
        if (!bound.isPlain() || !(bound.limit() instanceof Expr.Constant limit)) {
            return false;
        }
        return bound.isUpper()
                ? variable.range.high().orElseThrow().compareTo(limit.value()) <= 0
                : variable.range.low().orElseThrow().compareTo(limit.value()) >= 0;
    }

    private boolean isMonotone(Constraint constraint) {
        return variable.range.isNotNegative()
                && !constraint.guard().variables().contains(variable)
                && constraint.condition() instanceof Expr.Operation comparison
                && comparison.operator() == Operator.AT_MOST
                && isArithmetic(comparison.left())
                && isArithmetic(comparison.right());
    }

    private static boolean isArithmetic(Expr expr) {
        return !(expr instanceof Expr.Operation operation)
                || (EnumSet.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.DIVIDE, Operator.POWER)
                                .contains(operation.operator())
                        && isArithmetic(operation.left())
                        && isArithmetic(operation.right()));
    }

    private void collectModuli(Expr expr) {
        if (expr instanceof Expr.Operation operation) {
            if (operation.operator() == Operator.MODULO
                    && !operation.right().variables().contains(variable)
                    && !moduli.contains(operation.right())) {
                moduli.add(operation.right());
            }
            collectModuli(operation.left());
            collectModuli(operation.right());
        }
    }
}
