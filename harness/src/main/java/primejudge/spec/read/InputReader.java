package primejudge.spec.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.spec.model.Bound;
import primejudge.spec.model.Constraint;
import primejudge.spec.model.Expr;
import primejudge.spec.model.Layout;
import primejudge.spec.model.Sequence;
import primejudge.spec.model.SourceLine;
import primejudge.spec.model.Specification;
import primejudge.spec.model.State;
import primejudge.spec.model.Variable;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;

/** The validator: reads an input by a description, and stops at the first place that breaks it. */
public final class InputReader {
    private static final int LONG_DIGITS = 18;

    /** Empty rows take no text, so without this limit a short input could ask for nested repetitions that never end. */
    private static final long MAX_MEMBERS = 4 * State.MAX_VALUES;

    private static final class Broken extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Violation violation;

        Broken(Violation violation) {
            super(null, null, false, false);
            this.violation = violation;
        }
    }

    private final Specification spec;
    private final LineScanner in;
    private final State state;

    /** Null where the values are only checked. */
    private final List<InputValue> values;

    /** For each variable, the place of its latest value among all. */
    private final int[] latest;

    /** For a word with {@code |S| = N} it is N, and not the length, so that the word is cut together with the other rows of N. */
    private final Map<Sequence, Optional<Variable>> counters = new HashMap<>();

    private InputValue.Member member;
    private SourceLine lastLine;
    private long members;

    private InputReader(Specification spec, byte[] input, List<InputValue> values) {
        this.spec = spec;
        this.values = values;
        in = new LineScanner(input);
        state = new State(spec);
        latest = new int[spec.variables().size()];
    }

    public static Optional<Violation> check(Specification spec, byte[] input) {
        return new InputReader(spec, input, null).run();
    }

    /** Returns all values of an input, which must keep the description. */
    public static List<InputValue> values(Specification spec, byte[] input) {
        InputReader reader = new InputReader(spec, input, new ArrayList<>());
        reader.run().ifPresent(violation -> {
            throw new IllegalArgumentException(violation.describe("the input"));
        });
        return reader.values;
    }

    private Optional<Violation> run() {
        try {
            read(spec.layout());
            for (Constraint constraint : spec.closingConstraints()) {
                if (!constraint.holds(state)) {
                    return Optional.of(new Violation(
                            Math.max(1, in.line() - 1), "", "the sum is " + totalOf(constraint), constraint.line()));
                }
            }
            while (!in.isAtEnd()) {
                if (in.wordLength() > 0) {
                    throw broken("the input goes on after its last line", lastLine);
                }
                in.nextLine();
            }
            return Optional.empty();
        } catch (Broken e) {
            return Optional.of(withLineEndsAsCause(e.violation));
        }
    }

    /** Lines that end in CR alone read as one line, so whatever broke there would mislead. */
    private Violation withLineEndsAsCause(Violation violation) {
        return in.hasPassedLoneReturn()
                ? new Violation(
                        violation.inputLine(),
                        in.lineText(),
                        "a line ends in a carriage return (CR) alone; save the input with LF or CRLF line ends",
                        violation.rule())
                : violation;
    }

    private BigInteger totalOf(Constraint constraint) {
        return constraint.condition().leaves().stream()
                .filter(Expr.Total.class::isInstance)
                .findFirst()
                .orElseThrow()
                .asBig(state);
    }

    private void read(List<Layout> layout) {
        for (int i = 0; i < layout.size(); i++) {
            Layout part = layout.get(i);
            if (part instanceof Layout.Line line) {
                read(line);
            } else if (part instanceof Layout.Repeat repeat) {
                each(repeat.sequence(), () -> read(repeat.body()));
            } else if (part instanceof Layout.OneOf oneOf) {
                read(oneOf);
            } else if (part instanceof Layout.Until until) {
                read(until);
            }
        }
    }

    /** A line that holds only empty rows may be left out, as statements' samples do. */
    private void read(Layout.Line line) {
        lastLine = line.source();
        int before = in.position();
        for (int i = 0; i < line.items().size(); i++) {
            read(line.items().get(i), line.source());
        }
        boolean tookNothing = in.position() == before;
        if (in.wordLength() == 0) {
            in.nextLine();
        } else if (!tookNothing) {
            throw broken("the line has more values than it should", line.source());
        }
    }

    private void read(Layout.OneOf oneOf) {
        int most = oneOf.alternatives().stream()
                .mapToInt(line -> line.items().size())
                .max()
                .orElseThrow();
        List<String> words = in.peekWords(most + 1);
        int chosen = -1;
        for (int i = oneOf.alternatives().size() - 1; i >= 0; i--) {
            List<Layout.Item> items = oneOf.alternatives().get(i).items();
            if (hasLiterals(items, words) && (chosen < 0 || items.size() == words.size())) {
                chosen = i;
            }
        }
        if (chosen < 0) {
            throw broken(
                    in.isAtEnd() ? "the input ends too early" : "the line has none of the forms that are allowed",
                    oneOf.choice().line);
        }
        accept(oneOf.choice(), chosen);
        read(oneOf.alternatives().get(chosen));
    }

    private static boolean hasLiterals(List<Layout.Item> items, List<String> words) {
        for (int i = 0; i < items.size() && !(items.get(i) instanceof Layout.Row); i++) {
            if (items.get(i) instanceof Layout.Literal literal
                    && (i >= words.size() || !words.get(i).equals(literal.text()))) {
                return false;
            }
        }
        return true;
    }

    private void read(Layout.Until until) {
        int counter = note(until.count());
        InputValue.Member outer = member;
        state.begin(until.sequence(), Long.MAX_VALUE);
        long count = 0;
        while (!in.isAtEnd()
                && (until.lastLine().isEmpty()
                        || !in.peekWords(until.lastLine().size() + 1).equals(until.lastLine()))) {
            long lineBefore = in.line();
            state.moveTo(until.sequence(), count);
            member = new InputValue.Member(counter, count++, outer);
            read(until.body());
            if (in.line() == lineBefore && !in.isAtEnd()) {
                throw broken("nothing of this line is repeated", until.sequence().line);
            }
        }
        member = outer;
        state.set(until.count(), count);
        requireConstraints(until.count());
        if (values != null) {
            values.set(counter, values.get(counter).withValue(BigInteger.valueOf(count)));
        }
        if (!until.lastLine().isEmpty()) {
            read(new Layout.Line(
                    until.lastLine().stream()
                            .<Layout.Item>map(Layout.Literal::new)
                            .toList(),
                    until.sequence().line));
        }
    }

    private void read(Layout.Item item, SourceLine line) {
        if (item instanceof Layout.Single single) {
            read(single.variable());
        } else if (item instanceof Layout.Row row) {
            each(row.sequence(), () -> read(row.member(), line));
        } else if (item instanceof Layout.Word word) {
            read(word);
        } else if (item instanceof Layout.Literal literal && !in.takeWord().equals(literal.text())) {
            throw broken("expected " + literal.text(), line);
        }
    }

    private void read(Layout.Word word) {
        Variable letter = word.letter();
        int length = in.wordLength();
        word.length().ifPresent(variable -> accept(variable, length));
        if (!word.letters().count.equalTo(Expr.of(length)).holds(state)) {
            throw broken(letter + " has " + Quantities.count(length, "character"), letter.line);
        }
        String alphabet = String.join("", letter.symbols);
        state.beginWord(letter);
        each(word.letters(), () -> {
            int place = alphabet.indexOf(in.peek(0));
            if (place < 0) {
                throw broken(
                        letter + " has '" + Printable.shorten(in.takeWord(), 1) + "', which is not one of "
                                + Printable.shorten(alphabet, 40),
                        letter.declaration);
            }
            accept(letter, place);
            in.skip(1);
        });
    }

    private void read(Variable variable) {
        int length = in.wordLength();
        if (length == 0) {
            throw broken(
                    in.isAtEnd() ? "the input ends before " + variable : "the line ends before " + variable,
                    variable.line);
        }
        if (variable.kind == Variable.Kind.OPTION) {
            String word = in.takeWord();
            if (!variable.symbols.contains(word)) {
                throw broken(variable + " is " + Printable.shorten(word, 30), variable.declaration);
            }
            accept(variable, variable.symbols.indexOf(word));
            return;
        }
        int sign = in.peek(0) == '-' ? 1 : 0;
        long magnitude = 0;
        boolean isNumber = length > sign && (in.peek(sign) != '0' || length == 1);
        for (int i = sign; i < length; i++) {
            int digit = in.peek(i) - '0';
            isNumber &= 0 <= digit && digit <= 9;
            magnitude = magnitude * 10 + digit;
        }
        if (!isNumber) {
            String word = in.takeWord();
            throw broken(
                    variable + " is '" + Printable.shorten(word, 30) + "', which is no plain whole number"
                            + wordHint(variable, word),
                    variable.line);
        }
        if (length - sign <= LONG_DIGITS && !variable.isWide) {
            in.skip(length);
            accept(variable, sign == 1 ? -magnitude : magnitude);
        } else {
            acceptLong(variable, in.takeWord());
        }
    }

    /** Empty for a number that is only written another way, such as 1.5 or +1. */
    private static String wordHint(Variable variable, String word) {
        boolean isDigits = word.matches("\\d+");
        if (!isDigits && word.matches("[-+]?\\d[\\d.,]*(?:[eE][-+]?\\d+)?")) {
            return "";
        }
        return "; if it is a word, add a line such as '" + variable.name.base() + " in [" + (isDigits ? "0-9" : "a-z")
                + "]'";
    }

    /** A number with more digits than its range has is never parsed, as that would take long. */
    private void acceptLong(Variable variable, String digits) {
        boolean mayFit =
                digits.length() <= variable.range.magnitude().orElseThrow().bitLength() / 3 + 2;
        BigInteger value = mayFit ? new BigInteger(digits) : BigInteger.ZERO;
        if (!mayFit || (!variable.isWide && value.bitLength() >= Long.SIZE)) {
            SourceLine bound = Bound.of(variable).stream()
                    .filter(found -> found.isUpper() != digits.startsWith("-"))
                    .map(found -> found.constraint().line())
                    .findFirst()
                    .orElse(variable.line);
            throw broken(variable + " is " + Printable.shorten(digits, 30), bound);
        }
        state.set(variable, value);
        accept(variable);
    }

    private void accept(Variable variable, long value) {
        state.set(variable, value);
        accept(variable);
    }

    private void accept(Variable variable) {
        requireConstraints(variable);
        SourceLine relation = state.brokenRelation(variable);
        if (relation != null) {
            throw broken(shown(variable) + ", which does not go with the values before it", relation);
        }
        try {
            state.commit(variable);
        } catch (ArithmeticException e) {
            throw broken(shown(variable) + ", with which a sum has no value", variable.line);
        }
        note(variable);
    }

    private void requireConstraints(Variable variable) {
        for (int i = 0; i < variable.constraints.size(); i++) {
            Constraint constraint = variable.constraints.get(i);
            if (!constraint.holds(state)) {
                throw broken(shown(variable), constraint.line());
            }
        }
    }

    private String shown(Variable variable) {
        return variable
                + (variable.kind == Variable.Kind.LETTER ? " has " : " is ")
                + (variable.symbols.isEmpty()
                        ? Printable.shorten(state.bigValue(variable).toString(), 30)
                        : variable.symbols.get((int) state.value(variable)));
    }

    /** Returns the value's place among all. */
    private int note(Variable variable) {
        if (values == null) {
            return -1;
        }
        latest[variable.id] = values.size();
        values.add(new InputValue(variable, state.bigValue(variable), member));
        return values.size() - 1;
    }

    private void each(Sequence sequence, Runnable readMember) {
        long count;
        try {
            count = sequence.count.asLong(state);
        } catch (ArithmeticException e) {
            count = Long.MAX_VALUE;
        }
        members += Math.min(count, MAX_MEMBERS);
        if (count > State.MAX_VALUES || members > MAX_MEMBERS) {
            throw broken("an input may hold at most " + State.MAX_VALUES + " values", sequence.line);
        }
        InputValue.Member outer = member;
        int counter = values == null ? -1 : counterOf(sequence);
        state.begin(sequence, count);
        for (long index = 0; index < count; index++) {
            state.moveTo(sequence, index);
            member = values == null ? null : new InputValue.Member(counter, index, outer);
            readMember.run();
        }
        member = outer;
    }

    private int counterOf(Sequence sequence) {
        Optional<Variable> counter = counters.computeIfAbsent(
                sequence,
                unused -> sequence.count
                        .lastVariable()
                        .map(variable -> variable.determinedBy().orElse(variable)));
        return counter.isPresent() ? latest[counter.get().id] : -1;
    }

    private Broken broken(String cause, SourceLine rule) {
        return new Broken(new Violation(in.line(), in.lineText(), cause, rule));
    }
}
