package primejudge.spec.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import primejudge.spec.model.Bound;
import primejudge.spec.model.Constraint;
import primejudge.spec.model.Expr;
import primejudge.spec.model.Interval;
import primejudge.spec.model.Operator;
import primejudge.spec.model.Sequence;
import primejudge.spec.model.SourceLine;
import primejudge.spec.model.Specification;
import primejudge.spec.model.Variable;

/**
 * Works out what later variables ask of earlier ones, and the range of each. From {@code l < r} and {@code r <= N} follows
 * {@code l < N}: each lower bound of a variable is held against each upper one, from the last variable to the first, as in
 * Fourier-Motzkin elimination. A range that is empty or unbounded is an error.
 */
final class Lookahead {
    /** Elimination can square the number of constraints at each step. The generator tries again where a hint is missing. */
    private static final int MAX_PER_VARIABLE = 24;

    private static final int MAX_LEAVES = 24;
    private static final int MAX_SEARCHED_BITS = 256;
    private static final int MAX_NARROW_BITS = 62;

    /** How often an "until" is repeated at most in generated inputs, unless the description limits {@code tests}. */
    private static final long DEFAULT_MAX_REPETITIONS = 1000;

    private final Specification spec;
    private final Binder binder;
    private final List<Set<Constraint>> byLastVariable = new ArrayList<>();

    private Lookahead(Specification spec, Binder binder) {
        this.spec = spec;
        this.binder = binder;
        spec.variables().forEach(variable -> byLastVariable.add(new LinkedHashSet<>()));
    }

    static void complete(Specification spec, Binder binder, DeclarationBinder declarations) {
        Lookahead lookahead = new Lookahead(spec, binder);
        lookahead.addImplied();
        binder.resolved.forEach(lookahead::register);
        lookahead.findRanges();
        declarations.addSumHints().forEach(lookahead::addHint);
        lookahead.findRanges();
        for (int id = spec.variables().size() - 1; id >= 0; id--) {
            lookahead.eliminate(spec.variables().get(id));
        }
        lookahead.findRanges();
        spec.variables().forEach(lookahead::finishRange);
    }

    /** Adds what statements leave unsaid: no count is negative, and a word has a letter unless a bound allows it none. */
    private void addImplied() {
        for (Variable variable : spec.variables()) {
            if (variable.name.isMeasured() && Bound.of(variable).stream().allMatch(Bound::isUpper)) {
                binder.addResolved(new Constraint(Expr.ONE.atMost(variable.value()), variable.line));
            }
        }
        for (Sequence sequence : spec.sequences()) {
            binder.addResolved(new Constraint(Expr.ZERO.atMost(sequence.count), sequence.line));
        }
        for (Variable variable : spec.variables()) {
            if (!variable.symbols.isEmpty()) {
                binder.addResolved(new Constraint(
                        Expr.ZERO
                                .atMost(variable.value())
                                .and(variable.value().atMost(Expr.of(variable.symbols.size() - 1))),
                        variable.line));
            } else if (variable.kind == Variable.Kind.LENGTH && !variable.name.isMeasured()) {
                boolean hasLimit = Bound.of(variable).stream().anyMatch(Bound::isUpper);
                addHint(new Constraint(Expr.ONE.atMost(variable.value()), variable.line));
                addHint(new Constraint(
                        hasLimit ? Expr.ONE : variable.value().atMost(Expr.of(DEFAULT_MAX_REPETITIONS)),
                        variable.line));
            }
        }
    }

    private boolean register(Constraint constraint) {
        return constraint
                .lastVariable()
                .map(variable -> byLastVariable.get(variable.id))
                .filter(known -> known.size() < MAX_PER_VARIABLE)
                .map(known -> known.add(constraint))
                .orElse(true);
    }

    private void addHint(Constraint hint) {
        for (Constraint part : hint.split()) {
            if (part.condition().leaves().size() <= MAX_LEAVES && register(part)) {
                binder.attach(part, true);
            }
        }
    }

    private void eliminate(Variable variable) {
        List<Bound> bounds = new ArrayList<>();
        for (Constraint constraint : byLastVariable.get(variable.id)) {
            if (constraint.isUnconditional()) {
                Bound.of(constraint, variable).ifPresent(bounds::add);
            }
        }
        boolean isDistinct = variable.relations.stream()
                .anyMatch(relation -> !relation.isGraph()
                        && relation.variables().size() == 1
                        && variable.innermost().equals(Optional.of(relation.sequence())));
        for (Bound lower : bounds) {
            for (Bound upper : lower.isUpper() ? List.<Bound>of() : bounds) {
                if (upper.isUpper() && (lower.isPlain() || upper.isPlain())) {
                    SourceLine line = upper.constraint().line();
                    addHintForEarlier(
                            variable,
                            lower.isPlain() ? upper.conditionOn(lower.limit()) : lower.conditionOn(upper.limit()),
                            line);
                    if (isDistinct && lower.isSteadyFor(variable) && upper.isSteadyFor(variable)) {
                        addHintForEarlier(
                                variable,
                                variable.innermost()
                                        .orElseThrow()
                                        .count
                                        .atMost(upper.value()
                                                .minus(lower.value())
                                                .plus(Expr.ONE)),
                                variable.relations.get(0).line());
                    }
                }
            }
            if (isDistinct
                    && variable.order != 0
                    && lower.isUpper() == (variable.order > 0)
                    && lower.isSteadyFor(variable)) {
                Sequence sequence = variable.innermost().orElseThrow();
                Expr stillToCome = sequence.count.minus(Expr.ONE).minus(new Expr.Index(sequence));
                variable.hints.add(new Constraint(
                        lower.conditionOn(variable.value().plus(stillToCome.times(Expr.of(variable.order)))),
                        lower.constraint().line()));
            }
        }
    }

    /** Adds a hint for earlier variables. It applies only if this variable is sure to occur, so an empty row demands nothing. */
    private void addHintForEarlier(Variable variable, Expr condition, SourceLine line) {
        Optional<Variable> earlier = condition.lastVariable();
        Expr guard = Expr.ONE;
        for (Sequence sequence : variable.path) {
            if (earlier.isPresent()
                    && !earlier.get().path.contains(sequence)
                    && !Interval.of(sequence.count).isPositive()) {
                guard = guard.and(Expr.ONE.atMost(sequence.count));
            }
        }
        if (!variable.isOptional || earlier.isEmpty() || earlier.get().lineId == variable.lineId) {
            addHint(new Constraint(guard, condition, line));
        }
    }

    private void findRanges() {
        for (Variable variable : spec.variables()) {
            Interval range = variable.range;
            for (Constraint constraint : byLastVariable.get(variable.id)) {
                range = narrowed(range, constraint, variable);
            }
            variable.range = range;
        }
    }

    private Interval narrowed(Interval range, Constraint constraint, Variable variable) {
        Optional<Bound> bound = Bound.of(constraint, variable)
                .filter(any -> constraint.isUnconditional())
                .filter(found -> Interval.of(found.factor()).isPositive());
        if (bound.isEmpty()) {
            return range;
        }
        Interval values = Interval.of(bound.get().value());
        Interval narrowed = range.intersect(
                bound.get().isUpper()
                        ? new Interval(Optional.empty(), values.high())
                        : new Interval(values.low(), Optional.empty()));
        if (narrowed.isEmpty()) {
            throw constraint.line().error("no value of " + variable + " satisfies both this line and the others");
        }
        return narrowed;
    }

    /** Requires a finite range, and decides whether the variable's values need BigInteger. */
    private void finishRange(Variable variable) {
        if (variable.range.high().isEmpty() && variable.range.low().isPresent()) {
            variable.range = new Interval(variable.range.low(), searchUpperBound(variable));
            findRanges();
        }
        for (Bound bound : variable.range.high().isEmpty() ? Bound.of(variable) : List.<Bound>of()) {
            if (bound.isUpper() && bound.isPlain() && bound.constraint().isUnconditional()) {
                throw bound.constraint()
                        .line()
                        .error(
                                "the greatest value of " + variable
                                        + " cannot be worked out, or has more than a million digits. Add a number as its bound");
            }
        }
        for (Constraint constraint : variable.constraints) {
            if (constraint.condition() instanceof Expr.Operation test
                    && test.operator() == Operator.IS_PRIME
                    && variable.range
                            .high()
                            .filter(high -> high.bitLength() > Operator.MAX_PRIME_BITS)
                            .isPresent()) {
                throw constraint.line().error("a prime may have at most " + Operator.MAX_PRIME_BITS + " bits");
            }
        }
        if (!variable.range.isBounded()) {
            String which = variable.range.low().isPresent()
                    ? "no upper bound"
                    : variable.range.high().isPresent() ? "no lower bound" : "no bounds";
            throw variable.line.error(variable + " has " + which + ". Add a line such as 1 <= " + variable + " <= 100"
                    + (variable.kind == Variable.Kind.NUMBER && which.equals("no bounds")
                            ? ", or " + variable + " in [a-z] for a word"
                            : ""));
        }
        variable.isWide = variable.range.magnitude().orElseThrow().bitLength() > MAX_NARROW_BITS;
        boolean isEdge = spec.relations().stream()
                .anyMatch(relation -> relation.isGraph() && relation.variables().contains(variable));
        if (variable.isWide && (variable.isRemembered || isEdge || variable.kind == Variable.Kind.LENGTH)) {
            throw variable.line.error(
                    variable
                            + " must stay below 2^62 to be a length or a vertex, to be put in order, or to be compared with another row");
        }
    }

    /** Finds an upper bound from a comparison that is not linear, such as {@code N*N <= 1e12}, by trying powers of two. */
    private Optional<BigInteger> searchUpperBound(Variable variable) {
        for (Constraint constraint : variable.constraints) {
            boolean isComparison = constraint.condition() instanceof Expr.Operation operation
                    && operation.operator() == Operator.AT_MOST;
            if (isComparison
                    && constraint.isUnconditional()
                    && constraint.condition().leaves().stream()
                            .allMatch(leaf -> leaf instanceof Expr.Constant || leaf.equals(variable.value()))) {
                for (int bits = 1; bits <= MAX_SEARCHED_BITS; bits++) {
                    BigInteger power = BigInteger.ONE.shiftLeft(bits);
                    if (power.compareTo(variable.range.low().orElseThrow()) > 0
                            && !holdsAt(constraint, power)
                            && !holdsAt(constraint, power.shiftLeft(MAX_SEARCHED_BITS))) {
                        return Optional.of(power);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean holdsAt(Constraint constraint, BigInteger value) {
        try {
            return constraint
                    .condition()
                    .map(leaf -> leaf instanceof Expr.Value ? new Expr.Constant(value) : leaf)
                    .equals(Expr.ONE);
        } catch (ArithmeticException undefined) {
            return false;
        }
    }
}
