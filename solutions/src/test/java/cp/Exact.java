package cp;

import java.math.BigInteger;

/** The arithmetic that expected values come from. */
public final class Exact {
    private Exact() {}

    public static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }
}
