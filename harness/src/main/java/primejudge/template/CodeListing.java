package primejudge.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.support.text.Markup;
import primejudge.support.text.Printable;

/** Formats code and prose as HTML lines no wider than a column, so that the notebook can compute every height. */
final class CodeListing {
    /** In characters; notebook.css makes a column just this wide. */
    static final int WIDTH = 92;

    private static final int HANGING_INDENT = 4;

    /** The groups are comments, literals and keywords, in the order of {@link #STYLES}. */
    private static final Pattern TOKEN = Pattern.compile("(//[^\\n]*|(?s:/\\*.*?\\*/))"
            + "|((?s:\"\"\".*?\"\"\")|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)++'|\\b\\d[\\w.]*|\\b(?:true|false|null)\\b)"
            + "|\\b(abstract|boolean|break|byte|case|catch|char|class|continue|default|do|double|else|enum|extends|final"
            + "|finally|float|for|if|implements|import|instanceof|int|interface|long|new|private|protected|public|record"
            + "|return|short|static|super|switch|this|throw|throws|try|void|while)\\b");

    private static final List<String> STYLES = List.of("", "comment", "literal", "keyword");

    private CodeListing() {}

    static List<String> code(String text) {
        int[] styles = new int[text.length()];
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            Arrays.fill(
                    styles, token.start(), token.end(), token.group(1) != null ? 1 : token.group(2) != null ? 2 : 3);
        }
        List<String> lines = new ArrayList<>();
        for (Matcher line = Pattern.compile("(?m)^([ \\t]*)(\\S.*)$").matcher(text); line.find(); ) {
            int indent = Math.min(WIDTH / 2, line.group(1).replace("\t", "    ").length() / 2);
            int hanging = styles[line.start(2)] == 1 ? indent + 3 : indent + HANGING_INDENT;
            for (int from = line.start(2); from < line.end(2); indent = hanging) {
                int to = lineBreakAt(text, from, line.end(2), WIDTH - indent);
                lines.add(" ".repeat(indent) + styled(text, styles, from, to));
                from = to;
            }
        }
        return lines;
    }

    static List<String> prose(String text) {
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int to = lineBreakAt(text, from, text.length(), WIDTH);
            lines.add(Markup.escape(text.substring(from, to).stripTrailing()));
            from = to;
        }
        return lines;
    }

    /** Returns the offset after the last space that fits or, if there is none, one in the middle of the word. */
    private static int lineBreakAt(String text, int from, int end, int width) {
        int to = from;
        while (to < end) {
            int next = text.offsetByCodePoints(to, 1);
            width -= Printable.width(text.substring(to, next));
            if (width < 0) {
                int blank = text.lastIndexOf(' ', to);
                return blank > from ? blank + 1 : to;
            }
            to = next;
        }
        return end;
    }

    private static String styled(String text, int[] styles, int from, int to) {
        StringBuilder html = new StringBuilder();
        for (int start = from, end = from; start < to; start = end) {
            while (end < to && styles[end] == styles[start]) {
                end++;
            }
            String run = Markup.escape(text.substring(start, end).replace('\t', ' '));
            html.append(
                    styles[start] == 0 ? run : "<span class=\"" + STYLES.get(styles[start]) + "\">" + run + "</span>");
        }
        return html.toString();
    }
}
