package primejudge.bundle;

import java.util.ArrayList;
import java.util.List;

/** Finds comments and text blocks, which the compiler's trees do not place. */
final class Lexer {
    record Span(int start, int end, boolean isComment) {}

    private Lexer() {}

    static List<Span> spans(String text) {
        List<Span> spans = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            char next = text.charAt(at);
            int end = at + 1;
            if (next == '/' && (text.startsWith("//", at) || text.startsWith("/*", at))) {
                end = commentEnd(text, at);
                spans.add(new Span(at, end, true));
            } else if (next == '"' && text.startsWith("\"\"\"", at)) {
                end = literalEnd(text, at, "\"\"\"");
                spans.add(new Span(at, end, false));
            } else if (next == '"' || next == '\'') {
                end = literalEnd(text, at, String.valueOf(next));
            }
            at = end;
        }
        return spans;
    }

    /** The same length, with blanks for the comments. */
    static String withoutComments(String text) {
        char[] blanked = text.toCharArray();
        for (Span span : spans(text)) {
            for (int at = span.start(); span.isComment() && at < span.end(); at++) {
                blanked[at] = blanked[at] == '\n' ? '\n' : ' ';
            }
        }
        return new String(blanked);
    }

    private static int commentEnd(String text, int start) {
        boolean block = text.charAt(start + 1) == '*';
        int close = text.indexOf(block ? "*/" : "\n", start + 2);
        int end = close < 0 ? text.length() : block ? close + 2 : close;
        // The compiler reads escapes before comments, so an escaped line end closes a line comment.
        for (int at = start; !block && at < end; at++) {
            if (text.charAt(at) == '\\') {
                if (text.regionMatches(true, at + 1, "u000a", 0, 5)
                        || text.regionMatches(true, at + 1, "u000d", 0, 5)) {
                    return at;
                }
                at++;
            }
        }
        return end;
    }

    private static int literalEnd(String text, int start, String quote) {
        int at = start + quote.length();
        while (at < text.length() && !text.startsWith(quote, at)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(text.length(), at + quote.length());
    }
}
