package primejudge.check;

import java.io.IOException;
import java.util.Optional;

/** The kind {@code exact}: byte for byte. */
final class ExactComparison extends Comparison {
    @Override
    boolean readsRawBytes() {
        return true;
    }

    @Override
    Optional<Mismatch> compare(Cursor expected, Cursor actual) throws IOException {
        while (expected.peek() == actual.peek()) {
            if (expected.peek() == Cursor.END) {
                return Optional.empty();
            }
            expected.advance();
            actual.advance();
        }
        return Mismatch.at(Finding.Kind.WRONG, expected, actual);
    }
}
