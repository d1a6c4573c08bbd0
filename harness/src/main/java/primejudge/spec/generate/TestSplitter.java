package primejudge.spec.generate;

import java.util.Optional;
import primejudge.spec.model.Specification;

/** Cuts tests out of an input that holds many. */
public final class TestSplitter {
    /** The number of tests is the input's first value, whether it is printed or not. */
    private static final int COUNTER = 0;

    private final EditedInput whole;

    private TestSplitter(EditedInput whole) {
        this.whole = whole;
    }

    /** Empty unless the input, which keeps the description, holds two tests or more. */
    public static Optional<TestSplitter> of(Specification spec, byte[] input) {
        return spec.tests()
                .map(any -> new TestSplitter(EditedInput.read(spec, input)))
                .filter(splitter -> splitter.count() > 1);
    }

    public int count() {
        return whole.values().get(COUNTER).value().intValue();
    }

    /** An input of the tests from {@code from} up to {@code to}, which is left out. They count from 0. */
    public Optional<byte[]> cut(int from, int to) {
        return whole.without(COUNTER, to, count()).without(COUNTER, 0, from).toInput();
    }
}
