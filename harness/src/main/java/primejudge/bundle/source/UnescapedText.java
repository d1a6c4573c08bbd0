package primejudge.bundle.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Java source with its Unicode escapes decoded, as javac does before lexing: an escape can be a quote or a newline. */
final class UnescapedText {
    private static final Pattern ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");

    final String text;

    /** Maps each offset, including the end, to the original text. Null if there are no escapes. */
    private final int[] offsets;

    UnescapedText(String original) {
        if (!original.contains("\\u")) {
            text = original;
            offsets = null;
            return;
        }
        StringBuilder unescaped = new StringBuilder();
        offsets = new int[original.length() + 1];
        Matcher escape = ESCAPE.matcher(original);
        boolean afterBackslash = false;
        for (int at = 0; at < original.length(); at++) {
            offsets[unescaped.length()] = at;
            boolean startsEscape = original.charAt(at) == '\\' && !afterBackslash;
            if (startsEscape && escape.region(at, original.length()).lookingAt()) {
                unescaped.append((char) Integer.parseInt(escape.group(1), 16));
                at = escape.end() - 1;
                afterBackslash = false;
            } else {
                unescaped.append(original.charAt(at));
                afterBackslash = startsEscape;
            }
        }
        offsets[unescaped.length()] = original.length();
        text = unescaped.toString();
    }

    int originalOffset(int offset) {
        return offsets == null ? offset : offsets[offset];
    }
}
