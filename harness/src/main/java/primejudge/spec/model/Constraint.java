package primejudge.spec.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A condition that must hold wherever its guard does. */
public record Constraint(Expr guard, Expr condition, SourceLine line) {
    public Constraint(Expr condition, SourceLine line) {
        this(Expr.ONE, condition, line);
    }

    public boolean isUnconditional() {
        return guard.equals(Expr.ONE);
    }

    public boolean holds(State state) {
        return !guard.holds(state) || condition.holds(state);
    }

    public Optional<Variable> lastVariable() {
        return new Expr.Operation(Operator.AND, guard, condition).lastVariable();
    }

    /** The same demand as simple comparisons: {@code x <= min(a, b)} becomes two, and so do {@code |x| <= a} and {@code x = a}. */
    public List<Constraint> split() {
        List<Constraint> parts = new ArrayList<>();
        split(condition, parts);
        return parts;
    }

    private void split(Expr part, List<Constraint> parts) {
        if (part instanceof Expr.Operation both && both.operator() == Operator.AND) {
            split(both.left(), parts);
            split(both.right(), parts);
        } else if (part instanceof Expr.Operation equal && equal.operator() == Operator.EQUAL) {
            splitComparison(equal.left(), equal.right(), parts);
            splitComparison(equal.right(), equal.left(), parts);
        } else if (part instanceof Expr.Operation comparison && comparison.operator() == Operator.AT_MOST) {
            splitComparison(comparison.left(), comparison.right(), parts);
        } else {
            parts.add(new Constraint(guard, part, line));
        }
    }

    private void splitComparison(Expr low, Expr high, List<Constraint> parts) {
        if (low instanceof Expr.Operation sum
                && sum.operator() == Operator.ADD
                && sum.right() instanceof Expr.Constant) {
            splitWithOffset(sum.left(), sum.right(), high, parts);
        } else {
            splitWithOffset(low, Expr.ZERO, high, parts);
        }
    }

    /** Splits the comparison {@code low + offset <= high}. */
    private void splitWithOffset(Expr low, Expr offset, Expr high, List<Constraint> parts) {
        if (high instanceof Expr.Operation min && min.operator() == Operator.MIN) {
            splitWithOffset(low, offset, min.left(), parts);
            splitWithOffset(low, offset, min.right(), parts);
        } else if (low instanceof Expr.Operation max && max.operator() == Operator.MAX) {
            splitWithOffset(max.left(), offset, high, parts);
            splitWithOffset(max.right(), offset, high, parts);
        } else if (low instanceof Expr.Operation abs && abs.operator() == Operator.ABS) {
            splitWithOffset(abs.left(), offset, high, parts);
            splitWithOffset(Expr.ZERO.minus(abs.left()), offset, high, parts);
        } else {
            parts.add(new Constraint(guard, low.plus(offset).atMost(high), line));
        }
    }
}
