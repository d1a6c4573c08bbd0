package primejudge.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.InvalidPathException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Tuple;

/** Text that is mostly of a parser's own words, so that it gets past the first check. */
public final class Fuzz {
    private Fuzz() {}

    /** The words are separated by |. */
    public static Arbitrary<String> from(String words) {
        return Arbitraries.frequencyOf(
                        Tuple.of(20, Arbitraries.of(words.split("\\|", -1))),
                        Tuple.of(1, Arbitraries.strings().ofMaxLength(3)))
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }

    /** A parser gives a result or its own kind of refusal, and nothing else. */
    public static void survives(Class<? extends RuntimeException> refusal, Runnable parse) {
        Throwable thrown = catchThrowable(parse::run);
        // The command explains an invalid path wherever it comes from.
        if (thrown != null && !(thrown instanceof InvalidPathException)) {
            assertThat(thrown).isExactlyInstanceOf(refusal);
            assertThat(thrown.getMessage()).isNotBlank();
        }
    }
}
