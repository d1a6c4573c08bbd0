package primejudge.spec.generate;

import java.math.BigInteger;
import java.util.Optional;
import primejudge.spec.model.State;
import primejudge.spec.model.Variable;

/**
 * Says which value a variable should get. The generator moves a choice that breaks a constraint to one that does not, so a
 * chooser can never make an input invalid.
 */
interface Chooser {
    long choose(Variable variable, long low, long high, State state);

    /** For a variable that is too wide for a long. */
    BigInteger choose(Variable variable, BigInteger low, BigInteger high, State state);

    /** Whether a line that runs into a dead end may be tried again with random values. */
    default boolean allowsRetry() {
        return true;
    }

    /** Returns the source of the rest of a row whose first value has been chosen, if it can be asked directly. */
    default Optional<RowValues> restOfRow(Variable variable) {
        return Optional.empty();
    }
}
