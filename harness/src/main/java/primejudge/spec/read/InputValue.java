package primejudge.spec.read;

import java.math.BigInteger;
import primejudge.spec.model.Variable;

/**
 * One value that was read from an input, with its place. A word's length and each of its letters are values too.
 *
 * @param member the innermost member of a sequence that holds it, or null
 */
public record InputValue(Variable variable, BigInteger value, Member member) {
    /**
     * One member of a sequence, such as the third test or the fifth number of a row.
     *
     * @param counter the place among all values of the one that says how many members there are; -1 where none does
     * @param outer the member around it, or null
     */
    public record Member(int counter, long index, Member outer) {}

    /** Whether it belongs to one of those members of a sequence that the counter counts. */
    public boolean liesIn(int counter, long from, long to) {
        for (Member around = member; around != null; around = around.outer()) {
            if (around.counter() == counter && from <= around.index() && around.index() < to) {
                return true;
            }
        }
        return false;
    }

    public InputValue withValue(BigInteger other) {
        return new InputValue(variable, other, member);
    }
}
