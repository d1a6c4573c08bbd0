package primejudge.spec.model;

import java.util.List;

/**
 * What must hold among all members of one sequence.
 *
 * @param variables one for a row or a column, several for lines that must differ as a whole, and two for the ends of edges
 * @param lowest of a graph's vertices
 */
public record Relation(
        int id, Kind kind, List<Variable> variables, Sequence sequence, Expr lowest, Expr highest, SourceLine line) {
    public enum Kind {
        DISTINCT,
        /** No loop, and no edge twice in either direction. */
        SIMPLE,
        CONNECTED,
        TREE
    }

    public boolean isGraph() {
        return kind != Kind.DISTINCT;
    }
}
