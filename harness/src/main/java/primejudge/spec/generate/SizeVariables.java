package primejudge.spec.generate;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import primejudge.spec.model.Bound;
import primejudge.spec.model.Constraint;
import primejudge.spec.model.Expr;
import primejudge.spec.model.Interval;
import primejudge.spec.model.Operator;
import primejudge.spec.model.Relation;
import primejudge.spec.model.Sequence;
import primejudge.spec.model.Specification;
import primejudge.spec.model.State;
import primejudge.spec.model.Variable;

/** Tells the variables that decide how large an input is from those that are only its values. */
final class SizeVariables {
    private final boolean[] isSize;
    private final boolean[] isExponent;
    private final boolean[] limitsASize;

    /** For a number of tests under a sum of their sizes: how many tests it takes to reach that sum. Otherwise 0. */
    private final long[] testsToFillSum;

    SizeVariables(Specification spec) {
        int count = spec.variables().size();
        isSize = new boolean[count];
        isExponent = new boolean[count];
        limitsASize = new boolean[count];
        testsToFillSum = new long[count];
        for (Sequence sequence : spec.sequences()) {
            mark(sequence.count, false);
        }
        for (Relation relation : spec.relations()) {
            mark(relation.highest(), false);
        }
        for (int id = count - 1; id >= 0; id--) {
            for (Bound bound : isSize[id] ? Bound.of(spec.variables().get(id)) : List.<Bound>of()) {
                for (Variable other : bound.limit().variables()) {
                    (bound.isUpper() ? limitsASize : isSize)[other.id] = true;
                }
            }
        }
        for (Constraint limit : spec.closingConstraints()) {
            noteSum(limit);
        }
    }

    boolean isSize(Variable variable) {
        return isSize[variable.id];
    }

    /** Whether it is the exponent of a count, as N is in {@code A[2^N]}. */
    boolean isExponent(Variable variable) {
        return isExponent[variable.id];
    }

    /** Whether it bounds a size without being one, as N does in {@code K <= N} where only K counts a row. */
    boolean limitsASize(Variable variable) {
        return limitsASize[variable.id];
    }

    long testsToFillSum(Variable variable) {
        return testsToFillSum[variable.id];
    }

    private void mark(Expr count, boolean inExponent) {
        if (count instanceof Expr.Operation operation) {
            mark(operation.left(), inExponent);
            mark(operation.right(), inExponent || operation.operator() == Operator.POWER);
        } else if (count instanceof Expr.Value value) {
            isSize[value.variable().id] = true;
            isExponent[value.variable().id] |= inExponent;
        }
    }

    private void noteSum(Constraint limit) {
        if (limit.condition() instanceof Expr.Operation comparison
                && comparison.operator() == Operator.AT_MOST
                && comparison.left().leaves().get(0) instanceof Expr.Total total
                && isSize(total.sum().variable())) {
            Optional<BigInteger> most = Interval.of(comparison.right()).high();
            Optional<BigInteger> term = Interval.of(total.sum().term()).high().filter(high -> high.signum() > 0);
            Optional<Variable> tests = total.sum().variable().path.get(0).count.lastVariable();
            if (most.isPresent() && term.isPresent() && tests.isPresent()) {
                long needed = most.get()
                        .add(term.get())
                        .subtract(BigInteger.ONE)
                        .divide(term.get())
                        .min(BigInteger.valueOf(State.MAX_VALUES))
                        .longValue();
                testsToFillSum[tests.get().id] = Math.max(Math.max(1, needed), testsToFillSum[tests.get().id]);
            }
        }
    }
}
