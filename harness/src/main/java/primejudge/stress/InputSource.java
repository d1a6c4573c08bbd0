package primejudge.stress;

import java.util.Optional;

/** Where the inputs of a stress test come from, and how one that fails is made smaller. */
interface InputSource {
    /** One round's input. {@code write} puts it into the judge's input file, and may be called again. */
    record Round(String origin, Runnable write, boolean needsRealProcess) {}

    /** Returns the round with that number, counted from 0; empty if no input is left. Asking for round 0 starts again. */
    Optional<Round> round(long number);

    /** Returns the smallest failure that it finds in time, which may be that of the last round itself. */
    Failure shrink(Failure found);

    /** Whether the rounds so far have been too few to cover the usual faults. */
    default boolean hasTriedFew() {
        return false;
    }

    /** Is called when the last round has passed. Returns whether the rounds covered every possible input. */
    boolean finish();
}
