package primejudge.stress;

import java.nio.file.Path;
import primejudge.spec.model.LongSet;
import primejudge.support.terminal.Messages;

/** Warns of a generator that prints the same inputs again and again, since its rounds prove far less than they seem to. */
final class RepeatedInputs {
    private static final int ROUNDS_BEFORE_FIRST_CHECK = 20;
    private static final int MAX_ROUNDS_COUNTED = 1000;

    /** The warning is given if no more than one input in this many is new. */
    private static final int ROUNDS_PER_NEW_INPUT = 4;

    private final LongSet hashes = new LongSet();
    private final String generator;
    private final Messages messages;
    private int rounds;
    private int distinct;
    private boolean hasWarned;

    RepeatedInputs(String generator, Messages messages) {
        this.generator = generator;
        this.messages = messages;
    }

    void add(Path input) {
        if (rounds >= MAX_ROUNDS_COUNTED) {
            return;
        }
        rounds++;
        distinct += hashes.add(LongSet.hash(InputJudge.readBytes(input))) ? 1 : 0;
        if (rounds == MAX_ROUNDS_COUNTED || (rounds == ROUNDS_BEFORE_FIRST_CHECK && distinct == 1)) {
            warnIfRepeated();
        }
    }

    void warnIfRepeated() {
        if (!hasWarned && rounds > 1 && (distinct == 1 || distinct * ROUNDS_PER_NEW_INPUT <= rounds)) {
            hasWarned = true;
            messages.warn((distinct == 1
                            ? "Every input was the same"
                            : "The inputs repeat, and only " + distinct + " were different")
                    + " in " + rounds + " rounds of " + generator
                    + ". It must seed its random numbers from its argument.");
        }
    }
}
