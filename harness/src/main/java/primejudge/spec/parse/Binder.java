package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import primejudge.spec.model.Constraint;
import primejudge.spec.model.Expr;
import primejudge.spec.model.Operator;
import primejudge.spec.model.Sequence;
import primejudge.spec.model.SourceLine;
import primejudge.spec.model.Specification;
import primejudge.spec.model.Variable;
import primejudge.support.text.Suggestions;

/** Ties the names of a formula to the layout's variables, and gives each constraint to the variable that an input gives last. */
final class Binder {
    private static final String INDEX_LETTERS = "ijk";

    private final Specification spec;
    private final Set<String> names;

    /** Every constraint with its names resolved, before {@link #attach} adapts it to other rows. {@link Lookahead} works on these. */
    final List<Constraint> resolved = new ArrayList<>();

    Binder(Specification spec, Set<String> names) {
        this.spec = spec;
        this.names = names;
    }

    /** A name that stands in several places of the layout gives a constraint for each. */
    void add(Constraint written) {
        for (Constraint part : written.split()) {
            List<Constraint> instances = bind(part);
            if (instances.isEmpty()) {
                throw written.line().error("these names never stand in one line of the input together");
            }
            instances.forEach(this::addResolved);
        }
    }

    void addResolved(Constraint constraint) {
        for (Constraint part : constraint.split()) {
            resolved.add(part);
            attach(part, false);
        }
    }

    /** Attaches a resolved constraint to the last of its variables. If it cannot be checked there, that is an error, except for a hint. */
    void attach(Constraint constraint, boolean isHint) {
        Optional<Variable> last = constraint.lastVariable();
        if (last.isEmpty()) {
            if (constraint.guard() instanceof Expr.Constant
                    && constraint.condition() instanceof Expr.Constant
                    && !constraint.holds(null)) {
                throw constraint.line().error("no input can satisfy this line");
            }
            return;
        }
        Variable owner = last.get();
        for (Expr.Observed.Aspect extreme : List.of(Expr.Observed.Aspect.LEAST, Expr.Observed.Aspect.GREATEST)) {
            Optional<Constraint> fitted = fit(constraint, owner, extreme);
            if (fitted.isEmpty() && !isHint) {
                throw constraint
                        .line()
                        .error(
                                "these values stand in different rows, which can only be compared by < and <=, or place by place if they are equally long");
            }
            List<Constraint> list = isHint ? owner.hints : owner.constraints;
            fitted.filter(own -> !list.contains(own)).ifPresent(list::add);
        }
    }

    /** The variables that a name can mean. */
    List<Variable> variablesOf(Expr.Name name, SourceLine line) {
        List<Variable> found = new ArrayList<>();
        for (boolean exact : new boolean[] {true, false}) {
            for (Variable variable : found.isEmpty() ? spec.variables() : List.<Variable>of()) {
                if (exact
                        ? variable.name.whole().equals(name.whole())
                        : variable.name.base().equals(name.base())) {
                    found.add(variable);
                }
            }
        }
        if (found.isEmpty()) {
            throw line.error(name.base() + " is not in the layout." + hintFor(name.base()));
        }
        boolean hasLength = found.stream().anyMatch(variable -> variable.name.isMeasured());
        found.removeIf(variable -> hasLength && variable.name.isMeasured() != name.isMeasured());
        return found;
    }

    /** Any two short names are only a typo apart, so a short name gets a hint only if it differs in case alone. */
    private String hintFor(String unknown) {
        for (int end = unknown.length() - 1; end > 0; end--) {
            String base = unknown.substring(0, end);
            String subscript = unknown.substring(end);
            if (names.contains(base) && (subscript.matches("[ijk]{1,2}|\\d+") || names.contains(subscript))) {
                return " Did you mean " + base + "_" + subscript + "?";
            }
        }
        return Suggestions.hint(
                unknown,
                names.stream()
                        .filter(name -> name.equalsIgnoreCase(unknown) || Math.min(name.length(), unknown.length()) > 2)
                        .sorted()
                        .toList());
    }

    /** Returns one constraint for each group of variables that the names can mean together. */
    List<Constraint> bind(Constraint written) {
        List<Expr.Name> used = Stream.concat(written.condition().leaves().stream(), written.guard().leaves().stream())
                .filter(Expr.Name.class::isInstance)
                .map(Expr.Name.class::cast)
                .filter(name -> !isIndex(name) && optionOf(name).isEmpty())
                .distinct()
                .toList();
        if (used.isEmpty()) {
            if (!(written.condition() instanceof Expr.Constant) || !(written.guard() instanceof Expr.Constant)) {
                throw written.line().error("this line names no value of the layout");
            }
            return List.of(written);
        }
        requireOnePlace(used, written.line());
        Set<Constraint> instances = new LinkedHashSet<>();
        for (Expr.Name name : used) {
            for (Variable anchor : variablesOf(name, written.line())) {
                Map<Expr.Name, Variable> binding = new HashMap<>();
                used.forEach(other -> nearest(variablesOf(other, written.line()), anchor)
                        .ifPresent(variable -> binding.put(other, variable)));
                if (binding.size() == used.size()
                        && binding.values().stream()
                                        .filter(variable -> variable.isOptional)
                                        .map(variable -> variable.lineId)
                                        .distinct()
                                        .count()
                                <= 1) {
                    instances.add(instantiate(written, binding));
                }
            }
        }
        return List.copyOf(instances);
    }

    private boolean isIndex(Expr.Name name) {
        return name.subscripts().isEmpty()
                && name.base().length() == 1
                && "ij".contains(name.base())
                && !names.contains(name.base());
    }

    /** The value of a word such as ADD, in {@code op = ADD}. */
    private Optional<Integer> optionOf(Expr.Name name) {
        return spec.variables().stream()
                .filter(variable -> variable.kind == Variable.Kind.OPTION && !names.contains(name.base()))
                .map(variable -> variable.symbols.indexOf(name.whole()))
                .filter(place -> place >= 0)
                .findFirst();
    }

    /** A_i < B_j would speak of every pair of places, and is not to be taken for A_i < B_i. */
    private void requireOnePlace(List<Expr.Name> used, SourceLine line) {
        List<Expr.Name> indexed = used.stream()
                .filter(name -> !name.subscripts().isEmpty() && !isOwnName(name))
                .toList();
        if (indexed.stream()
                                .map(name -> name.subscripts()
                                        .get(0)
                                        .substring(
                                                0,
                                                Math.min(
                                                        1,
                                                        name.subscripts().get(0).length())))
                                .distinct()
                                .count()
                        > 1
                || indexed.stream().map(Expr.Name::base).distinct().count()
                        < indexed.stream().map(Expr.Name::whole).distinct().count()) {
            throw line.error(
                    "this line is not understood: it compares different places of a row. 'A distinct', 'A sorted' and 'A increasing' can be said");
        }
    }

    private boolean isOwnName(Expr.Name name) {
        return spec.variables().stream()
                .anyMatch(variable -> variable.name.whole().equals(name.whole()));
    }

    /** Picks the candidate on the anchor's line, or else the one that shares the most repetitions with it, or else the last before it. */
    private static Optional<Variable> nearest(List<Variable> candidates, Variable anchor) {
        return candidates.stream()
                .filter(variable -> !variable.isOptional || !anchor.isOptional || variable.lineId == anchor.lineId)
                .max(Comparator.<Variable, Boolean>comparing(variable -> variable == anchor)
                        .thenComparing(variable -> variable.lineId == anchor.lineId)
                        .thenComparingInt(variable -> commonDepth(variable, anchor))
                        .thenComparingInt(variable -> variable.id <= anchor.id ? variable.id : -variable.id));
    }

    private static int commonDepth(Variable one, Variable other) {
        int depth = 0;
        while (depth < Math.min(one.path.size(), other.path.size()) && one.path.get(depth) == other.path.get(depth)) {
            depth++;
        }
        return depth;
    }

    private Constraint instantiate(Constraint written, Map<Expr.Name, Variable> binding) {
        Variable last = Collections.max(binding.values(), Comparator.comparingInt(variable -> variable.id));
        SourceLine line = written.line();
        boolean hasJ = Stream.concat(written.condition().leaves().stream(), written.guard().leaves().stream())
                .anyMatch(leaf -> leaf instanceof Expr.Name name
                        && (name.whole().equals("j") || name.subscripts().size() > 1));
        UnaryOperator<Expr> resolve = leaf -> {
            if (!(leaf instanceof Expr.Name name)) {
                return leaf;
            }
            if (binding.containsKey(name)) {
                return valueOf(name, binding.get(name));
            }
            return isIndex(name)
                    ? place(last, last.path.size() - (hasJ && name.base().equals("i") ? 2 : 1), line)
                    : Expr.of(optionOf(name).orElseThrow());
        };
        Expr guard = PlaceConditions.simplify(written.guard().map(resolve));
        for (Map.Entry<Expr.Name, Variable> entry : binding.entrySet()) {
            Expr atPlace = placeGuard(entry.getKey(), entry.getValue(), line);
            if (!atPlace.equals(Expr.ONE) && entry.getValue() != last) {
                throw line.error(entry.getKey().whole() + " can be compared only with values that come before it");
            }
            guard = guard.and(atPlace);
        }
        List<Variable> words = binding.entrySet().stream()
                .filter(entry -> isText(entry.getValue()) && !entry.getKey().isMeasured())
                .map(Map.Entry::getValue)
                .toList();
        return words.isEmpty()
                ? new Constraint(guard, written.condition().map(resolve), line)
                : differingWords(written, words, guard);
    }

    private static boolean isText(Variable variable) {
        return variable.kind == Variable.Kind.LETTER
                && IntStream.range(0, variable.symbols.size())
                        .anyMatch(digit -> !variable.symbols.get(digit).equals(Integer.toString(digit)));
    }

    /** S != T is checked at the last letter of the later word. */
    private static Constraint differingWords(Constraint written, List<Variable> words, Expr guard) {
        if (words.size() != 2
                || !(written.condition() instanceof Expr.Operation not)
                || not.operator() != Operator.NOT
                || not.left().leaves().size() != 2) {
            throw written.line().error(words.get(0) + " is a word; write |" + words.get(0) + "| for its length");
        }
        Variable later = Collections.max(words, Comparator.comparingInt(variable -> variable.id));
        Variable earlier = words.get(words.get(0) == later ? 1 : 0);
        Expr differ = new Expr.Observed(Expr.Observed.Aspect.WORD, later)
                .equalTo(new Expr.Observed(Expr.Observed.Aspect.FINISHED_WORD, earlier))
                .not();
        // The guard mentions the letter, which makes that the constraint's last variable.
        return new Constraint(
                guard.and(later.innermost().orElseThrow().isAtEnd()).and(Expr.ZERO.atMost(later.value())),
                differ,
                written.line());
    }

    private static Expr valueOf(Expr.Name name, Variable variable) {
        if (!name.isMeasured() || variable.name.isMeasured()) {
            return variable.value();
        }
        return variable.kind == Variable.Kind.LETTER
                ? variable.innermost().orElseThrow().count
                : Expr.of(Operator.ABS, variable.value(), Expr.ZERO);
    }

    /** Returns the value of {@code i} in the variable's enclosing sequence at that depth. */
    private static Expr place(Variable variable, int depth, SourceLine line) {
        if (depth < 0 || depth >= variable.path.size()) {
            throw line.error(variable + " stands in no row or repetition, so it has no such place");
        }
        Sequence sequence = variable.path.get(depth);
        return new Expr.Index(sequence).plus(Expr.of(sequence.firstIndex));
    }

    /** Returns the condition for being at the place that a name such as a_0 picks. A free letter, as in a_i, picks every place. */
    private Expr placeGuard(Expr.Name name, Variable variable, SourceLine line) {
        if (variable.name.whole().equals(name.whole())) {
            return Expr.ONE;
        }
        List<String> subscripts =
                variable.path.size() > 1 ? Subscripts.inTwoDimensions(name.subscripts()) : name.subscripts();
        Expr guard = Expr.ONE;
        for (int i = 0; i < subscripts.size(); i++) {
            String subscript = subscripts.get(i);
            int depth = variable.path.size() - subscripts.size() + i;
            boolean isFree = subscript.matches("[a-z](_.*)?")
                    && (INDEX_LETTERS.contains(subscript.substring(0, 1))
                            || !names.contains(subscript.substring(0, 1))
                            || !hasValueBefore(subscript.substring(0, 1), variable));
            if (isFree && subscripts.indexOf(subscript) < i) {
                guard = guard.and(place(variable, depth, line).equalTo(place(variable, depth - 1, line)));
            } else if (!isFree) {
                Expr wanted = new ExprParser(subscript, line, names)
                        .wholeExpression()
                        .map(leaf -> leaf instanceof Expr.Name inner
                                ? nearest(variablesOf(inner, line), variable)
                                        .filter(found -> found.encloses(variable) && found.id < variable.id)
                                        .orElseThrow(() -> line.error(
                                                inner.whole() + " has no value yet where " + variable + " stands"))
                                        .value()
                                : leaf);
                guard = guard.and(place(variable, depth, line).equalTo(wanted));
            }
        }
        return guard;
    }

    private boolean hasValueBefore(String base, Variable variable) {
        return spec.variables().stream()
                .anyMatch(
                        other -> other.name.base().equals(base) && other.id < variable.id && other.encloses(variable));
    }

    /**
     * The constraint as its owner can check it. A variable of an earlier row is taken at the same place if the rows are equally
     * long, and otherwise by its least or its greatest value.
     */
    private static Optional<Constraint> fit(Constraint constraint, Variable owner, Expr.Observed.Aspect extreme) {
        Expr guard = constraint.guard();
        Map<Expr, Expr> replacements = new HashMap<>();
        for (Expr leaf : Stream.concat(guard.leaves().stream(), constraint.condition().leaves().stream())
                .toList()) {
            if (leaf instanceof Expr.Index index && !owner.path.contains(index.sequence())) {
                return Optional.empty();
            }
            if (leaf instanceof Expr.Value value && !value.variable().encloses(owner)) {
                Variable other = value.variable();
                int depth = commonDepth(other, owner);
                Sequence row = other.innermost().orElseThrow();
                boolean isComparison = constraint.condition() instanceof Expr.Operation operation
                        && operation.operator() == Operator.AT_MOST;
                if (other.path.size() != depth + 1 || other.isOptional) {
                    return Optional.empty();
                }
                if (owner.path.size() > depth && owner.path.get(depth).count.equals(row.count)) {
                    replacements.put(leaf, new Expr.Element(other, owner.path.get(depth)));
                } else if (isComparison) {
                    replacements.put(leaf, new Expr.Observed(extreme, other));
                    guard = guard.and(Expr.ONE.atMost(row.count));
                } else {
                    return Optional.empty();
                }
                other.isRemembered = true;
            }
        }
        UnaryOperator<Expr> replace = leaf -> replacements.getOrDefault(leaf, leaf);
        return Optional.of(
                new Constraint(guard.map(replace), constraint.condition().map(replace), constraint.line()));
    }
}
