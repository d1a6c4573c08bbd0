package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.spec.model.SourceLine;

/**
 * Repairs formulas that were copied from a rendered page, where KaTeX has drawn them. One kind of copy puts each subscript
 * and exponent on a line of its own. The other kind runs them into the text, so that 10^5 becomes 105. In both, a zero-width
 * space follows each subscript.
 */
final class BrowserText {
    private static final String ZERO_WIDTH_SPACE = "\u200B";

    /** KaTeX draws the stroke of ≠ with this private character, and puts an ordinary = after it. */
    private static final String STROKE = "\uE020";

    private static final String PLACE = "(?:\\d+|[A-Za-z])(?:[-+−](?:\\d+|[A-Za-z]))?";
    private static final Pattern FLAT_SUBSCRIPT = Pattern.compile(
            "(?<![A-Za-z_])([Qq]uery|case|test|[A-Za-z])(" + PLACE + "(?:," + PLACE + ")?)" + ZERO_WIDTH_SPACE);

    /** What remains of 10^3 to 10^18, and of the powers of two that bound 32-bit and 64-bit numbers. */
    private static final Pattern FLAT_POWER =
            Pattern.compile("(?<![\\d,^{])(?:(10)([3-9]|1[0-8])|(2)(3[012]|6[0-4]))(?!\\d|,\\d)");

    private BrowserText() {}

    /** Joins the pieces of each formula. The lines that were joined become empty, so that all lines keep their numbers. */
    static List<String> joinScripts(List<String> copied) {
        List<String> lines = new ArrayList<>(copied);
        for (int start = 0; start < lines.size(); ) {
            StringBuilder joined = new StringBuilder(lines.get(start));
            int next = start + 1;
            for (int taken; (taken = appendScript(joined, copied.subList(next, copied.size()))) > 0; ) {
                next += taken;
            }
            Collections.fill(lines.subList(start, next), "");
            lines.set(start, restoreSubscripts(joined.toString()).replace(STROKE + "=", "≠"));
            start = next;
        }
        return lines;
    }

    /** Refuses a line that a copy has probably changed, since 105 in place of 10^5 would otherwise pass unnoticed. */
    static void requireIntact(SourceLine line) {
        String text = line.text();
        if (!text.contains("≤") && !text.contains("≦")) {
            return;
        }
        if (text.contains("\\le")) {
            throw line.error("this line seems to hold its formula twice, as drawn and as TeX; keep one of them");
        }
        Matcher number = FLAT_POWER.matcher(text);
        if (!text.contains("^") && number.find()) {
            int base = number.group(1) != null ? 1 : 3;
            String power = number.group(base) + "^" + number.group(base + 1);
            throw line.error(number.group() + " may be " + power + ", flattened by copying. Write " + power
                    + ", or write <= in this line if " + number.group() + " is meant");
        }
    }

    /** Appends the script with which the lines begin, and the text after it. Returns how many lines that took, or 0. */
    private static int appendScript(StringBuilder joined, List<String> lines) {
        if (lines.isEmpty() || lines.get(0).isBlank() || joined.length() > SpecLine.MAX_LINE_CHARACTERS) {
            return 0;
        }
        String before = joined.toString();
        String first = lines.get(0).strip();
        if (first.equals(STROKE) && lines.size() > 1) {
            joined.append(STROKE).append(lines.get(1));
            return 2;
        }
        String script;
        int taken;
        if (endsScript(lines, 1)) {
            script = "_{" + first + "}";
            taken = 2;
        } else if (endsScript(lines, 2) && before.matches(".*[≤<=(,∑] ?")) {
            // The lower part comes first, both in a fraction and in the limits of a sum.
            script = before.stripTrailing().endsWith("∑")
                    ? " "
                    : "((" + lines.get(1).strip() + ")/(" + first + "))";
            taken = 3;
        } else if (isExponent(before, first)) {
            script = "^{" + first + "}";
            taken = 1;
        } else {
            return 0;
        }
        joined.setLength(before.stripTrailing().length());
        joined.append(script);
        // The rest of the formula follows on a line that begins with one extra space.
        if (taken < lines.size() && lines.get(taken).startsWith(" ")) {
            joined.append(lines.get(taken++).substring(1));
        }
        return taken;
    }

    private static boolean endsScript(List<String> lines, int at) {
        return at < lines.size() && lines.get(at).strip().equals(ZERO_WIDTH_SPACE);
    }

    /** An editor may have removed the space after the base, but a number alone after a bound can only be an exponent. */
    private static boolean isExponent(String before, String line) {
        return before.matches(".*\\d ")
                ? line.matches("\\d{1,6}|[A-Za-z](?:[−+]\\d)?")
                : before.matches("(?:.*[≤≦<×]|−)(?:10|2)") && line.matches("\\d{1,6}");
    }

    private static String restoreSubscripts(String line) {
        return line.contains(ZERO_WIDTH_SPACE) ? FLAT_SUBSCRIPT.matcher(line).replaceAll("$1_{$2}") : line;
    }
}
