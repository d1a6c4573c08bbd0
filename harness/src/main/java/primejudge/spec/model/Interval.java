package primejudge.spec.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The whole numbers from one end to the other. An end is absent where there is no bound. */
public record Interval(Optional<BigInteger> low, Optional<BigInteger> high) {
    public static final Interval ALL = new Interval(Optional.empty(), Optional.empty());

    private static final Interval NOT_NEGATIVE = new Interval(Optional.of(BigInteger.ZERO), Optional.empty());

    /** Returns an interval that holds every value of the expression, given the ranges of its variables. It may be wider than necessary. */
    public static Interval of(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return new Interval(Optional.of(constant.value()), Optional.of(constant.value()));
        }
        if (expr instanceof Expr.Value value) {
            return value.variable().range;
        }
        if (expr instanceof Expr.Element element) {
            return element.variable().range;
        }
        if (expr instanceof Expr.Index index) {
            return new Interval(
                    Optional.of(BigInteger.ZERO), of(index.sequence().count.minus(Expr.ONE)).high);
        }
        if (expr instanceof Expr.Total total) {
            return of(total.sum().term()).isNotNegative() ? NOT_NEGATIVE : ALL;
        }
        if (expr instanceof Expr.Observed observed) {
            return switch (observed.aspect()) {
                case PREVIOUS, LEAST, GREATEST -> observed.variable().range;
                case REMAINING -> NOT_NEGATIVE;
                default -> ALL;
            };
        }
        try {
            return expr instanceof Expr.Operation operation
                    ? of(operation.operator(), of(operation.left()), of(operation.right()))
                    : ALL;
        } catch (ArithmeticException tooLarge) {
            return ALL;
        }
    }

    public Interval intersect(Interval other) {
        return new Interval(either(low, other.low, Operator.MAX), either(high, other.high, Operator.MIN));
    }

    public boolean isEmpty() {
        return isBounded() && low.get().compareTo(high.get()) > 0;
    }

    public boolean isBounded() {
        return low.isPresent() && high.isPresent();
    }

    public boolean isNotNegative() {
        return low.isPresent() && low.get().signum() >= 0;
    }

    public boolean isPositive() {
        return low.isPresent() && low.get().signum() > 0;
    }

    private static Interval of(Operator operator, Interval left, Interval right) {
        return switch (operator) {
            case ADD -> new Interval(both(left.low, right.low, operator), both(left.high, right.high, operator));
            case SUBTRACT -> new Interval(both(left.low, right.high, operator), both(left.high, right.low, operator));
            case MIN -> new Interval(both(left.low, right.low, operator), either(left.high, right.high, operator));
            case MAX -> new Interval(either(left.low, right.low, operator), both(left.high, right.high, operator));
            case MULTIPLY ->
                left.isNotNegative() && right.isNotNegative()
                        ? new Interval(both(left.low, right.low, operator), both(left.high, right.high, operator))
                        : corners(operator, left, right);
            case POWER -> left.isNotNegative() && right.isNotNegative() ? corners(operator, left, right) : ALL;
            case DIVIDE ->
                !right.isPositive()
                        ? ALL
                        : right.high.isPresent()
                                ? corners(operator, left, right)
                                : left.isNotNegative()
                                        ? new Interval(NOT_NEGATIVE.low, both(left.high, right.low, operator))
                                        : ALL;
            case MODULO ->
                right.isPositive()
                        ? new Interval(NOT_NEGATIVE.low, right.high.map(high -> high.subtract(BigInteger.ONE)))
                        : ALL;
            case ABS, GCD -> new Interval(NOT_NEGATIVE.low, both(left.magnitude(), right.magnitude(), Operator.MAX));
            case IS_PRIME, NOT, AT_MOST, EQUAL, AND, OR -> new Interval(NOT_NEGATIVE.low, Optional.of(BigInteger.ONE));
        };
    }

    /** The largest absolute value. */
    public Optional<BigInteger> magnitude() {
        return both(low.map(BigInteger::abs), high.map(BigInteger::abs), Operator.MAX);
    }

    private static Interval corners(Operator operator, Interval left, Interval right) {
        if (!left.isBounded() || !right.isBounded()) {
            return ALL;
        }
        TreeSet<BigInteger> corners = new TreeSet<>();
        for (BigInteger first : List.of(left.low.get(), left.high.get())) {
            for (BigInteger second : List.of(right.low.get(), right.high.get())) {
                corners.add(operator.apply(first, second));
            }
        }
        return new Interval(Optional.of(corners.first()), Optional.of(corners.last()));
    }

    private static Optional<BigInteger> both(Optional<BigInteger> left, Optional<BigInteger> right, Operator operator) {
        return left.isPresent() && right.isPresent()
                ? Optional.of(operator.apply(left.get(), right.get()))
                : Optional.empty();
    }

    private static Optional<BigInteger> either(
            Optional<BigInteger> left, Optional<BigInteger> right, Operator operator) {
        return left.isEmpty() ? right : right.isEmpty() ? left : both(left, right, operator);
    }
}
