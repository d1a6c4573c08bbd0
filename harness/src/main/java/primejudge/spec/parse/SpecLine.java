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
    static final int MAX_LINE_CHARACTERS = 1000;

    /** Blank lines are left out. In a text of one line, each part between semicolons has a number of its own. */
    static List<SpecLine> split(String text, String origin) {
        if (text.length() > MAX_CHARACTERS) {
            throw new UserError(origin + ": a description may have at most " + MAX_CHARACTERS + " characters");
        }
        List<String> physical = text.lines().toList();
        // Only a copy from a page has these signs, and other descriptions should not pay for compiling the patterns.
        boolean isCopied = text.chars().anyMatch(sign -> "≤≦−\u200B\uE020".indexOf(sign) >= 0);
        physical = isCopied ? BrowserText.joinScripts(physical) : physical;
        List<SpecLine> lines = new ArrayList<>();
        for (int row = 0; row < physical.size(); row++) {
            List<String> parts = parts(Notation.withoutMarkup(physical.get(row)));
            for (int part = 0; part < parts.size(); part++) {
                String written = parts.get(part);
                SourceLine source = new SourceLine(origin, (physical.size() == 1 ? part : row) + 1, written);
                if (written.length() > MAX_LINE_CHARACTERS) {
                    throw source.error("a line may have at most " + MAX_LINE_CHARACTERS + " characters");
                }
                if (isCopied) {
                    BrowserText.requireIntact(source);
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

    /** Cuts the line at each ; and drops its comment. Both signs are ordinary letters in brackets, in quotes and after a backslash. */
    private static List<String> parts(String line) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int at = 0;
        for (; at < line.length() && !opensComment(line, at); at++) {
            char next = line.charAt(at);
            int opening = "[`\"{".indexOf(next);
            if (next == '\\') {
                at++;
            } else if (opening >= 0) {
                int closing = line.indexOf("]`\"}".charAt(opening), at + 1);
                while (next == '['
                        && closing > 0
                        && line.charAt(closing - 1) == '\\'
                        && line.indexOf(']', closing + 1) > 0) {
                    closing = line.indexOf(']', closing + 1);
                }
                at = Math.max(at, closing);
            } else if (next == ';') {
                parts.add(line.substring(start, at));
                start = at + 1;
            }
        }
        parts.add(line.substring(start, Math.min(at, line.length())));
        return parts;
    }

    /** In a sentence such as "S consists of # and ." the sign is a letter. */
    private static boolean opensComment(String line, int at) {
        return line.charAt(at) == '#'
                && (at > MAX_LINE_CHARACTERS
                        || !line.substring(0, at)
                                .matches(".* (?:is|consists?|consisting) (?:(?:.* )?(?:of|and|or|either) |.*, )?"));
    }
}
