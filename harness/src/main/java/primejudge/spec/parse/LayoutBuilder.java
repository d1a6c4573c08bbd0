package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import primejudge.spec.model.Expr;
import primejudge.spec.model.Layout;
import primejudge.spec.model.Sequence;
import primejudge.spec.model.SourceLine;
import primejudge.spec.model.Variable;

/** Makes a variable for each value of the written layout, in the order in which an input gives them. */
final class LayoutBuilder {
    static final String REPEAT_HINT =
            " To repeat several lines, begin a new line after the colon, as in 'T times:; N; A[N]'";

    private static final int MAX_VARIABLES = 300;
    private static final List<String> DIGITS = List.of("0", "1", "2", "3", "4", "5", "6", "7", "8", "9");

    /** The name of the number of repetitions of an "until". */
    private static final String REPETITIONS = "tests";

    final List<Variable> variables = new ArrayList<>();
    final List<Sequence> sequences = new ArrayList<>();

    /** The declarations that make a name a word, or one of some fixed words. */
    private final Map<String, Declaration> symbols;

    private final List<Sequence> path = new ArrayList<>();
    private int lineId;
    private boolean isOptional;

    LayoutBuilder(Map<String, Declaration> symbols) {
        this.symbols = symbols;
    }

    Set<String> names() {
        return variables.stream().map(variable -> variable.name.base()).collect(Collectors.toSet());
    }

    List<Layout> build(List<WrittenLayout> written) {
        List<Layout> layout = new ArrayList<>();
        for (WrittenLayout part : written) {
            if (part instanceof WrittenLayout.Line line) {
                layout.add(line(line));
            } else if (part instanceof WrittenLayout.Repeat repeat) {
                Sequence sequence = enter(count(repeat.count(), repeat.source()), repeat.firstIndex(), repeat.source());
                layout.add(
                        new Layout.Repeat(sequence, repeat.isChoice() ? List.of(oneOf(repeat)) : build(repeat.body())));
                leave();
            } else if (part instanceof WrittenLayout.Until until) {
                Variable count = add(
                        new Expr.Name(REPETITIONS, List.of(), false), Variable.Kind.LENGTH, List.of(), until.source());
                layout.add(new Layout.Until(
                        count, enter(count.value(), 1, until.source()), build(until.body()), until.lastLine()));
                leave();
            }
        }
        return layout;
    }

    private Layout oneOf(WrittenLayout.Repeat repeat) {
        Variable choice = add(
                new Expr.Name("", List.of(), false),
                Variable.Kind.ALTERNATIVE,
                Collections.nCopies(repeat.body().size(), ""),
                repeat.source());
        List<Layout.Line> alternatives = new ArrayList<>();
        isOptional = true;
        for (WrittenLayout part : repeat.body()) {
            if (!(part instanceof WrittenLayout.Line line)) {
                throw part.source().error("each alternative must be one line");
            }
            alternatives.add(line(line));
        }
        isOptional = false;
        return new Layout.OneOf(choice, alternatives);
    }

    private Layout.Line line(WrittenLayout.Line line) {
        lineId++;
        List<Layout.Item> items = new ArrayList<>();
        for (WrittenLayout.Item item : line.items()) {
            items.add(item(item, line.source()));
        }
        lineId++;
        return new Layout.Line(items, line.source());
    }

    private Layout.Item item(WrittenLayout.Item item, SourceLine source) {
        Declaration declared = symbols.get(item.name().base());
        return switch (item.kind()) {
            case LITERAL -> new Layout.Literal(item.name().base());
            case VALUE -> value(item.name(), declared, source);
            case ROW -> {
                Layout.Item row = new Layout.Row(
                        enter(count(item.count(), source), item.firstIndex(), source),
                        value(item.name(), declared, source));
                leave();
                yield row;
            }
            case JOINED_ROW -> {
                List<String> letters = declared == null ? DIGITS : declared.symbols();
                if (letters.stream().anyMatch(letter -> letter.length() > 1)) {
                    throw declared.line()
                            .error("the members of " + item.name().base() + " touch, so each must be one character");
                }
                yield word(
                        item.name(), Optional.empty(), count(item.count(), source), item.firstIndex(), letters, source);
            }
        };
    }

    private Layout.Item value(Expr.Name name, Declaration declared, SourceLine source) {
        if (declared == null) {
            return new Layout.Single(add(name, Variable.Kind.NUMBER, List.of(), source));
        }
        if (!declared.isAlphabet()) {
            return new Layout.Single(add(name, Variable.Kind.OPTION, declared.symbols(), source));
        }
        Variable length =
                add(new Expr.Name(name.base(), name.subscripts(), true), Variable.Kind.LENGTH, List.of(), source);
        return word(name, Optional.of(length), length.value(), 1, declared.symbols(), source);
    }

    private Layout.Item word(
            Expr.Name name,
            Optional<Variable> length,
            Expr count,
            int firstIndex,
            List<String> letters,
            SourceLine source) {
        Layout.Item word = new Layout.Word(
                length, enter(count, firstIndex, source), add(name, Variable.Kind.LETTER, letters, source));
        leave();
        return word;
    }

    /** Parses the count of a row or repetition. Each name in it must have exactly one value at this point of the input. */
    private Expr count(String text, SourceLine source) {
        try {
            return new ExprParser(text, source, names())
                    .wholeExpression()
                    .map(leaf -> leaf instanceof Expr.Name name ? earlierValue(name, source) : leaf);
        } catch (ArithmeticException e) {
            throw source.error(e.getMessage());
        }
    }

    private Expr earlierValue(Expr.Name name, SourceLine source) {
        for (boolean exact : new boolean[] {true, false}) {
            for (int id = variables.size() - 1; id >= 0; id--) {
                Variable variable = variables.get(id);
                boolean isInReach = variable.path.size() <= path.size()
                        && variable.path.equals(path.subList(0, variable.path.size()))
                        && (!variable.isOptional || variable.lineId == lineId);
                if (isInReach
                        && variable.name.isMeasured() == name.isMeasured()
                        && variable.kind != Variable.Kind.OPTION
                        && (exact
                                ? variable.name.whole().equals(name.whole())
                                : variable.name.base().equals(name.base()))) {
                    return variable.value();
                }
            }
        }
        if (name.whole().equals("i") && !path.isEmpty()) {
            Sequence sequence = path.get(path.size() - 1);
            return new Expr.Index(sequence).plus(Expr.of(sequence.firstIndex));
        }
        boolean isRepeatedEarlier = variables.stream()
                .anyMatch(variable ->
                        variable.name.equals(name) && variable.kind == Variable.Kind.NUMBER && !variable.isOptional);
        throw source.error(name.whole() + " is no single number that the input gives before this line"
                + (isRepeatedEarlier ? "." + REPEAT_HINT : ""));
    }

    private Sequence enter(Expr count, int firstIndex, SourceLine source) {
        Sequence sequence = new Sequence(sequences.size(), count, firstIndex, source);
        sequences.add(sequence);
        path.add(sequence);
        return sequence;
    }

    private void leave() {
        path.remove(path.size() - 1);
    }

    private Variable add(Expr.Name name, Variable.Kind kind, List<String> allowed, SourceLine source) {
        if (variables.size() == MAX_VARIABLES) {
            throw source.error("a layout may name at most " + MAX_VARIABLES + " values");
        }
        Variable variable = new Variable(variables.size(), name, kind, allowed, source, path, lineId, isOptional);
        variables.add(variable);
        return variable;
    }
}
