package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import primejudge.spec.model.Bound;
import primejudge.spec.model.Constraint;
import primejudge.spec.model.Expr;
import primejudge.spec.model.Interval;
import primejudge.spec.model.Operator;
import primejudge.spec.model.Relation;
import primejudge.spec.model.Sequence;
import primejudge.spec.model.SourceLine;
import primejudge.spec.model.Specification;
import primejudge.spec.model.Sum;
import primejudge.spec.model.Variable;

/** Turns what {@link Declaration}s and sums say into constraints and relations of the variables. */
final class DeclarationBinder {
    /** A constraint on the sum of a term, which stands in it as {@code total}. */
    private record SumLimit(Sum sum, Constraint constraint, Expr total) {}

    private final Specification spec;
    private final Binder binder;
    private final List<SumLimit> sumLimits = new ArrayList<>();

    DeclarationBinder(Specification spec, Binder binder) {
        this.spec = spec;
        this.binder = binder;
    }

    /** Call it after the formulas have been bound, since a permutation and a graph look at their bounds. */
    void add(Declaration declaration) {
        SourceLine line = declaration.line();
        for (List<String> subject : declaration.subjects()) {
            switch (declaration.property()) {
                case "tree", "simple", "connected" ->
                    together(subject, line)
                            .forEach(ends -> addGraph(
                                    Relation.Kind.valueOf(declaration.property().toUpperCase(Locale.ROOT)),
                                    ends,
                                    line));
                case "distinct" -> together(subject, line).forEach(variables -> addDistinct(variables, line));
                default ->
                    subject.forEach(
                            name -> variablesOf(name, line).forEach(variable -> addToOne(declaration, variable)));
            }
        }
    }

    /** Adds a constraint that holds sums. Each sum is a placeholder name, whose subscript is its position in {@code terms}. */
    void addSum(Constraint written, List<Expr> terms) {
        SourceLine line = written.line();
        for (Constraint part : written.split()) {
            List<Expr.Name> used = part.condition().leaves().stream()
                    .filter(leaf ->
                            leaf instanceof Expr.Name name && name.base().equals(ExprParser.SUM))
                    .map(Expr.Name.class::cast)
                    .toList();
            if (used.isEmpty()) {
                binder.add(part);
                continue;
            }
            if (used.size() > 1 || !part.isUnconditional()) {
                throw line.error("a comparison may hold one sum, and no condition");
            }
            // Bound as a comparison with the term in the sum's place, so that each name finds its variable.
            Expr term = terms.get(Integer.parseInt(used.get(0).subscripts().get(0)));
            List<Constraint> instances = binder.bind(new Constraint(term.atMost(Expr.ZERO), line));
            if (instances.size() != 1
                    || instances
                            .get(0)
                            .lastVariable()
                            .filter(variable -> !variable.path.isEmpty())
                            .isEmpty()) {
                throw line.error("a sum must be over values that stand in one row or repetition");
            }
            Variable variable = instances.get(0).lastVariable().orElseThrow();
            Sum sum = new Sum(
                    spec.sums().size(),
                    variable,
                    ((Expr.Operation) instances.get(0).condition()).left());
            if (!sum.term().variables().stream().allMatch(other -> other.encloses(variable))) {
                throw line.error("a sum must be over values that stand in one row or repetition");
            }
            spec.sums().add(sum);
            variable.sums.add(sum);
            Expr total = new Expr.Total(sum);
            Constraint limit = new Constraint(
                    part.condition()
                            .map(leaf -> leaf.equals(used.get(0))
                                    ? total
                                    : leaf instanceof Expr.Name name ? single(name, line) : leaf),
                    line);
            spec.closingConstraints().add(limit);
            sumLimits.add(new SumLimit(sum, limit, total));
        }
    }

    /**
     * Has the generator leave room in each sum for the values that are still to come. It needs the ranges of the variables, and
     * returns what follows for a single term and for the number of terms.
     */
    List<Constraint> addSumHints() {
        List<Constraint> consequences = new ArrayList<>();
        for (SumLimit limit : sumLimits) {
            Sum sum = limit.sum();
            Interval term = Interval.of(sum.term());
            SourceLine line = limit.constraint().line();
            if (!(limit.constraint().condition() instanceof Expr.Operation comparison)
                    || comparison.operator() != Operator.AT_MOST) {
                continue;
            }
            boolean isUpper = comparison.left().leaves().contains(limit.total());
            Optional<Expr> extreme = (isUpper ? term.low() : term.high()).map(Expr.Constant::new);
            Function<Expr, Constraint> withTotal =
                    total -> new Constraint(comparison.map(leaf -> leaf.equals(limit.total()) ? total : leaf), line);
            if (extreme.isPresent()
                    && limit.constraint()
                            .lastVariable()
                            .filter(other -> other.id > sum.variable().id)
                            .isEmpty()) {
                Expr rest = new Expr.Observed(Expr.Observed.Aspect.REMAINING, sum.variable()).times(extreme.get());
                if (isUpper || sum.variable().path.size() == 1) {
                    sum.variable()
                            .hints
                            .add(withTotal.apply(limit.total().plus(sum.term()).plus(rest)));
                }
                if (sum.variable().path.size() == 1 && !sum.variable().isOptional) {
                    consequences.add(
                            withTotal.apply(sum.variable().path.get(0).count.times(extreme.get())));
                }
                if (isUpper && term.isNotNegative()) {
                    consequences.add(withTotal.apply(sum.term()));
                }
            }
        }
        return consequences;
    }

    private Expr single(Expr.Name name, SourceLine line) {
        List<Variable> found = binder.variablesOf(name, line);
        if (found.size() != 1 || !found.get(0).path.isEmpty()) {
            throw line.error("a sum is over the whole input, so its limit cannot be " + name.whole()
                    + ", which has several values");
        }
        return found.get(0).value();
    }

    private void addToOne(Declaration declaration, Variable variable) {
        SourceLine line = declaration.line();
        Expr value = variable.value();
        switch (declaration.property()) {
            case Declaration.IN -> {
                variable.declaration = line;
                if (declaration.isSetOfNumbers()) {
                    variable.allowed = declaration.symbols().stream()
                            .mapToLong(Long::parseLong)
                            .sorted()
                            .toArray();
                    Expr any = LongStream.of(variable.allowed)
                            .mapToObj(allowed -> value.equalTo(Expr.of(allowed)))
                            .reduce(Expr.ZERO, Expr::or);
                    addBetween(
                            Expr.of(variable.allowed[0]),
                            variable,
                            Expr.of(variable.allowed[variable.allowed.length - 1]),
                            line);
                    binder.addResolved(new Constraint(any, line));
                }
            }
            case "prime" ->
                binder.addResolved(new Constraint(
                        Expr.of(2).atMost(value).and(Expr.of(Operator.IS_PRIME, value, Expr.ZERO)), line));
            case "permutation" -> {
                boolean fromZero = boundOf(List.of(variable), false).equals(Optional.of(Expr.ZERO));
                Expr count = sequenceOf(variable, line).count;
                addBetween(fromZero ? Expr.ZERO : Expr.ONE, variable, fromZero ? count.minus(Expr.ONE) : count, line);
                addDistinct(List.of(variable), line);
            }
            default -> addOrder(variable, declaration.property(), line);
        }
    }

    private void addOrder(Variable variable, String order, SourceLine line) {
        Sequence sequence = sequenceOf(variable, line);
        if (variable.isOptional) {
            throw line.error(variable + " is not in every line, so it cannot be put in order");
        }
        if (variable.kind == Variable.Kind.LETTER
                && variable.path.size() > (spec.tests().isPresent() ? 2 : 1)) {
            throw line.error("the letters of one word can be put in order, but several words cannot");
        }
        boolean rises = order.equals("sorted") || order.equals("increasing");
        Expr step = Expr.of(order.equals("increasing") || order.equals("decreasing") ? 1 : 0);
        Expr previous = new Expr.Observed(Expr.Observed.Aspect.PREVIOUS, variable);
        variable.isRemembered = true;
        variable.order = rises ? 1 : -1;
        variable.constraints.add(new Constraint(
                Expr.ONE.atMost(new Expr.Index(sequence)),
                rises
                        ? previous.plus(step).atMost(variable.value())
                        : variable.value().plus(step).atMost(previous),
                line));
        if (step.equals(Expr.ONE)) {
            addDistinct(List.of(variable), line);
        }
    }

    private void addDistinct(List<Variable> variables, SourceLine line) {
        Variable last = variables.get(variables.size() - 1);
        boolean isWordOfMany = last.kind == Variable.Kind.LETTER && last.path.size() > 1 && last.order == 0;
        addRelation(
                Relation.Kind.DISTINCT,
                variables,
                isWordOfMany ? last.path.get(last.path.size() - 2) : sequenceOf(last, line),
                Expr.ZERO,
                Expr.ZERO,
                line);
    }

    private void addGraph(Relation.Kind kind, List<Variable> ends, SourceLine line) {
        if (ends.size() != 2
                || !ends.get(0).path.equals(ends.get(1).path)
                || ends.stream().anyMatch(end -> end.kind != Variable.Kind.NUMBER || end.isOptional)) {
            throw line.error("name the two ends of an edge, as in 'u v tree'");
        }
        Sequence edges = sequenceOf(ends.get(1), line);
        Expr lowest = boundOf(ends, false).orElse(Expr.ONE);
        Expr highest = boundOf(List.of(ends.get(1), ends.get(0)), true)
                .or(() -> Optional.of(lowest.plus(edges.count)).filter(any -> kind == Relation.Kind.TREE))
                .orElseThrow(() -> line.error("say which vertices there are, as in 1 <= u, v <= N"));
        ends.forEach(end -> addBetween(lowest, end, highest, line));
        Expr treeEdges = highest.minus(lowest);
        binder.addResolved(new Constraint(
                switch (kind) {
                    case TREE -> edges.count.equalTo(treeEdges);
                    case CONNECTED -> treeEdges.atMost(edges.count);
                    default ->
                        edges.count.atMost(
                                Expr.of(Operator.DIVIDE, treeEdges.times(treeEdges.plus(Expr.ONE)), Expr.of(2)));
                },
                line));
        addRelation(kind, ends, edges, lowest, highest, line);
    }

    private void addRelation(
            Relation.Kind kind,
            List<Variable> variables,
            Sequence sequence,
            Expr lowest,
            Expr highest,
            SourceLine line) {
        Relation relation = new Relation(spec.relations().size(), kind, variables, sequence, lowest, highest, line);
        spec.relations().add(relation);
        variables.get(variables.size() - 1).relations.add(relation);
    }

    private void addBetween(Expr low, Variable variable, Expr high, SourceLine line) {
        binder.addResolved(
                new Constraint(low.atMost(variable.value()).and(variable.value().atMost(high)), line));
    }

    /** The first bound of these variables that is the same throughout their sequence. */
    private static Optional<Expr> boundOf(List<Variable> variables, boolean isUpper) {
        return variables.stream()
                .flatMap(variable -> Bound.of(variable).stream()
                        .filter(bound -> bound.isUpper() == isUpper && bound.isSteadyFor(variable)))
                .map(Bound::value)
                .findFirst();
    }

    private static Sequence sequenceOf(Variable variable, SourceLine line) {
        return variable.innermost()
                .orElseThrow(() -> line.error(variable + " is one value, and not a row or a column"));
    }

    private List<Variable> variablesOf(String name, SourceLine line) {
        return binder.variablesOf(new Expr.Name(name, List.of(), false), line);
    }

    /** For each place of the first name, the variables of all the names on that line, in the order of the input. */
    private List<List<Variable>> together(List<String> names, SourceLine line) {
        if (names.equals(List.of(Phrases.THE_GRAPH))) {
            return List.of(firstRepeatedPair(line));
        }
        List<List<Variable>> groups = new ArrayList<>();
        for (Variable first : variablesOf(names.get(0), line)) {
            List<Variable> group = names.size() == 1
                    ? List.of(first)
                    : names.stream()
                            .flatMap(name -> variablesOf(name, line).stream())
                            .filter(variable -> variable.lineId == first.lineId)
                            .distinct()
                            .sorted(Comparator.comparingInt(variable -> variable.id))
                            .toList();
            if (group.size() == names.size()) {
                groups.add(group);
            }
        }
        if (groups.isEmpty()) {
            throw line.error("these names must stand on one repeated line");
        }
        return groups;
    }

    private List<Variable> firstRepeatedPair(SourceLine line) {
        for (int id = 1; id < spec.variables().size(); id++) {
            Variable first = spec.variables().get(id - 1);
            Variable second = spec.variables().get(id);
            boolean isInTests = spec.tests().isPresent() && first.path.size() == 1;
            if (!first.path.isEmpty()
                    && !isInTests
                    && first.path.equals(second.path)
                    && first.lineId == second.lineId) {
                return List.of(first, second);
            }
        }
        throw line.error("the layout has no repeated line that could be an edge");
    }
}
