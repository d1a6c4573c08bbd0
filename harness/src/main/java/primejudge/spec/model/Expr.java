package primejudge.spec.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** An expression or a condition of a description. It is computed in longs, and again in BigInteger where those overflow. */
public sealed interface Expr {
    Expr ZERO = of(0);
    Expr ONE = of(1);

    /** Throws an ArithmeticException where the value, or a step on the way, does not fit a long. */
    long asLong(State state);

    /** Throws an ArithmeticException, fit to show, where there is no value, as after a division by 0. */
    default BigInteger asBig(State state) {
        return BigInteger.valueOf(asLong(state));
    }

    /** A condition that has no value does not hold. */
    default boolean holds(State state) {
        try {
            return asLong(state) != 0;
        } catch (ArithmeticException overflow) {
            try {
                return asBig(state).signum() != 0;
            } catch (ArithmeticException undefined) {
                return false;
            }
        }
    }

    /** Returns a copy with each leaf replaced and with constant parts computed. */
    default Expr map(UnaryOperator<Expr> replacement) {
        return replacement.apply(this);
    }

    default List<Expr> leaves() {
        return List.of(this);
    }

    /** The variables whose current values it uses. */
    default List<Variable> variables() {
        List<Variable> variables = new ArrayList<>();
        for (Expr leaf : leaves()) {
            if (leaf instanceof Value value && !variables.contains(value.variable())) {
                variables.add(value.variable());
            }
        }
        return variables;
    }

    /** Of its variables, the one that an input gives last. */
    default Optional<Variable> lastVariable() {
        Variable last = null;
        for (Variable variable : variables()) {
            last = last == null || variable.id > last.id ? variable : last;
        }
        return Optional.ofNullable(last);
    }

    default Expr plus(Expr other) {
        return of(Operator.ADD, this, other);
    }

    default Expr minus(Expr other) {
        return of(Operator.SUBTRACT, this, other);
    }

    default Expr times(Expr other) {
        return of(Operator.MULTIPLY, this, other);
    }

    default Expr atMost(Expr other) {
        return of(Operator.AT_MOST, this, other);
    }

    default Expr equalTo(Expr other) {
        return of(Operator.EQUAL, this, other);
    }

    default Expr and(Expr other) {
        return of(Operator.AND, this, other);
    }

    default Expr or(Expr other) {
        return of(Operator.OR, this, other);
    }

    default Expr not() {
        return of(Operator.NOT, this, ZERO);
    }

    static Expr of(long value) {
        return new Constant(BigInteger.valueOf(value));
    }

    /** Computes what is constant, and drops what has no effect. Throws an ArithmeticException, fit to show. */
    static Expr of(Operator operator, Expr left, Expr right) {
        if (left instanceof Constant first && right instanceof Constant second) {
            return new Constant(operator.apply(first.value(), second.value()));
        }
        if (operator == Operator.MULTIPLY && (left.equals(ZERO) || right.equals(ZERO))) {
            return ZERO;
        }
        Expr neutral =
                switch (operator) {
                    case ADD, SUBTRACT, OR -> ZERO;
                    case MULTIPLY, AND -> ONE;
                    default -> null;
                };
        if (right.equals(neutral)) {
            return left;
        }
        if (left.equals(neutral) && operator != Operator.SUBTRACT) {
            return right;
        }
        return new Operation(operator, left, right);
    }

    record Constant(BigInteger value) implements Expr {
        @Override
        public long asLong(State state) {
            return value.longValueExact();
        }

        @Override
        public BigInteger asBig(State state) {
            return value;
        }
    }

    record Operation(Operator operator, Expr left, Expr right) implements Expr {
        @Override
        public long asLong(State state) {
            return operator.apply(left.asLong(state), right.asLong(state));
        }

        @Override
        public BigInteger asBig(State state) {
            return operator.apply(left.asBig(state), right.asBig(state));
        }

        @Override
        public Expr map(UnaryOperator<Expr> replacement) {
            return of(operator, left.map(replacement), right.map(replacement));
        }

        @Override
        public List<Expr> leaves() {
            List<Expr> leaves = new ArrayList<>(left.leaves());
            leaves.addAll(right.leaves());
            return leaves;
        }
    }

    /**
     * A name that is not yet tied to a variable of the layout.
     *
     * @param subscripts as written, one for each dimension
     * @param isMeasured whether it stands between bars, for a word's length or a number's absolute value
     */
    record Name(String base, List<String> subscripts, boolean isMeasured) implements Expr {
        /** Such as x_1, which may name a variable of its own. */
        public String whole() {
            return subscripts.isEmpty() ? base : base + "_" + String.join(",", subscripts);
        }

        @Override
        public long asLong(State state) {
            throw new IllegalStateException("unbound name " + base);
        }
    }

    /** The value that the variable has now. */
    record Value(Variable variable) implements Expr {
        @Override
        public long asLong(State state) {
            return state.value(variable);
        }

        @Override
        public BigInteger asBig(State state) {
            return state.bigValue(variable);
        }
    }

    /** A fact that {@link State} records about a variable's values so far. */
    record Observed(Aspect aspect, Variable variable) implements Expr {
        public enum Aspect {
            /** Its value before the present one, in the same row or repetition. */
            PREVIOUS,
            /** The least of its values in its last row or repetition. */
            LEAST,
            GREATEST,
            /** A hash of the word so far, with the present letter. */
            WORD,
            /** The same hash of a word that is complete. */
            FINISHED_WORD,
            /** At least how many more values it will get in this input. */
            REMAINING
        }

        @Override
        public long asLong(State state) {
            return state.observe(aspect, variable);
        }
    }

    /** The value that a variable of an earlier row had at the place where {@code sequence} is now. */
    record Element(Variable variable, Sequence sequence) implements Expr {
        @Override
        public long asLong(State state) {
            return state.element(variable, state.index(sequence));
        }
    }

    /** How many members of the sequence come before the present one. */
    record Index(Sequence sequence) implements Expr {
        @Override
        public long asLong(State state) {
            return state.index(sequence);
        }
    }

    /** What has been added up so far, without the present value. */
    record Total(Sum sum) implements Expr {
        @Override
        public long asLong(State state) {
            return state.total(sum).longValueExact();
        }

        @Override
        public BigInteger asBig(State state) {
            return state.total(sum);
        }
    }
}
