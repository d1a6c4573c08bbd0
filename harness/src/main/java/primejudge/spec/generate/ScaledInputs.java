package primejudge.spec.generate;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;
import primejudge.spec.model.Specification;
import primejudge.spec.model.Variable;
import primejudge.spec.read.InputValue;

/** Inputs like the largest one, but smaller, to show how a program's time grows. */
public final class ScaledInputs {
    private static final long MAX_VALUES = 6_000_000;

    private final EditedInput largest;

    /** The place of the value by which an input is measured: its greatest size, or where it has none its greatest value. */
    private final int measure;

    private final Predicate<InputValue> isScaled;

    /** The smaller inputs keep the values of the model as far as they can. Without one, the largest input is made. */
    public ScaledInputs(Specification spec, Optional<byte[]> model) {
        InputMaker maker = new InputMaker(spec);
        largest =
                EditedInput.read(spec, model.orElseGet(() -> maker.make(Style.largest(Shape.UNIFORM), MAX_VALUES, 1)));
        boolean hasSizes = spec.variables().stream()
                .anyMatch(variable -> maker.sizes().isSize(variable)
                        && variable.range.high().orElseThrow().compareTo(BigInteger.TWO) > 0);
        isScaled = value ->
                hasSizes ? maker.sizes().isSize(value.variable()) : value.variable().kind == Variable.Kind.NUMBER;
        int greatest = -1;
        for (int place = 0; place < largest.values().size(); place++) {
            InputValue value = largest.values().get(place);
            greatest = isScaled.test(value)
                            && (greatest < 0
                                    || value.value()
                                                    .compareTo(largest.values()
                                                            .get(greatest)
                                                            .value())
                                            > 0)
                    ? place
                    : greatest;
        }
        measure = greatest;
    }

    /** Such as N; empty where the input has nothing that could grow. */
    public Optional<String> name() {
        return measure < 0
                ? Optional.empty()
                : Optional.of(largest.values().get(measure).variable().toString());
    }

    /** The most that the description allows for it. */
    public BigInteger greatest() {
        return largest.values().get(measure).variable().range.high().orElseThrow();
    }

    public BigInteger least() {
        return largest.values().get(measure).variable().range.low().orElseThrow();
    }

    /** Its value in the model. */
    public BigInteger modelSize() {
        return largest.values().get(measure).value();
    }

    /** With no size beyond that. */
    public Optional<byte[]> at(BigInteger size) {
        return largest.withAll(isScaled, size::min).toInput();
    }
}
