package primejudge.spec.model;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The values read or generated so far in one input. The generator and the validator both keep one, and so apply the same rules. */
public final class State {
    /** The most that one input may hold. A letter counts as a value. */
    public static final long MAX_VALUES = 20_000_000;

    private final long[] values;
    private final BigInteger[] wideValues;
    private final long[] previous;
    private final long[] least;
    private final long[] greatest;
    private final long[] wordHashes;
    private final long[][] remembered;
    private final long[] indexes;
    private final long[] counts;
    private final BigInteger[] totals;
    private final RelationCheck[] checks;

    /** For each variable its innermost sequence, or null. Looked up for every value, so not through an Optional. */
    private final Sequence[] sequences;

    private final List<Relation> relations;

    public State(Specification spec) {
        int variables = spec.variables().size();
        values = new long[variables];
        wideValues = new BigInteger[variables];
        previous = new long[variables];
        least = new long[variables];
        greatest = new long[variables];
        wordHashes = new long[variables];
        remembered = new long[variables][0];
        sequences = new Sequence[variables];
        for (Variable variable : spec.variables()) {
            sequences[variable.id] = variable.innermost().orElse(null);
        }
        indexes = new long[spec.sequences().size()];
        counts = new long[indexes.length];
        totals = new BigInteger[spec.sums().size()];
        Arrays.fill(totals, BigInteger.ZERO);
        relations = spec.relations();
        checks = new RelationCheck[relations.size()];
    }

    public long value(Variable variable) {
        return variable.isWide ? wideValues[variable.id].longValueExact() : values[variable.id];
    }

    public BigInteger bigValue(Variable variable) {
        return variable.isWide ? wideValues[variable.id] : BigInteger.valueOf(values[variable.id]);
    }

    /** Tries a value. Only {@link #commit} makes it count for later ones. */
    public void set(Variable variable, long value) {
        values[variable.id] = value;
    }

    /** Throws an ArithmeticException for a value that a variable which is not wide cannot hold. */
    public void set(Variable variable, BigInteger value) {
        if (variable.isWide) {
            wideValues[variable.id] = value;
        } else {
            set(variable, value.longValueExact());
        }
    }

    /** The line whose relation the present value would break, or null. */
    public SourceLine brokenRelation(Variable variable) {
        for (int i = 0; i < variable.relations.size(); i++) {
            Relation relation = variable.relations.get(i);
            if (!checks[relation.id()].accepts()) {
                return relation.line();
            }
        }
        return null;
    }

    public void commit(Variable variable) {
        int id = variable.id;
        long value = values[id];
        Sequence sequence = sequences[id];
        if (sequence != null) {
            long index = indexes[sequence.id];
            previous[id] = value;
            least[id] = index == 0 || value < least[id] ? value : least[id];
            greatest[id] = index == 0 || value > greatest[id] ? value : greatest[id];
            if (variable.isRemembered) {
                remember(id, (int) index, value);
            }
        }
        for (int i = 0; i < variable.relations.size(); i++) {
            checks[variable.relations.get(i).id()].add();
        }
        if (variable.kind == Variable.Kind.LETTER) {
            wordHashes[id] = LongSet.mix(wordHashes[id] + value);
        }
        for (int i = 0; i < variable.sums.size(); i++) {
            Sum sum = variable.sums.get(i);
            totals[sum.id()] = totals[sum.id()].add(sum.term().asBig(this));
        }
    }

    /** Starts a sequence. The count is Long.MAX_VALUE where it is not known yet. */
    public void begin(Sequence sequence, long count) {
        counts[sequence.id] = count;
        indexes[sequence.id] = 0;
        for (Relation relation : relations) {
            if (relation.sequence() == sequence) {
                checks[relation.id()] = new RelationCheck(relation, this);
            }
        }
    }

    /** Starts a word, by resetting its hash. */
    public void beginWord(Variable letter) {
        wordHashes[letter.id] = 0;
    }

    public void moveTo(Sequence sequence, long index) {
        indexes[sequence.id] = index;
    }

    public long index(Sequence sequence) {
        return indexes[sequence.id];
    }

    public long count(Sequence sequence) {
        return counts[sequence.id];
    }

    /** The members after the present one. */
    public long remaining(Sequence sequence) {
        return counts[sequence.id] - indexes[sequence.id] - 1;
    }

    /** Copies the sums, so that {@link #restoreTotals} can undo a line that the generator abandons. */
    public BigInteger[] saveTotals() {
        return totals.length == 0 ? totals : totals.clone();
    }

    public void restoreTotals(BigInteger[] saved) {
        System.arraycopy(saved, 0, totals, 0, saved.length);
    }

    BigInteger total(Sum sum) {
        return totals[sum.id()];
    }

    long element(Variable variable, long index) {
        return remembered[variable.id][(int) index];
    }

    /** Returns the value, or a hash of it if it needs BigInteger. */
    long fingerprint(Variable variable) {
        return variable.isWide ? LongSet.hash(wideValues[variable.id].toByteArray()) : values[variable.id];
    }

    public long observe(Expr.Observed.Aspect aspect, Variable variable) {
        int id = variable.id;
        return switch (aspect) {
            case PREVIOUS -> previous[id];
            case LEAST -> least[id];
            case GREATEST -> greatest[id];
            case WORD -> LongSet.mix(wordHashes[id] + values[id]);
            case FINISHED_WORD -> wordHashes[id];
            case REMAINING -> {
                long remaining = 0;
                for (Sequence sequence : variable.path) {
                    remaining += remaining(sequence);
                }
                yield remaining;
            }
        };
    }

    private void remember(int id, int index, long value) {
        if (index >= remembered[id].length) {
            remembered[id] = Arrays.copyOf(remembered[id], 2 * index + 16);
        }
        remembered[id][index] = value;
    }
}
