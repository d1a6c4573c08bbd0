package primejudge.spec.generate;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import primejudge.spec.model.Specification;
import primejudge.spec.model.State;
import primejudge.spec.model.Variable;
import primejudge.spec.read.InputReader;
import primejudge.spec.read.InputValue;

/**
 * The values of an input, from which members can be removed and values changed. The generator then makes a valid input of
 * them, and mends whatever an edit has broken.
 */
record EditedInput(Specification spec, List<InputValue> values) {
    static EditedInput read(Specification spec, byte[] input) {
        return new EditedInput(spec, InputReader.values(spec, input));
    }

    /** The places of the values that count a sequence, each with its number of members, in the order of the input. */
    Map<Integer, Long> counters() {
        Map<Integer, Long> counters = new TreeMap<>();
        InputValue.Member last = null;
        for (InputValue value : values) {
            for (InputValue.Member member = value.member();
                    member != null && !member.equals(last);
                    member = member.outer()) {
                if (member.counter() >= 0) {
                    counters.merge(member.counter(), member.index() + 1, Math::max);
                }
            }
            last = value.member();
        }
        return counters;
    }

    /** Without those members of every sequence that the counter counts. The places of later values change. */
    EditedInput without(int counter, long from, long to) {
        List<InputValue> kept = new ArrayList<>(values.size());
        for (int place = 0; place < values.size(); place++) {
            InputValue value = values.get(place);
            if (place == counter) {
                kept.add(value.withValue(value.value().subtract(BigInteger.valueOf(to - from))));
            } else if (!value.liesIn(counter, from, to)) {
                kept.add(value);
            }
        }
        return new EditedInput(spec, kept);
    }

    EditedInput with(int place, BigInteger value) {
        List<InputValue> changed = new ArrayList<>(values);
        changed.set(place, values.get(place).withValue(value));
        return new EditedInput(spec, changed);
    }

    EditedInput withAll(Predicate<InputValue> chosen, UnaryOperator<BigInteger> change) {
        return new EditedInput(
                spec,
                values.stream()
                        .map(value -> chosen.test(value) ? value.withValue(change.apply(value.value())) : value)
                        .toList());
    }

    /** Empty where no valid input is near it. */
    Optional<byte[]> toInput() {
        try {
            return Optional.of(InputGenerator.generate(spec, new Replay(this), State.MAX_VALUES, 0));
        } catch (GenerationFailure failure) {
            return Optional.empty();
        }
    }

    /** Gives each variable its values in turn, and 0 when they have run out. */
    private static final class Replay implements Chooser {
        private final List<Deque<BigInteger>> queues = new ArrayList<>();

        Replay(EditedInput input) {
            input.spec.variables().forEach(variable -> queues.add(new ArrayDeque<>()));
            input.values.forEach(value -> queues.get(value.variable().id).add(value.value()));
        }

        @Override
        public long choose(Variable variable, long low, long high, State state) {
            return next(variable).longValue();
        }

        @Override
        public BigInteger choose(Variable variable, BigInteger low, BigInteger high, State state) {
            return next(variable);
        }

        private BigInteger next(Variable variable) {
            return Objects.requireNonNullElse(queues.get(variable.id).poll(), BigInteger.ZERO);
        }
    }
}
