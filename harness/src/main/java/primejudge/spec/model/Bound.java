package primejudge.spec.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A constraint solved for one variable x: {@code factor * x <= limit}, or {@code factor * x >= limit} for a lower bound.
 *
 * @param factor never negative
 */
public record Bound(boolean isUpper, Expr factor, Expr limit, Constraint constraint) {
    private record Linear(Expr factor, Expr rest) {}

    /** Empty unless the constraint is a comparison in which the variable stands in the first power, with a factor whose sign is known. */
    public static Optional<Bound> of(Constraint constraint, Variable variable) {
        if (!(constraint.condition() instanceof Expr.Operation comparison)
                || comparison.operator() != Operator.AT_MOST
                || constraint.guard().variables().contains(variable)) {
            return Optional.empty();
        }
        Linear low = linear(comparison.left(), variable);
        Linear high = linear(comparison.right(), variable);
        if (low == null || high == null || low.factor.equals(high.factor)) {
            return Optional.empty();
        }
        Expr factor = low.factor.minus(high.factor);
        if (Interval.of(factor).isNotNegative()) {
            return Optional.of(new Bound(true, factor, high.rest.minus(low.rest), constraint));
        }
        factor = high.factor.minus(low.factor);
        return Interval.of(factor).isNotNegative()
                ? Optional.of(new Bound(false, factor, low.rest.minus(high.rest), constraint))
                : Optional.empty();
    }

    /** The bounds among a variable's constraints and hints. */
    public static List<Bound> of(Variable variable) {
        List<Bound> bounds = new ArrayList<>();
        for (List<Constraint> constraints : List.of(variable.constraints, variable.hints)) {
            for (Constraint constraint : constraints) {
                of(constraint, variable).ifPresent(bounds::add);
            }
        }
        return bounds;
    }

    public boolean isPlain() {
        return factor.equals(Expr.ONE);
    }

    /** Whether it holds always, and is the same for all of the variable's values in one row or repetition. */
    public boolean isSteadyFor(Variable variable) {
        return constraint.isUnconditional()
                && factor instanceof Expr.Constant
                && limit.leaves().stream()
                        .allMatch(leaf -> leaf instanceof Expr.Constant
                                || (leaf instanceof Expr.Value value
                                        && value.variable().path.size() < variable.path.size()));
    }

    /** The greatest or the least value that it allows, for a positive factor. */
    public Expr value() {
        if (isPlain()) {
            return limit;
        }
        return Expr.of(Operator.DIVIDE, isUpper ? limit : limit.plus(factor).minus(Expr.ONE), factor);
    }

    /** The condition that the bound sets on a value. */
    public Expr conditionOn(Expr value) {
        return isUpper ? factor.times(value).atMost(limit) : limit.atMost(factor.times(value));
    }

    /** Null where the expression is not linear in the variable. */
    private static Linear linear(Expr expr, Variable variable) {
        if (!expr.variables().contains(variable)) {
            return new Linear(Expr.ZERO, expr);
        }
        if (!(expr instanceof Expr.Operation operation)) {
            return new Linear(Expr.ONE, Expr.ZERO);
        }
        Linear left = linear(operation.left(), variable);
        Linear right = linear(operation.right(), variable);
        if (left == null || right == null) {
            return null;
        }
        return switch (operation.operator()) {
            case ADD, SUBTRACT ->
                new Linear(
                        Expr.of(operation.operator(), left.factor, right.factor),
                        Expr.of(operation.operator(), left.rest, right.rest));
            case MULTIPLY ->
                left.factor.equals(Expr.ZERO) || right.factor.equals(Expr.ZERO)
                        ? new Linear(
                                left.factor.times(right.rest).plus(left.rest.times(right.factor)),
                                left.rest.times(right.rest))
                        : null;
            default -> null;
        };
    }
}
