package primejudge.check;

import java.io.IOException;
import java.util.Optional;

/** The checker {@code exact}: compares byte for byte. */
final class ExactComparison extends Comparison {
    @Override
    boolean readsRawBytes() {
        return true;
    }

    @Override
    Optional<Mismatch> compare(ByteCursor expected, ByteCursor actual) throws IOException {
        while (expected.peek() == actual.peek()) {
            if (expected.peek() == ByteCursor.END) {
                return Optional.empty();
            }
            expected.advance();
            actual.advance();
        }
        return Mismatch.at(CheckResult.Kind.WRONG, expected, actual);
    }
}
