package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import primejudge.spec.model.Constraint;
import primejudge.spec.model.Expr;
import primejudge.spec.model.Interval;
import primejudge.spec.model.Operator;
import primejudge.spec.model.SourceLine;
import primejudge.spec.model.Variable;

/**
 * Bars mean a word's length or a number's absolute value. This refuses a description that means a length but would get
 * something else, since its inputs would blame a right solution.
 */
final class LengthCheck {
    private static final Set<String> OF_NUMBERS_ONLY =
            Set.of(Declaration.IN, "prime", "permutation", "tree", "simple", "connected");
    private final Binder binder;
    private final List<Constraint> comparisons = new ArrayList<>();
    private final Map<Expr.Name, SourceLine> summed = new LinkedHashMap<>();
    /** The names that some line bounds without bars. */
    private final Set<String> bounded = new HashSet<>();

    LengthCheck(Binder binder, List<Declaration> declarations) {
        this.binder = binder;
        for (Declaration declaration : declarations) {
            if (OF_NUMBERS_ONLY.contains(declaration.property())) {
                declaration.subjects().forEach(bounded::addAll);
            }
        }
    }

    void add(Constraint written, List<Expr> sumTerms) {
        for (Constraint part : written.split()) {
            List<Expr.Name> names = namesIn(part.condition());
            if (part.condition() instanceof Expr.Operation comparison
                    && comparison.operator() == Operator.AT_MOST
                    && names.stream().noneMatch(name -> name.base().equals(ExprParser.SUM))) {
                comparisons.add(part);
                names.stream().filter(name -> !name.isMeasured()).forEach(name -> bounded.add(name.base()));
            }
        }
        sumTerms.forEach(term -> namesIn(term).forEach(name -> summed.putIfAbsent(name, written.line())));
    }

    /** Call it once the ranges are known, since they tell whether a lower bound such as N is positive. */
    void run() {
        for (Constraint part : comparisons) {
            Expr.Operation comparison = (Expr.Operation) part.condition();
            SourceLine line = part.line();
            for (Expr.Name name : namesIn(comparison)) {
                if (isMeasuredNumber(name, line)
                        && (line.text().contains(" length ") || line.text().contains(" lengths "))) {
                    throw line.error(noAlphabet(name));
                }
            }
            if (comparison.right() instanceof Expr.Name name && name.isMeasured()) {
                boolean isEquality =
                        comparisons.contains(new Constraint(part.guard(), name.atMost(comparison.left()), line));
                for (Constraint bound : binder.bind(part)) {
                    if (bound.condition() instanceof Expr.Operation resolved) {
                        if (isEquality || Interval.of(resolved.left()).isPositive()) {
                            requireWordOrBound(name, line);
                        }
                        if (isEquality) {
                            requireRepeatedTogether(resolved, line);
                        }
                    }
                }
            }
        }
        summed.forEach(this::requireWordOrBound);
    }

    private void requireWordOrBound(Expr.Name name, SourceLine line) {
        if (isMeasuredNumber(name, line) && !bounded.contains(name.base())) {
            throw line.error(noAlphabet(name) + ". If it is a number, write abs(" + name.whole() + ")");
        }
    }

    /** In {@code T times: N; S} with {@code |S| = N}, one word would have to be as long as every N. */
    private static void requireRepeatedTogether(Expr.Operation comparison, SourceLine line) {
        if (comparison.right() instanceof Expr.Value length && length.variable().kind == Variable.Kind.LENGTH) {
            for (Variable other : comparison.left().variables()) {
                if (other.kind == Variable.Kind.NUMBER
                        && other.id < length.variable().id
                        && other.path.size() > length.variable().path.size()) {
                    throw line.error(other + " has several values, but " + length.variable() + " has one."
                            + LayoutBuilder.REPEAT_HINT);
                }
            }
        }
    }

    private boolean isMeasuredNumber(Expr.Name name, SourceLine line) {
        return name.isMeasured()
                && binder.variablesOf(name, line).stream().allMatch(variable -> variable.kind == Variable.Kind.NUMBER);
    }

    private static String noAlphabet(Expr.Name name) {
        return name.base() + " has a length but no letters; add a line such as '" + name.base() + " in [a-z]'";
    }

    private static List<Expr.Name> namesIn(Expr expr) {
        return expr.leaves().stream()
                .filter(Expr.Name.class::isInstance)
                .map(Expr.Name.class::cast)
                .toList();
    }
}
