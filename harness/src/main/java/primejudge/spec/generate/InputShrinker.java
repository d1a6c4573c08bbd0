package primejudge.spec.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import primejudge.spec.model.LongSet;
import primejudge.spec.model.Specification;
import primejudge.spec.model.Variable;
import primejudge.spec.read.InputValue;

/** Makes a failing input smaller while it fails: first fewer tests, lines and values, then values nearer to 0. Each candidate is valid. */
public final class InputShrinker {
    /** Of a longer input the values are lowered only all together. */
    private static final int MAX_VALUES_LOWERED_SINGLY = 300;

    private final Specification spec;
    private final Predicate<byte[]> fails;
    private final BooleanSupplier hasTime;
    private final LongSet tried = new LongSet();
    private byte[] best;
    private EditedInput values;

    private InputShrinker(Specification spec, byte[] input, Predicate<byte[]> fails, BooleanSupplier hasTime) {
        this.spec = spec;
        this.fails = fails;
        this.hasTime = hasTime;
        best = input;
        values = EditedInput.read(spec, input);
    }

    public static byte[] shrink(Specification spec, byte[] input, Predicate<byte[]> fails, BooleanSupplier hasTime) {
        InputShrinker shrinker = new InputShrinker(spec, input, fails, hasTime);
        for (byte[] before = null; !Arrays.equals(before, shrinker.best) && hasTime.getAsBoolean(); ) {
            before = shrinker.best;
            shrinker.removeMembers();
            shrinker.lowerTogether();
            shrinker.lowerSingly();
        }
        return shrinker.best;
    }

    /** An edit never moves the counter that it works on, nor any before it. */
    private void removeMembers() {
        for (int counter = nextCounter(-1); counter >= 0 && hasTime.getAsBoolean(); counter = nextCounter(counter)) {
            for (long size = (membersOf(counter) + 1) / 2;
                    size > 0 && hasTime.getAsBoolean();
                    size = size == 1 ? 0 : (size + 1) / 2) {
                for (long end = membersOf(counter); end > 0 && hasTime.getAsBoolean(); end -= size) {
                    long from = Math.max(0, end - size);
                    if (improves(values.without(counter, from, end))) {
                        end = Math.min(end, membersOf(counter) + size);
                    }
                }
            }
        }
    }

    private int nextCounter(int after) {
        return values.counters().keySet().stream()
                .filter(place -> place > after)
                .findFirst()
                .orElse(-1);
    }

    private long membersOf(int counter) {
        return values.counters().getOrDefault(counter, 0L);
    }

    /** Values that must stay equal or in step, to fail, can only go down together. */
    private void lowerTogether() {
        SizeVariables sizes = new SizeVariables(spec);
        List<Predicate<InputValue>> groups = new ArrayList<>();
        groups.add(value -> value.variable().kind == Variable.Kind.NUMBER && !sizes.isSize(value.variable()));
        spec.variables().stream()
                .filter(variable -> !variable.path.isEmpty())
                .forEach(variable -> groups.add(value -> value.variable() == variable));
        for (Predicate<InputValue> group : groups) {
            if (!improves(values.withAll(group, value -> BigInteger.ZERO))) {
                improves(values.withAll(group, value -> BigInteger.valueOf(value.signum())));
                improves(values.withAll(group, ranksIn(group)));
                while (improves(values.withAll(group, value -> value.divide(BigInteger.TEN)))
                        || improves(values.withAll(group, value -> value.divide(BigInteger.TWO)))) {
                    // Each success has made the input smaller.
                }
            }
        }
    }

    /** Keeps the order of the values, and which are equal. */
    private UnaryOperator<BigInteger> ranksIn(Predicate<InputValue> group) {
        Map<BigInteger, BigInteger> ranks = new TreeMap<>();
        values.values().stream().filter(group).forEach(value -> ranks.put(value.value(), BigInteger.ZERO));
        long[] rank = {0};
        ranks.replaceAll((value, unused) -> BigInteger.valueOf(++rank[0]));
        return ranks::get;
    }

    /** By bisection towards 0, which finds the least value where failing is a matter of size. */
    private void lowerSingly() {
        for (int place = 0;
                place < values.values().size()
                        && values.values().size() <= MAX_VALUES_LOWERED_SINGLY
                        && hasTime.getAsBoolean();
                place++) {
            if (!improves(values.with(place, BigInteger.ZERO))) {
                BigInteger step = values.values().get(place).value().divide(BigInteger.TWO);
                while (step.signum() != 0 && place < values.values().size() && hasTime.getAsBoolean()) {
                    improves(values.with(
                            place, values.values().get(place).value().subtract(step)));
                    step = step.abs().equals(BigInteger.ONE)
                            ? BigInteger.ZERO
                            : step.add(BigInteger.valueOf(step.signum())).divide(BigInteger.TWO);
                }
            }
        }
    }

    private boolean improves(EditedInput edited) {
        Optional<byte[]> candidate = hasTime.getAsBoolean()
                ? edited.toInput()
                        .filter(this::isSimpler)
                        .filter(input -> tried.add(LongSet.hash(input)))
                        .filter(fails)
                : Optional.empty();
        candidate.ifPresent(input -> {
            best = input;
            values = EditedInput.read(spec, input);
        });
        return candidate.isPresent();
    }

    private boolean isSimpler(byte[] input) {
        return input.length != best.length ? input.length < best.length : Arrays.compare(input, best) < 0;
    }
}
