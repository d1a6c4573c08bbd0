package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.List;

/** Reads what follows a name in A_i, a_{N-1}, a_{i,j} and A[i]. */
final class Subscripts {
    private Subscripts() {}

    /** Returns the end of the subscript at {@code start}, or {@code start} itself if there is none. */
    static int end(String text, int start) {
        if (text.startsWith("[", start)) {
            return afterClosing(text, start, '[', ']', start);
        }
        if (!text.startsWith("_", start) || start + 1 == text.length()) {
            return start;
        }
        if (text.charAt(start + 1) == '{') {
            return afterClosing(text, start + 1, '{', '}', start);
        }
        // The digits of S_1S_2 end where the next name begins.
        boolean isNumber = Character.isDigit(text.charAt(start + 1));
        int end = start + 1;
        while (end < text.length()
                && (isNumber ? Character.isDigit(text.charAt(end)) : ExprParser.isLetter(text.charAt(end)))) {
            end++;
        }
        return end == start + 1 ? start : end;
    }

    /** Splits a written subscript, such as _{i,j}, into one part for each dimension. */
    static List<String> split(String written) {
        List<String> parts = new ArrayList<>();
        if (written.isEmpty()) {
            return parts;
        }
        String inner = written.startsWith("_") ? written.substring(1) : written;
        inner = (inner.startsWith("{") || inner.startsWith("[") ? inner.substring(1, inner.length() - 1) : inner)
                .replace(" ", "");
        int depth = 0;
        int start = 0;
        for (int at = 0; at < inner.length(); at++) {
            depth += "({[".indexOf(inner.charAt(at)) >= 0 ? 1 : ")}]".indexOf(inner.charAt(at)) >= 0 ? -1 : 0;
            if (depth == 0 && inner.charAt(at) == ',') {
                parts.add(inner.substring(start, at));
                start = at + 1;
            }
        }
        parts.add(inner.substring(start));
        return parts;
    }

    /** Splits a subscript of two characters, since statements write a matrix's a_{1,2} as a_{12}. */
    static List<String> inTwoDimensions(List<String> subscripts) {
        String only = subscripts.size() == 1 ? subscripts.get(0) : "";
        return only.length() == 2 && only.chars().allMatch(Character::isLetterOrDigit)
                ? List.of(only.substring(0, 1), only.substring(1))
                : subscripts;
    }

    private static int afterClosing(String text, int from, char opening, char closing, int ifUnclosed) {
        int depth = 0;
        for (int at = from; at < text.length(); at++) {
            depth += text.charAt(at) == opening ? 1 : text.charAt(at) == closing ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return ifUnclosed;
    }
}
