package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.List;

/** Reads the layout's lines, and nests those that are indented below a repetition. */
final class LayoutParser {
    private static final int MAX_DEPTH = 8;

    private final List<SpecLine> lines;
    private int next;

    private LayoutParser(List<SpecLine> lines) {
        this.lines = lines;
    }

    static List<WrittenLayout> parse(List<SpecLine> lines) {
        return new LayoutParser(lines).block(-1, 0);
    }

    static boolean isRepetition(String text) {
        return text.contains(" times:")
                || text.contains(" times one of:")
                || (text.startsWith("until ") && text.contains(":"));
    }

    /** Reads lines for as long as they are indented by more than {@code indent}. */
    private List<WrittenLayout> block(int indent, int depth) {
        List<WrittenLayout> block = new ArrayList<>();
        while (next < lines.size() && lines.get(next).indent() > indent) {
            SpecLine line = lines.get(next++);
            block.add(part(line, depth));
        }
        return StatementLayout.collapse(block);
    }

    private WrittenLayout part(SpecLine line, int depth) {
        String text = line.text();
        if (text.equals(Notation.VERTICAL_ELLIPSIS)
                || text.equals(Notation.ELLIPSIS)
                || text.replace(" ", "").replace(Notation.VERTICAL_ELLIPSIS, "").isEmpty()) {
            return new WrittenLayout.Gap(line.source());
        }
        if (!isRepetition(text)) {
            return LineParser.parse(text, line.source());
        }
        if (depth == MAX_DEPTH) {
            throw line.source().error("this is nested too deeply");
        }
        String head = text.substring(0, text.indexOf(':'));
        String rest = text.substring(head.length() + 1).strip();
        List<WrittenLayout> body;
        if (!rest.isEmpty()) {
            body = List.of(part(line.withText(rest), depth + 1));
        } else {
            // Where nothing is indented, as between semicolons, all further lines of the layout repeat.
            body = block(
                    next < lines.size() && lines.get(next).indent() > line.indent() ? line.indent() : line.indent() - 1,
                    depth + 1);
        }
        if (body.isEmpty()) {
            throw line.source().error("no line follows that could be repeated");
        }
        if (head.startsWith("until ")) {
            String last = head.substring("until ".length()).strip();
            if (!last.matches("end|-?\\d+( -?\\d+)*")) {
                throw line.source().error("write 'until end:', or the numbers of the last line, as in 'until 0 0:'");
            }
            return new WrittenLayout.Until(
                    last.equals("end") ? List.of() : List.of(last.split(" ", -1)), body, line.source());
        }
        if (!head.endsWith(" times") && !head.endsWith(" times one of")) {
            throw line.source().error("this line is not understood");
        }
        return new WrittenLayout.Repeat(
                head.substring(0, head.lastIndexOf(" times")), 1, body, head.endsWith(" one of"), line.source());
    }
}
