package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.List;
import primejudge.spec.model.SourceLine;
import primejudge.support.UserError;

/**
 * One line of a description, without its comment and in plain notation.
 *
 * @param indent the blanks before it
 */
record SpecLine(SourceLine source, int indent, String text) {
    private static final int MAX_CHARACTERS = 100_000;
    private static final int MAX_LINE_CHARACTERS = 1000;

    /** Blank lines are left out. In a text of one line, each part between semicolons has a number of its own. */
    static List<SpecLine> split(String text, String origin) {
        if (text.length() > MAX_CHARACTERS) {
            throw new UserError(origin + ": a description may have at most " + MAX_CHARACTERS + " characters");
        }
        List<String> physical = text.lines().toList();
        List<SpecLine> lines = new ArrayList<>();
        for (int row = 0; row < physical.size(); row++) {
            List<String> parts = parts(Notation.withoutMarkup(physical.get(row)));
            for (int part = 0; part < parts.size(); part++) {
                String written = parts.get(part);
                SourceLine source = new SourceLine(origin, (physical.size() == 1 ? part : row) + 1, written);
                if (written.length() > MAX_LINE_CHARACTERS) {
                    throw source.error("a line may have at most " + MAX_LINE_CHARACTERS + " characters");
                }
                String plain = Notation.toPlain(written.strip());
                if (!plain.isEmpty()) {
                    lines.add(new SpecLine(
                            source,
                            written.replace("\t", "    ")
                                    .indexOf(written.strip().charAt(0)),
                            plain));
                }
            }
        }
        return lines;
    }

    SpecLine withText(String other) {
        return new SpecLine(source, indent, other);
    }

    /** A ; or a # means itself between brackets or quotes, and after a backslash. */
    private static List<String> parts(String line) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int at = 0;
        for (; at < line.length() && line.charAt(at) != '#'; at++) {
            char next = line.charAt(at);
            int opening = "[`\"{".indexOf(next);
            if (next == '\\') {
                at++;
            } else if (opening >= 0) {
                at = Math.max(at, line.indexOf("]`\"}".charAt(opening), at + 1));
            } else if (next == ';') {
                parts.add(line.substring(start, at));
                start = at + 1;
            }
        }
        parts.add(line.substring(start, Math.min(at, line.length())));
        return parts;
    }
}
