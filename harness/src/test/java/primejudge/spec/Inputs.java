package primejudge.spec;

import java.nio.charset.StandardCharsets;

/** Shorthands for the tests of descriptions. A / in an input stands for the end of a line. */
public final class Inputs {
    private Inputs() {}

    public static Description describe(String text) {
        return Description.parse(text, "spec");
    }

    public static byte[] bytes(String input) {
        return (input.replace('/', '\n') + "\n").getBytes(StandardCharsets.UTF_8);
    }

    public static String text(byte[] input) {
        return new String(input, StandardCharsets.UTF_8);
    }
}
