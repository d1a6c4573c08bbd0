package primejudge.spec.generate;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.spec.model.Constraint;
import primejudge.spec.model.Layout;
import primejudge.spec.model.Sequence;
import primejudge.spec.model.Specification;
import primejudge.spec.model.State;
import primejudge.spec.model.Variable;
import primejudge.spec.read.InputReader;
import primejudge.spec.read.Violation;

/** Makes one input: walks the layout, and gives each variable the valid value that is nearest to its chooser's. */
final class InputGenerator {
    private static final int LINE_RETRIES = 20;
    private static final int MIN_BULK_ROW = 100;
    private static final long BASE_TRIES = 500_000;
    private static final long TRIES_PER_VALUE = 100;

    /** So many digits of a long number count as one value. */
    private static final int DIGITS_PER_VALUE = 10;

    private final Specification spec;
    private final Domain[] domains;
    private final State state;
    private final InputText text = new InputText();
    private final long maxValues;
    private final RandomValues random;
    private Chooser chooser;
    private long values;
    private long lines;

    /** The product of the counts of the sequences around the present place. */
    private double repetitions = 1;

    private boolean hasRetried;

    private InputGenerator(Specification spec, Chooser chooser, long maxValues, long seed) {
        this.spec = spec;
        this.chooser = chooser;
        this.maxValues = maxValues;
        random = new RandomValues(seed);
        state = new State(spec);
        domains = new Domain[spec.variables().size()];
        for (Variable variable : spec.variables()) {
            domains[variable.id] = new Domain(variable);
        }
    }

    /** Throws a GenerationFailure. The seed is for the values that stand in for choices that break a constraint. */
    static byte[] generate(Specification spec, Chooser chooser, long maxValues, long seed) {
        return new InputGenerator(spec, chooser, maxValues, seed).run();
    }

    private byte[] run() {
        write(spec.layout());
        for (Constraint constraint : spec.closingConstraints()) {
            if (!constraint.holds(state)) {
                throw GenerationFailure.deadEnd(constraint.line());
            }
        }
        byte[] input = text.toBytes();
        // A line that was given up may have left an edge behind, and a line may be read as another alternative or as
        // the last line.
        boolean needsCheck = hasRetried || mayBeMisread(spec.layout());
        Optional<Violation> violation = needsCheck ? InputReader.check(spec, input) : Optional.empty();
        if (violation.isPresent()) {
            throw GenerationFailure.deadEnd(violation.get().rule());
        }
        return input;
    }

    private static boolean mayBeMisread(List<Layout> layout) {
        for (Layout part : layout) {
            if (part instanceof Layout.Until
                    || part instanceof Layout.OneOf
                    || (part instanceof Layout.Repeat repeat && mayBeMisread(repeat.body()))) {
                return true;
            }
        }
        return false;
    }

    private void write(List<Layout> layout) {
        for (int i = 0; i < layout.size(); i++) {
            Layout part = layout.get(i);
            if (part instanceof Layout.Repeat repeat) {
                repeat(repeat.sequence(), repeat.body());
            } else if (part instanceof Layout.Until until) {
                choose(until.count());
                repeat(until.sequence(), until.body());
                text.append(until.lastLine().isEmpty() ? "" : String.join(" ", until.lastLine()) + "\n");
            } else {
                writeOrRetry(part);
            }
        }
    }

    private void repeat(Sequence sequence, List<Layout> body) {
        double outer = repetitions;
        for (long index = 0, count = begin(sequence); index < count; index++) {
            state.moveTo(sequence, index);
            write(body);
        }
        repetitions = outer;
    }

    /** Retries a repeated line that runs into a dead end, since starting a large input again would be slow. */
    private void writeOrRetry(Layout line) {
        int start = text.length();
        double outer = repetitions;
        BigInteger[] totals = state.saveTotals();
        Chooser own = chooser;
        for (int retry = 0; ; retry++) {
            try {
                writeLine(line);
                chooser = own;
                return;
            } catch (GenerationFailure failure) {
                if (failure.isTooLarge || retry == LINE_RETRIES || outer <= 1 || !own.allowsRetry() || isHopeless()) {
                    throw failure;
                }
                text.truncate(start);
                repetitions = outer;
                state.restoreTotals(totals);
                chooser = new UniformChooser(random);
                hasRetried = true;
            }
        }
    }

    private void writeLine(Layout part) {
        Layout.Line line = part instanceof Layout.OneOf oneOf
                ? oneOf.alternatives().get((int) choose(oneOf.choice()))
                : (Layout.Line) part;
        for (int i = 0; i < line.items().size(); i++) {
            write(line.items().get(i));
        }
        text.append('\n');
        if (++lines > maxValues) {
            throw GenerationFailure.tooLarge(line.source());
        }
    }

    private void write(Layout.Item item) {
        if (item instanceof Layout.Single single) {
            write(single.variable());
        } else if (item instanceof Layout.Row row) {
            double outer = repetitions;
            for (long index = 0, count = begin(row.sequence()); index < count; index++) {
                state.moveTo(row.sequence(), index);
                write(row.member());
                if (index == 0
                        && count > MIN_BULK_ROW
                        && row.member() instanceof Layout.Single single
                        && writeRestInBulk(single.variable(), row.sequence(), (int) count)) {
                    break;
                }
            }
            repetitions = outer;
        } else if (item instanceof Layout.Word word) {
            write(word);
        } else if (item instanceof Layout.Literal literal) {
            text.beginWord();
            text.append(literal.text());
        }
    }

    /** Writes a row after its first value without checking each one, if nothing but its range constrains it. */
    private boolean writeRestInBulk(Variable variable, Sequence row, int count) {
        Domain domain = domains[variable.id];
        RowValues rest = domain.isFree() ? chooser.restOfRow(variable).orElse(null) : null;
        if (rest == null) {
            return false;
        }
        commit(variable, count - 1);
        text.reserveNumbers(count, Math.max(Math.abs(domain.low), Math.abs(domain.high)));
        long last = state.value(variable);
        long least = last;
        long greatest = last;
        for (int index = 1; index < count; index++) {
            last = Math.max(domain.low, Math.min(domain.high, rest.next(index, domain.low, domain.high)));
            least = Math.min(least, last);
            greatest = Math.max(greatest, last);
            text.append(' ');
            text.append(last);
        }
        // Later constraints see a row only through these three values.
        state.moveTo(row, count - 1);
        for (long value : new long[] {least, greatest, last}) {
            state.set(variable, value);
            state.commit(variable);
        }
        return true;
    }

    private void write(Layout.Word word) {
        word.length().ifPresent(this::choose);
        double outer = repetitions;
        long length = begin(word.letters());
        char[] alphabet = String.join("", word.letter().symbols).toCharArray();
        state.beginWord(word.letter());
        if (length > 0) {
            text.beginWord();
        }
        for (long index = 0; index < length; index++) {
            state.moveTo(word.letters(), index);
            text.append(alphabet[(int) choose(word.letter())]);
        }
        repetitions = outer;
    }

    private void write(Variable variable) {
        text.beginWord();
        if (variable.isWide) {
            text.append(chooseWide(variable));
        } else if (variable.kind == Variable.Kind.OPTION) {
            text.append(variable.symbols.get((int) choose(variable)));
        } else {
            text.append(choose(variable));
        }
    }

    /** Returns its count. An input that will be too large is given up before it is made, unless a sum may yet hold it back. */
    private long begin(Sequence sequence) {
        long count;
        try {
            count = sequence.count.asLong(state);
        } catch (ArithmeticException e) {
            throw GenerationFailure.tooLarge(sequence.line);
        }
        repetitions *= count;
        if (count > maxValues || (spec.sums().isEmpty() && repetitions > 2.0 * maxValues)) {
            throw GenerationFailure.tooLarge(sequence.line);
        }
        try {
            state.begin(sequence, count);
        } catch (ArithmeticException e) {
            throw GenerationFailure.tooLarge(sequence.line);
        }
        return count;
    }

    private long choose(Variable variable) {
        Domain domain = domains[variable.id];
        domain.narrow(state);
        long wanted =
                Math.max(domain.low, Math.min(domain.high, chooser.choose(variable, domain.low, domain.high, state)));
        state.set(variable, wanted);
        if (!domain.accepts(state)) {
            search(variable, BigInteger.valueOf(wanted));
        }
        commit(variable, 1);
        return state.value(variable);
    }

    private String chooseWide(Variable variable) {
        Domain domain = domains[variable.id];
        domain.narrowExactly(state);
        BigInteger wanted = chooser.choose(variable, domain.exactLow, domain.exactHigh, state)
                .min(domain.exactHigh)
                .max(domain.exactLow);
        state.set(variable, wanted);
        if (!domain.accepts(state)) {
            search(variable, wanted);
        }
        String digits = state.bigValue(variable).toString();
        commit(variable, 1 + digits.length() / DIGITS_PER_VALUE);
        return digits;
    }

    private void search(Variable variable, BigInteger wanted) {
        domains[variable.id].search(wanted, state, random);
        if (domains[variable.id].tries() > BASE_TRIES + TRIES_PER_VALUE * values) {
            throw GenerationFailure.deadEnd(variable.line);
        }
    }

    private void commit(Variable variable, int weight) {
        try {
            state.commit(variable);
        } catch (ArithmeticException undefined) {
            throw GenerationFailure.deadEnd(variable.line);
        }
        values += weight;
        if (values > maxValues) {
            throw GenerationFailure.tooLarge(variable.line);
        }
    }

    private boolean isHopeless() {
        return Stream.of(domains).mapToLong(Domain::tries).sum() > BASE_TRIES + TRIES_PER_VALUE * values;
    }
}
