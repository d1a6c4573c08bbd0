package primejudge.spec.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One place in the layout where a value stands. A name that stands in several places has a variable for each. */
public final class Variable {
    public enum Kind {
        NUMBER,
        /** A letter of a word. Its value is its place in {@link #symbols}. */
        LETTER,
        /** One of some fixed words. Its value is its place in {@link #symbols}. */
        OPTION,
        /** The length of a word, or the number of repetitions before the end. It is not printed. */
        LENGTH,
        /** Which line of a "one of" comes next. It is not printed. */
        ALTERNATIVE
    }

    /** Its place in the order in which an input gives values. */
    public final int id;

    public final Expr.Name name;
    public final Kind kind;
    public final List<String> symbols;

    /** The symbols in the statement's order, which is often that of the pattern that the problem is about. */
    public final List<String> symbolsAsWritten;

    public final SourceLine line;

    /** The sequences around it, the outermost first. */
    public final List<Sequence> path;

    /** The same for all variables of one line of the input. */
    public final int lineId;

    /** Whether its line is one of the alternatives of a "one of". */
    public final boolean isOptional;

    /** The description's constraints in which this variable is the last to get its value, and which are therefore checked here. */
    public final List<Constraint> constraints = new ArrayList<>();

    /** What follows from the constraints of later variables. The generator keeps to them so as not to run into a dead end. */
    public final List<Constraint> hints = new ArrayList<>();

    /** What must hold among its values, or among the lines that it ends. */
    public final List<Relation> relations = new ArrayList<>();

    /** The sums to which each of its values adds. */
    public final List<Sum> sums = new ArrayList<>();

    /** The only values that it may have, ascending; empty where the constraints alone decide. */
    public long[] allowed = new long[0];

    /** The line that gives its symbols, or else its line of the layout. */
    public SourceLine declaration;

    /** A range that holds its value in every valid input. */
    public Interval range = Interval.ALL;

    /** Whether its values need BigInteger. */
    public boolean isWide;

    /** 1 where its values must not fall, -1 where they must not rise, and else 0. */
    public int order;

    /** Whether a constraint refers to its earlier values. */
    public boolean isRemembered;

    public Variable(
            int id,
            Expr.Name name,
            Kind kind,
            List<String> symbols,
            SourceLine line,
            List<Sequence> path,
            int lineId,
            boolean isOptional) {
        this.id = id;
        this.name = name;
        this.kind = kind;
        // Letters are sorted, so that comparing their places compares the letters.
        this.symbols = kind == Kind.LETTER ? symbols.stream().sorted().toList() : symbols;
        symbolsAsWritten = symbols;
        this.line = line;
        declaration = line;
        this.path = List.copyOf(path);
        this.lineId = lineId;
        this.isOptional = isOptional;
    }

    /** The earlier variable that fixes its value, as N does in {@code |S| = N}. */
    public Optional<Variable> determinedBy() {
        List<Bound> bounds = Bound.of(this);
        return bounds.stream()
                .filter(upper -> upper.isUpper()
                        && bounds.stream()
                                .anyMatch(lower ->
                                        !lower.isUpper() && lower.limit().equals(upper.limit())))
                .flatMap(bound -> bound.limit().lastVariable().stream())
                .findFirst();
    }

    public Expr value() {
        return new Expr.Value(this);
    }

    public Optional<Sequence> innermost() {
        return path.isEmpty() ? Optional.empty() : Optional.of(path.get(path.size() - 1));
    }

    /** Whether every repetition around this variable also surrounds the other, so that it has one current value there. */
    public boolean encloses(Variable other) {
        return path.size() <= other.path.size() && path.equals(other.path.subList(0, path.size()));
    }

    @Override
    public String toString() {
        return name.isMeasured() ? "|" + name.whole() + "|" : name.whole();
    }
}
