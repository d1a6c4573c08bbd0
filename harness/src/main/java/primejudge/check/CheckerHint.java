package primejudge.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import primejudge.problem.CheckerSpec;

/** Suggests another checker when an output is wrong only in a way that it would accept. */
final class CheckerHint {
    private static final List<String> TOLERANCES = List.of("1e-2", "1e-3", "1e-4", "1e-5", "1e-6", "1e-9");

    private CheckerHint() {}

    /** Returns text to append to the message; empty for an ordinary wrong answer. */
    static String hint(Path expected, Path actual) throws IOException {
        if (accepts("tokens", expected, actual)) {
            return "";
        }
        if (accepts("kattis", expected, actual)) {
            return "\nOnly letter case differs. If the problem allows that: --checker kattis";
        }
        String tightest = "";
        for (String tolerance : TOLERANCES) {
            if (!accepts("float:" + tolerance, expected, actual)) {
                break;
            }
            tightest = tolerance;
        }
        return tightest.isEmpty()
                ? ""
                : "\nOnly digits beyond a tolerance differ. If the problem allows that:\n--checker float:" + tightest;
    }

    private static boolean accepts(String kind, Path expected, Path actual) throws IOException {
        try (ByteCursor left = new ByteCursor(expected);
                ByteCursor right = new ByteCursor(actual)) {
            return new TokenComparison((CheckerSpec.Tokens) CheckerSpec.parse(kind, expected), false)
                    .compare(left, right)
                    .isEmpty();
        }
    }
}
