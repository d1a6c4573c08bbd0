package primejudge.spec.parse;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import primejudge.spec.model.Expr;
import primejudge.spec.model.Operator;

/**
 * Simplifies conditions on the place {@code i}. A statement often adds "(1 <= i <= N)" to a bound although the row has no
 * other places. That condition must be dropped, because a bound that is conditional does not give a variable its range.
 */
final class PlaceConditions {
    private PlaceConditions() {}

    /** Returns the guard without the comparisons that hold at every place of their row. */
    static Expr simplify(Expr guard) {
        if (!(guard instanceof Expr.Operation operation)) {
            return guard;
        }
        if (operation.operator() == Operator.AND) {
            return simplify(operation.left()).and(simplify(operation.right()));
        }
        if (operation.operator() != Operator.AT_MOST) {
            return guard;
        }
        Expr slack = operation.right().minus(operation.left());
        for (Expr leaf : slack.leaves()) {
            if (leaf instanceof Expr.Index index
                    && termsOf(slack).containsKey(index)
                    && isNotNegativeAt(slack, index, Expr.ZERO)
                    && isNotNegativeAt(slack, index, index.sequence().count.minus(Expr.ONE))) {
                return Expr.ONE;
            }
        }
        return guard;
    }

    /** Whether the slack is sure to be at least 0 when the index has that value. */
    private static boolean isNotNegativeAt(Expr slack, Expr.Index index, Expr place) {
        Map<Expr, BigInteger> terms = termsOf(slack);
        BigInteger slope = terms.remove(index);
        if (terms.keySet().stream().anyMatch(term -> term.leaves().contains(index))) {
            return false;
        }
        addTerms(place, slope, terms);
        Map<Expr, BigInteger> beyondFirst = new HashMap<>(terms);
        // The row has a member, so its count less 1 is not negative and may be subtracted from the slack.
        addTerms(index.sequence().count.minus(Expr.ONE), BigInteger.ONE.negate(), beyondFirst);
        return isNotNegativeConstant(terms) || isNotNegativeConstant(beyondFirst);
    }

    private static boolean isNotNegativeConstant(Map<Expr, BigInteger> terms) {
        return terms.entrySet().stream()
                .allMatch(term -> term.getKey().equals(Expr.ONE)
                        ? term.getValue().signum() >= 0
                        : term.getValue().signum() == 0);
    }

    /** Returns the factor of each term of a sum. The constant term has the key 1. */
    private static Map<Expr, BigInteger> termsOf(Expr sum) {
        Map<Expr, BigInteger> terms = new HashMap<>();
        addTerms(sum, BigInteger.ONE, terms);
        return terms;
    }

    private static void addTerms(Expr expr, BigInteger factor, Map<Expr, BigInteger> terms) {
        if (expr instanceof Expr.Constant constant) {
            terms.merge(Expr.ONE, factor.multiply(constant.value()), BigInteger::add);
        } else if (expr instanceof Expr.Operation sum
                && (sum.operator() == Operator.ADD || sum.operator() == Operator.SUBTRACT)) {
            addTerms(sum.left(), factor, terms);
            addTerms(sum.right(), sum.operator() == Operator.ADD ? factor : factor.negate(), terms);
        } else {
            terms.merge(expr, factor, BigInteger::add);
        }
    }
}
