package cp;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Checks that calls outside a template's range are refused. */
public final class Refusals {
    private Refusals() {}

    public static void assertRefused(ThrowingCallable... calls) {
        for (int i = 0; i < calls.length; i++) {
            assertThatThrownBy(calls[i], "call %d", i).isInstanceOf(IllegalArgumentException.class);
        }
    }
}
