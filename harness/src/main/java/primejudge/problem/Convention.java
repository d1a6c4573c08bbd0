package primejudge.problem;

import java.util.Locale;

/** How a checker, an interactor or a validator is called, and what its exit status means. */
public enum Convention {
    TESTLIB,
    KATTIS;

    public static Convention parse(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "testlib" -> TESTLIB;
            case "kattis" -> KATTIS;
            default -> throw new IllegalArgumentException("'" + name + "' is neither testlib nor kattis");
        };
    }
}
