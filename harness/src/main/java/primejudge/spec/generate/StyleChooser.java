package primejudge.spec.generate;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.spec.model.Bound;
import primejudge.spec.model.Expr;
import primejudge.spec.model.Relation;
import primejudge.spec.model.Sequence;
import primejudge.spec.model.Specification;
import primejudge.spec.model.State;
import primejudge.spec.model.Variable;

/** Chooses the sizes, the single values and the rows of one input as its {@link Style} says. */
final class StyleChooser implements Chooser {
    private static final List<Shape> SHAPES = Stream.concat(
                    Stream.of(Shape.values()),
                    Stream.of(Shape.UNIFORM, Shape.UNIFORM, Shape.SMALL, Shape.SMALL, Shape.SPECIAL))
            .toList();
    private static final BigInteger NARROW_LIMIT = BigInteger.valueOf(Style.UNLIMITED);

    /** Many tests of a few values each may have this many, whatever the limit for sizes. */
    private static final long SMALLEST_INNER_LIMIT = 6;

    private final Specification spec;
    private final SizeVariables sizes;
    private final Style style;
    private final RandomValues random;
    private final Shape[] shapes;
    private final RowValues[] rows;
    private final Sequence[] sequences;

    /** For each end of an edge, the relation that says so. */
    private final Relation[] graphs;

    private final Map<Sequence, GraphEdges> edges = new HashMap<>();
    private long largestSize;

    StyleChooser(Specification spec, SizeVariables sizes, Style style, long seed) {
        this.spec = spec;
        this.sizes = sizes;
        this.style = style;
        random = new RandomValues(seed);
        int count = spec.variables().size();
        shapes = new Shape[count];
        rows = new RowValues[count];
        sequences = new Sequence[count];
        graphs = new Relation[count];
        int place = 0;
        for (Variable variable : spec.variables()) {
            sequences[variable.id] = variable.innermost().orElse(null);
            boolean isBounded = style.values() == Style.Values.BOUNDS
                    && !sizes.isSize(variable)
                    && variable.kind != Variable.Kind.ALTERNATIVE;
            shapes[variable.id] = isBounded
                    ? ((style.greatestBits() >> place++ & 1) == 0 ? Shape.LEAST : Shape.GREATEST)
                    : shapeFor(variable);
        }
        for (Relation relation : spec.relations()) {
            for (Variable end : relation.isGraph() ? relation.variables() : List.<Variable>of()) {
                graphs[end.id] = relation;
            }
        }
    }

    /** The largest that it has chosen, from which the next attempt takes its limit if this input is too large. */
    long largestSize() {
        return largestSize;
    }

    @Override
    public long choose(Variable variable, long low, long high, State state) {
        if (sizes.isSize(variable)) {
            long size = chooseSize(variable, low, high, state);
            largestSize =
                    Math.max(largestSize, sizes.isExponent(variable) ? 1L << Math.min(size, Long.SIZE - 2) : size);
            random.remember(BigInteger.valueOf(size));
            return size;
        }
        Sequence sequence = sequences[variable.id];
        if (sequence == null) {
            return choose(variable, BigInteger.valueOf(low), BigInteger.valueOf(high), state)
                    .longValue();
        }
        int index = (int) state.index(sequence);
        if (graphs[variable.id] != null) {
            return chooseEnd(variable, index, state);
        }
        if (isOfOneTest(variable)) {
            return random.special(low, high);
        }
        if (index == 0 || rows[variable.id] == null) {
            rows[variable.id] = new RowValues(
                    shapes[variable.id],
                    variable,
                    isDistinct(variable),
                    low,
                    high,
                    (int) state.count(sequence),
                    random);
        }
        return rows[variable.id].next(index, low, variable.sums.isEmpty() ? high : share(variable, low, high, state));
    }

    @Override
    public BigInteger choose(Variable variable, BigInteger low, BigInteger high, State state) {
        if (sizes.isSize(variable)) {
            return BigInteger.valueOf(choose(
                    variable,
                    low.min(NARROW_LIMIT).max(NARROW_LIMIT.negate()).longValue(),
                    high.min(NARROW_LIMIT).longValue(),
                    state));
        }
        Shape shape = shapes[variable.id];
        if (style.values() == Style.Values.BOUNDS) {
            return shape == Shape.LEAST ? low : high;
        }
        if (sequences[variable.id] != null && (shape == Shape.UNIFORM || shape == Shape.GREATEST)) {
            return shape == Shape.UNIFORM ? random.uniform(low, high) : high;
        }
        boolean isLarge = style.sizes() != Style.Sizes.RANDOM && style.sizes() != Style.Sizes.LEAST;
        if ((style.values() == Style.Values.GREATEST && sequences[variable.id] == null)
                || (isLarge && sizes.limitsASize(variable))) {
            return high;
        }
        if (style.values() == Style.Values.LEAST && sequences[variable.id] == null) {
            return low;
        }
        if (style.values() == Style.Values.SMALL) {
            BigInteger origin = BigInteger.ZERO.min(high).max(low);
            BigInteger spread = BigInteger.valueOf(random.logUniform(2, 4 * Math.min(style.sizeLimit(), 100) + 2));
            return random.uniform(
                    origin.subtract(spread).max(low), origin.add(spread).min(high));
        }
        return random.special(low, high);
    }

    @Override
    public Optional<RowValues> restOfRow(Variable variable) {
        return Optional.ofNullable(rows[variable.id]);
    }

    private Shape shapeFor(Variable variable) {
        if (variable.kind == Variable.Kind.ALTERNATIVE || variable.kind == Variable.Kind.OPTION) {
            return style.shape().isPresent() || !random.oneIn(3)
                    ? Shape.UNIFORM
                    : random.pick(List.of(Shape.RUNS, Shape.PERIODIC, Shape.FEW_VALUES));
        }
        if (style.shape().isPresent()) {
            return style.shape().get();
        }
        return style.values() == Style.Values.SMALL && variable.kind == Variable.Kind.NUMBER && !random.oneIn(4)
                ? Shape.SMALL
                : random.pick(SHAPES);
    }

    /** A single value of each of many tests, such as K in {@code T times: N K}, is drawn as it would be for one test. */
    private boolean isOfOneTest(Variable variable) {
        return shapes[variable.id] == Shape.SPECIAL
                && variable.path.size() == 1
                && variable.order == 0
                && variable.relations.isEmpty()
                && spec.tests().isPresent();
    }

    private long chooseSize(Variable variable, long low, long high, State state) {
        double tests = 1;
        for (Sequence sequence : variable.path) {
            tests *= state.count(sequence);
        }
        long limit = style.sizes() == Style.Sizes.RANDOM
                ? Math.max(Math.min(style.sizeLimit(), SMALLEST_INNER_LIMIT), (long) (style.sizeLimit() / tests))
                : style.sizeLimit();
        limit = sizes.isExponent(variable) ? Long.SIZE - 1 - Long.numberOfLeadingZeros(limit) : limit;
        long top = Math.max(
                low,
                Math.min(
                        high,
                        low <= 1 || style.sizes() != Style.Sizes.RANDOM
                                ? limit
                                : Math.min(Style.UNLIMITED, limit + low - 1)));
        long fewTests = sizes.testsToFillSum(variable);
        return switch (style.sizes()) {
            case LEAST -> low;
            case RANDOM -> {
                long most = variable.sums.isEmpty() ? top : Math.min(top, share(variable, low, high, state));
                yield random.oneIn(4) ? most : random.oneIn(3) ? random.special(low, most) : random.uniform(low, most);
            }
            case GREATEST -> fewTests > 0 ? Math.min(top, fewTests) : top;
            case MANY_TESTS -> variable.sums.isEmpty() ? top : Math.min(top, share(variable, low, high, state));
            case UNEVEN -> random.oneIn(2) ? top : random.logUniform(low, top);
        };
    }

    /** The most that leaves as much of the sum for each value that is still to come. */
    private long share(Variable variable, long low, long high, State state) {
        boolean isFreeToGrow = variable.range.high().orElseThrow().equals(BigInteger.valueOf(high));
        long remaining = state.observe(Expr.Observed.Aspect.REMAINING, variable);
        return isFreeToGrow && !sizes.isSize(variable) ? high : low + (high - low + remaining) / (remaining + 1);
    }

    private long chooseEnd(Variable variable, int index, State state) {
        Relation graph = graphs[variable.id];
        int which = graph.variables().indexOf(variable);
        if (index == 0 && which == 0) {
            Variable second = graph.variables().get(1);
            boolean isConnected = second.relations.stream()
                    .anyMatch(relation ->
                            relation.kind() == Relation.Kind.TREE || relation.kind() == Relation.Kind.CONNECTED);
            boolean isOrdered = Bound.of(second).stream()
                    .anyMatch(bound -> bound.limit().variables().contains(variable));
            long lowest = graph.lowest().asLong(state);
            edges.put(
                    graph.sequence(),
                    new GraphEdges(
                            shapes[variable.id],
                            lowest,
                            graph.highest().asLong(state) - lowest + 1,
                            (int) state.count(graph.sequence()),
                            isConnected,
                            isOrdered,
                            random));
        }
        return edges.get(graph.sequence()).end(index, which);
    }

    private static boolean isDistinct(Variable variable) {
        for (Relation relation : variable.relations) {
            if (relation.variables().size() == 1
                    && relation.sequence() == variable.innermost().orElseThrow()) {
                return true;
            }
        }
        return false;
    }
}
