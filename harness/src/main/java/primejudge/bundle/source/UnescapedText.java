package primejudge.bundle.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Java text as the compiler's lexer meets it: after its Unicode escapes, which can spell a quote or a line end too. */
final class UnescapedText {
    private static final Pattern ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");

    final String text;

    /** For each character and for the end, the offset in the written text; null where the two are the same. */
    private final int[] offsets;

    UnescapedText(String written) {
        if (!written.contains("\\u")) {
            text = written;
            offsets = null;
            return;
        }
        StringBuilder plain = new StringBuilder();
        offsets = new int[written.length() + 1];
        Matcher escape = ESCAPE.matcher(written);
        boolean afterBackslash = false;
        for (int at = 0; at < written.length(); at++) {
            offsets[plain.length()] = at;
            boolean opens = written.charAt(at) == '\\' && !afterBackslash;
            if (opens && escape.region(at, written.length()).lookingAt()) {
                plain.append((char) Integer.parseInt(escape.group(1), 16));
                at = escape.end() - 1;
                afterBackslash = false;
            } else {
                plain.append(written.charAt(at));
                afterBackslash = opens;
            }
        }
        offsets[plain.length()] = written.length();
        text = plain.toString();
    }

    int writtenOffset(int offset) {
        return offsets == null ? offset : offsets[offset];
    }
}
