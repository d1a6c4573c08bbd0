package primejudge.spec.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.spec.model.Specification;
import primejudge.spec.model.State;
import primejudge.spec.model.Variable;
import primejudge.spec.read.InputReader;

/**
 * Inputs like a given one, the model, but smaller, to show how a program's time grows. Some variables shrink in
 * proportion, and the others keep the model's values as far as they can.
 */
public final class ScaledInputs {
    private static final long MAX_MADE_VALUES = 1_000_000;

    /** A variable that never gets beyond this leaves no room for smaller inputs. */
    private static final BigInteger MIN_SIZE = BigInteger.TWO;

    private final Specification spec;

    /** The model's values, by the variable's ID. */
    private final List<List<BigInteger>> model;

    /** The first is the one by which an input is measured. */
    private final List<Variable> scaled;

    private ScaledInputs(Specification spec, List<List<BigInteger>> model, List<Variable> scaled) {
        this.spec = spec;
        this.model = model;
        this.scaled = scaled;
    }

    /**
     * Returns the ways of scaling, the likeliest first: by the sizes, by the other numbers, and by the number of tests.
     *
     * @param input a valid one; without it a large random input is the model
     */
    public static List<ScaledInputs> of(Specification spec, Optional<byte[]> input) {
        InputMaker maker = new InputMaker(spec);
        List<List<BigInteger>> model = new ArrayList<>();
        spec.variables().forEach(variable -> model.add(new ArrayList<>()));
        InputReader.values(spec, input.orElseGet(() -> maker.make(Style.largest(Shape.UNIFORM), MAX_MADE_VALUES, 1)))
                .forEach(value -> model.get(value.variable().id).add(value.value()));
        List<Variable> sizes = new ArrayList<>();
        List<Variable> numbers = new ArrayList<>();
        List<Variable> tests = new ArrayList<>();
        for (Variable variable : spec.variables()) {
            if (variable.determinedBy().isPresent()
                    || magnitude(model, variable).compareTo(MIN_SIZE) <= 0) {
                continue;
            }
            if (maker.sizes().isSize(variable)) {
                (variable.id == 0 && variable.toString().equalsIgnoreCase("T") ? tests : sizes).add(variable);
            } else if (variable.kind == Variable.Kind.NUMBER) {
                // As N does in a graph, where only M counts lines.
                (boundsRepeatedValues(spec, variable) ? sizes : numbers).add(variable);
            }
        }
        return Stream.of(sizes, numbers, tests)
                .filter(group -> !group.isEmpty())
                .map(group -> new ScaledInputs(spec, model, largeOnes(model, group)))
                .filter(inputs -> inputs.least().compareTo(inputs.modelSize()) < 0)
                .toList();
    }

    /** Returns the names of what is scaled. A size is a value of the first. */
    public List<String> names() {
        return scaled.stream().map(Variable::toString).distinct().toList();
    }

    public BigInteger least() {
        return scaled.get(0).range.low().orElse(BigInteger.ONE).max(BigInteger.ONE);
    }

    public BigInteger modelSize() {
        return magnitude(model, scaled.get(0));
    }

    /** Returns the bound of a size that stands alone. Others may limit one another, so for them it is the model's. */
    public BigInteger greatest() {
        Variable size = scaled.get(0);
        boolean standsAlone = scaled.size() == 1 && model.get(size.id).size() == 1;
        return size.range.high().filter(any -> standsAlone).orElse(modelSize()).max(modelSize());
    }

    /** Returns a valid input of about that size, if one is found. */
    public Optional<byte[]> at(BigInteger size) {
        try {
            return Optional.of(InputGenerator.generate(
                    spec, new ScalingChooser(spec, model, scaled, size, modelSize()), State.MAX_VALUES, 0));
        } catch (GenerationFailure failure) {
            return Optional.empty();
        }
    }

    private static boolean boundsRepeatedValues(Specification spec, Variable variable) {
        return spec.variables().stream()
                .anyMatch(other -> other.path.size() > variable.path.size()
                        && ScalingChooser.isBoundedBy(other, List.of(variable)));
    }

    /** Leaves out those below the square root of the largest, which would soon be stuck at their lower bounds. */
    private static List<Variable> largeOnes(List<List<BigInteger>> model, List<Variable> group) {
        BigInteger root = group.stream()
                .map(variable -> magnitude(model, variable))
                .reduce(BigInteger.ZERO, BigInteger::max)
                .sqrt();
        return group.stream()
                .filter(variable -> magnitude(model, variable).compareTo(root) >= 0)
                .toList();
    }

    private static BigInteger magnitude(List<List<BigInteger>> model, Variable variable) {
        return model.get(variable.id).stream().map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::max);
    }
}
