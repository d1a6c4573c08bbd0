package primejudge.bundle.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import primejudge.bundle.source.Lexer;
import primejudge.bundle.source.Lexer.Span;
import primejudge.bundle.source.SourceFile;

/** One source file with the changes that the bundle makes to it. */
final class EditedSource {
    private record Change(int end, String text) {}

    private final SourceFile file;
    private final String text;
    private final String code;
    private final List<Span> spans;
    private final NavigableMap<Integer, Change> changes = new TreeMap<>();
    private final NavigableMap<Integer, String> insertions = new TreeMap<>();

    EditedSource(SourceFile file) {
        this.file = file;
        text = file.text();
        code = Lexer.withoutComments(text);
        spans = Lexer.spans(text);
    }

    /** The text with its comments blanked out. */
    String code() {
        return code;
    }

    /** Of two changes that overlap, the one that starts first, or else the longer, wins. */
    void replace(int start, int end, String replacement) {
        changes.merge(start, new Change(end, replacement), (old, added) -> old.end() >= added.end() ? old : added);
    }

    void insert(int at, String addition) {
        insertions.merge(at, addition, String::concat);
    }

    /** Removes a declaration, the comments above it and any comment after it on the same line. */
    void removeWithComments(int start, int end) {
        int from = start;
        while (from > 0 && Character.isWhitespace(code.charAt(from - 1))) {
            from--;
        }
        // The rest of the previous line belongs to the previous declaration.
        int previousLineEnd = from == 0 ? 0 : code.indexOf('\n', from);
        from = previousLineEnd < 0 || previousLineEnd > start ? start : outsideComment(previousLineEnd);
        int lineEnd = code.indexOf('\n', end) < 0 ? code.length() : code.indexOf('\n', end);
        boolean alone = code.substring(end, lineEnd).isBlank() && outsideComment(lineEnd) == lineEnd;
        replace(from, alone ? lineEnd : end, "");
    }

    /** Cuts each Javadoc comment down to its first paragraph. */
    void shortenJavadoc() {
        for (Span span : spans) {
            int paragraph = text.startsWith("/**", span.start()) ? text.indexOf("<p>", span.start()) : -1;
            if (paragraph >= 0 && paragraph < span.end()) {
                int cut = paragraph;
                while (" *\n".indexOf(text.charAt(cut - 1)) >= 0 && cut > span.start() + 3) {
                    cut--;
                }
                replace(
                        cut,
                        text.lastIndexOf('\n', span.end() - 1) > cut
                                ? text.lastIndexOf('\n', span.end() - 1)
                                : span.end() - 2,
                        "");
            }
        }
    }

    /** Applies the edits. If {@code compact}, also drops comments, indentation and blank lines. */
    List<BundleLine> lines(boolean compact) {
        String source = compact ? code : text;
        boolean[] inTextBlock = new boolean[text.length() + 1];
        for (Span span : spans) {
            Arrays.fill(inTextBlock, span.start(), span.end(), !span.isComment());
        }
        List<BundleLine> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        IntStream.Builder origins = IntStream.builder();
        int number = 1;
        int lineNumber = 1;
        boolean verbatim = false;
        for (int at = 0, skipUntil = 0; at <= text.length(); at++) {
            if (at >= skipUntil) {
                append(insertions.getOrDefault(at, ""), BundleLine.GENERATED, line, origins);
                Change change = changes.get(at);
                if (change != null) {
                    append(compact && change.text().isEmpty() ? " " : change.text(), change.end() - 1, line, origins);
                    skipUntil = change.end();
                }
            }
            char next = at == text.length() ? '\n' : source.charAt(at);
            if (at >= skipUntil && next == '\n') {
                verbatim |= inTextBlock[at];
                add(
                        lines,
                        new BundleLine(
                                line.toString(),
                                file,
                                lineNumber,
                                verbatim,
                                origins.build().toArray()),
                        compact);
                line.setLength(0);
                origins = IntStream.builder();
                lineNumber = number + 1;
                verbatim = inTextBlock[at];
            } else if (at >= skipUntil) {
                line.append(next);
                if (!Character.isWhitespace(next)) {
                    origins.add(at);
                }
            }
            number += next == '\n' ? 1 : 0;
        }
        while (!lines.isEmpty() && lines.get(lines.size() - 1).text.isEmpty()) {
            lines.remove(lines.size() - 1);
        }
        return lines;
    }

    /** Maps the last added character to the end of the replaced text, which is the key that {@link Bindings} uses. */
    private static void append(String addition, int lastOrigin, StringBuilder line, IntStream.Builder origins) {
        line.append(addition);
        for (int i = 0; i < addition.length(); i++) {
            if (!Character.isWhitespace(addition.charAt(i))) {
                origins.add(i == addition.length() - 1 ? lastOrigin : BundleLine.GENERATED);
            }
        }
    }

    private static void add(List<BundleLine> lines, BundleLine line, boolean compact) {
        if (line.inTextBlock) {
            lines.add(line);
            return;
        }
        String tidy = compact ? line.text.strip() : line.text.stripTrailing();
        String previous = lines.isEmpty() ? "" : lines.get(lines.size() - 1).text;
        if (!tidy.isEmpty() || !(compact || previous.isEmpty() || previous.endsWith("{"))) {
            lines.add(line.withWhitespace(tidy));
        }
    }

    /** Returns the offset, or the end of the comment that contains it. */
    private int outsideComment(int offset) {
        return spans.stream()
                .filter(span -> span.start() < offset && offset < span.end())
                .mapToInt(Span::end)
                .findFirst()
                .orElse(offset);
    }
}
