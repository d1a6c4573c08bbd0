package primejudge.bundle.cpp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds comments, literals and line continuations in C and C++ source, as the preprocessor does. */
public final class Preprocessor {
    private static final Pattern RAW_OPENING = Pattern.compile("(?:u8|[uUL])?R\"([^\\s()\\\\]{0,16})\\(");

    private Preprocessor() {}

    /**
     * Replaces comments, raw strings and line continuations with spaces, keeping all offsets. In the result, every line
     * that starts with # is a directive.
     */
    public static String masked(String text) {
        return scan(text, new BitSet());
    }

    /** Removes comments. Also removes indentation and blank lines, unless they could be part of a literal. */
    public static String compacted(String text) {
        BitSet comments = new BitSet();
        scan(text, comments);
        StringBuilder code = new StringBuilder();
        for (int at = 0; at < text.length(); at = comments.get(at) ? comments.nextClearBit(at) : at + 1) {
            code.append(comments.get(at) ? ' ' : text.charAt(at));
        }
        return code.indexOf("R\"") >= 0 || code.indexOf("\\\n") >= 0
                ? code.toString()
                : code.toString()
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String scan(String text, BitSet comments) {
        char[] masked = text.toCharArray();
        for (int at = 0; at < text.length(); ) {
            char next = text.charAt(at);
            int end = at + 1;
            if (text.startsWith("\\\n", at)) {
                end = at + 2;
                Arrays.fill(masked, at, end, ' ');
            } else if (text.startsWith("//", at) || text.startsWith("/*", at)) {
                end = text.charAt(at + 1) == '/' ? lineEnd(text, at) : indexAfter(text, "*/", at + 2);
                comments.set(at, end);
                Arrays.fill(masked, at, end, ' ');
            } else if (next == '"' || next == '\'') {
                end = literalEnd(text, at, masked);
            } else if (Character.isLetterOrDigit(next) || next == '_') {
                Matcher raw = RAW_OPENING.matcher(text).region(at, text.length());
                if (raw.lookingAt()) {
                    end = indexAfter(text, ")" + raw.group(1) + '"', raw.end());
                    Arrays.fill(masked, at + 1, end, ' ');
                } else {
                    end = wordEnd(text, at);
                }
            }
            at = end;
        }
        return new String(masked);
    }

    private static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        while (end > 0 && text.charAt(end - 1) == '\\') {
            end = text.indexOf('\n', end + 1);
        }
        return end < 0 ? text.length() : end;
    }

    private static int indexAfter(String text, String closing, int from) {
        int found = text.indexOf(closing, from);
        return found < 0 ? text.length() : found + closing.length();
    }

    /** A quote that is never closed, as in #error don't, ends with its line. */
    private static int literalEnd(String text, int start, char[] masked) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != text.charAt(start) && text.charAt(at) != '\n') {
            if (text.startsWith("\\\n", at)) {
                Arrays.fill(masked, at, at + 2, ' ');
            }
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at < text.length() && text.charAt(at) == '\n' ? at : Math.min(text.length(), at + 1);
    }

    /** In a number an apostrophe separates digits. */
    private static int wordEnd(String text, int start) {
        boolean isNumber = Character.isDigit(text.charAt(start));
        int at = start;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at))
                        || text.charAt(at) == '_'
                        || (isNumber && text.charAt(at) == '\''))) {
            at++;
        }
        return at;
    }
}
