package primejudge.bundle.source;

import java.util.ArrayList;
import java.util.List;

/** Locates comments and text blocks in Java source, since javac's trees do not give their positions. */
public final class Lexer {
    public record Span(int start, int end, boolean isComment) {}

    private Lexer() {}

    public static List<Span> spans(String source) {
        UnescapedText unescaped = new UnescapedText(source);
        String text = unescaped.text;
        List<Span> spans = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            char next = text.charAt(at);
            int end = at + 1;
            if (next == '/' && (text.startsWith("//", at) || text.startsWith("/*", at))) {
                end = commentEnd(text, at);
                spans.add(new Span(unescaped.originalOffset(at), unescaped.originalOffset(end), true));
            } else if (next == '"' && text.startsWith("\"\"\"", at)) {
                end = literalEnd(text, at, "\"\"\"");
                spans.add(new Span(unescaped.originalOffset(at), unescaped.originalOffset(end), false));
            } else if (next == '"' || next == '\'') {
                end = literalEnd(text, at, String.valueOf(next));
            }
            at = end;
        }
        return spans;
    }

    /** Replaces comments with spaces, keeping all offsets and line numbers. */
    public static String withoutComments(String text) {
        char[] blanked = text.toCharArray();
        for (Span span : spans(text)) {
            if (span.isComment()) {
                blank(blanked, span.start(), span.end());
            }
        }
        return new String(blanked);
    }

    /** Returns the text outside all braces, parentheses, comments and literals. */
    public static String topLevel(String text) {
        String code = new UnescapedText(withoutComments(text)).text;
        StringBuilder outside = new StringBuilder();
        int depth = 0;
        for (int at = 0; at < code.length(); at++) {
            char next = code.charAt(at);
            if (next == '"' || next == '\'') {
                at = literalEnd(code, at, code.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(next)) - 1;
            } else if (next == '{' || next == '(') {
                depth++;
                outside.append(' ');
            } else if (next == '}' || next == ')') {
                depth--;
            } else if (depth == 0) {
                outside.append(next);
            }
        }
        return outside.toString();
    }

    /** Overwrites a range with spaces, except for its newlines. */
    public static void blank(char[] text, int start, int end) {
        for (int at = start; at < end; at++) {
            text[at] = text[at] == '\n' ? '\n' : ' ';
        }
    }

    /** Returns the start of the Javadoc directly before a declaration, or {@code codeStart} if it has none. */
    public static int javadocStart(String text, List<Span> spans, int codeStart) {
        return spans.stream()
                .filter(span -> span.end() <= codeStart)
                .reduce((earlier, later) -> later)
                .filter(span -> text.startsWith("/**", span.start())
                        && text.substring(span.end(), codeStart).isBlank())
                .map(Span::start)
                .orElse(codeStart);
    }

    private static int commentEnd(String text, int start) {
        if (text.charAt(start + 1) == '*') {
            int close = text.indexOf("*/", start + 2);
            return close < 0 ? text.length() : close + 2;
        }
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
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
