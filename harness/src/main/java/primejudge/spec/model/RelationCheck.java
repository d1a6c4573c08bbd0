package primejudge.spec.model;

import java.util.Arrays;

/** Holds the members of one sequence to a {@link Relation}, one after another. */
final class RelationCheck {
    private final Relation relation;
    private final State state;
    private final LongSet seen = new LongSet();

    /** For a graph that must be connected: union-find, with a negative number at each root. */
    private int[] parents = new int[0];

    private long lowest;
    private long components;

    RelationCheck(Relation relation, State state) {
        this.relation = relation;
        this.state = state;
        if (relation.isGraph() && relation.kind() != Relation.Kind.SIMPLE) {
            lowest = relation.lowest().asLong(state);
            components = Math.max(0, relation.highest().asLong(state) - lowest + 1);
            parents = new int[(int) Math.min(components, State.MAX_VALUES + 1)];
            Arrays.fill(parents, -1);
        }
    }

    /** Whether the present values may be the next member. */
    boolean accepts() {
        return switch (relation.kind()) {
            case DISTINCT -> !isComplete() || !seen.contains(key());
            case SIMPLE -> end(0) != end(1) && !seen.contains(key());
            case TREE -> hasVertices() && root(0) != root(1);
            case CONNECTED ->
                hasVertices() && (root(0) != root(1) || components - 1 <= state.remaining(relation.sequence()));
        };
    }

    /** Records the present values. Call it only after {@link #accepts} has returned true. */
    void add() {
        if (relation.kind() == Relation.Kind.DISTINCT || relation.kind() == Relation.Kind.SIMPLE) {
            if (isComplete()) {
                seen.add(key());
            }
        } else if (root(0) != root(1)) {
            parents[root(0)] = root(1);
            components--;
        }
    }

    /** A word counts once its last letter is there. */
    private boolean isComplete() {
        Variable last = relation.variables().get(relation.variables().size() - 1);
        return !isWholeWord(last) || state.remaining(last.innermost().orElseThrow()) == 0;
    }

    private boolean isWholeWord(Variable variable) {
        return variable.kind == Variable.Kind.LETTER && variable.innermost().orElseThrow() != relation.sequence();
    }

    /** Identifies the present member. The key is exact for one number, and otherwise a 64-bit hash whose collisions are too rare to matter. */
    private long key() {
        if (relation.isGraph()) {
            return LongSet.mix(Math.min(end(0), end(1))) + Math.max(end(0), end(1));
        }
        long key = 0;
        for (int i = 0; i < relation.variables().size(); i++) {
            Variable variable = relation.variables().get(i);
            key = (i == 0 ? 0 : LongSet.mix(key))
                    + (isWholeWord(variable)
                            ? state.observe(Expr.Observed.Aspect.WORD, variable)
                            : state.fingerprint(variable));
        }
        return key;
    }

    private long end(int which) {
        return state.value(relation.variables().get(which));
    }

    private boolean hasVertices() {
        return Math.min(end(0), end(1)) >= lowest && Math.max(end(0), end(1)) - lowest < parents.length;
    }

    private int root(int which) {
        int vertex = (int) (end(which) - lowest);
        while (parents[vertex] >= 0) {
            int parent = parents[vertex];
            parents[vertex] = parents[parent] >= 0 ? parents[parent] : parent;
            vertex = parents[vertex];
        }
        return vertex;
    }
}
