package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.List;
import primejudge.spec.model.Expr;
import primejudge.spec.model.SourceLine;
import primejudge.support.text.Printable;

/** Reads one line of the layout, such as {@code N M}, {@code A[N]}, {@code 1 p x} or {@code A_1 A_2 … A_N}. */
final class LineParser {
    /** One word of the line, or one part of S_1S_2. */
    private record Token(WrittenLayout.Item item, boolean touchesPrevious) {
        boolean isEllipsis() {
            return item.name().base().equals(Notation.ELLIPSIS);
        }

        boolean isMemberOf(String base) {
            return item.kind() == WrittenLayout.Item.Kind.VALUE
                    && item.name().base().equals(base)
                    && !item.name().subscripts().isEmpty();
        }
    }

    private LineParser() {}

    static WrittenLayout.Line parse(String text, SourceLine source) {
        List<Token> tokens = tokens(
                text.length() > 1 && text.startsWith("`") && text.endsWith("`")
                        ? text.substring(1, text.length() - 1)
                        : text,
                source);
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.get(at).isEllipsis()) {
                at = collapseRow(tokens, at, source);
            }
        }
        if (tokens.isEmpty() || tokens.stream().anyMatch(Token::touchesPrevious)) {
            throw source.error("this line is not understood");
        }
        return new WrittenLayout.Line(tokens.stream().map(Token::item).toList(), source);
    }

    /** Returns, as a formula, how many subscripts there are from the first to the last. */
    static String countBetween(int first, String last) {
        return "(" + last + ")" + (first == 0 ? "+1" : first == 1 ? "" : "-" + (first - 1));
    }

    private static List<Token> tokens(String text, SourceLine source) {
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            // Codeforces writes a row as a_1, a_2, …, a_n, though its input has no commas.
            if (text.charAt(at) == ' ' || (text.charAt(at) == ',' && text.contains(Notation.ELLIPSIS))) {
                at++;
                continue;
            }
            boolean touches = at > 0 && text.charAt(at - 1) != ' ' && text.charAt(at - 1) != ',';
            int nameEnd = ExprParser.nameEnd(text, at);
            int end;
            if (nameEnd > at) {
                end = Subscripts.end(text, nameEnd);
                if (text.startsWith("[", nameEnd)) {
                    requireOneDimension(
                            text.substring(at, nameEnd), text.substring(nameEnd, end), text.substring(end), source);
                }
                tokens.add(new Token(named(text.substring(at, nameEnd), text.substring(nameEnd, end)), touches));
            } else {
                end = text.startsWith(Notation.ELLIPSIS, at)
                        ? at + 1
                        : text.indexOf(' ', at) < 0 ? text.length() : text.indexOf(' ', at);
                String word = text.substring(at, end);
                if (!word.matches("…|-?\\d+|[-+*?!@]|\"[^\"]+\"")) {
                    throw source.error("this line is not understood, from '" + Printable.shorten(word, 20) + "' on");
                }
                tokens.add(new Token(
                        new WrittenLayout.Item(
                                WrittenLayout.Item.Kind.LITERAL,
                                new Expr.Name(word.replace("\"", ""), List.of(), false),
                                "",
                                1),
                        touches));
            }
            at = end;
        }
        return tokens;
    }

    /** A[N][M] is not taken for a matrix, since it may as well mean words, whose letters touch. */
    private static void requireOneDimension(String base, String brackets, String rest, SourceLine source) {
        List<String> counts = new ArrayList<>(Subscripts.split(brackets));
        if (rest.startsWith("[")) {
            counts.addAll(Subscripts.split(rest.substring(0, Subscripts.end(rest, 0))));
        }
        if (counts.size() > 1) {
            throw source.error(
                    "write a matrix as '%2$s times: %1$s[%3$s]', or a grid of letters as '%2$s times: %1$s' with '|%1$s| = %3$s'"
                            .formatted(base, counts.get(0), counts.get(1)));
        }
    }

    private static WrittenLayout.Item named(String base, String suffix) {
        boolean isRow = suffix.startsWith("[");
        return new WrittenLayout.Item(
                isRow ? WrittenLayout.Item.Kind.ROW : WrittenLayout.Item.Kind.VALUE,
                new Expr.Name(base, isRow ? List.of() : Subscripts.split(suffix), false),
                isRow ? suffix.substring(1, suffix.length() - 1) : "",
                1);
    }

    /** Replaces the dots and the members around them with one row, and returns the row's position. */
    private static int collapseRow(List<Token> tokens, int dots, SourceLine source) {
        String base = dots == 0 ? "" : tokens.get(dots - 1).item().name().base();
        int start = dots;
        while (start > 0 && tokens.get(start - 1).isMemberOf(base)) {
            start--;
        }
        int end = dots + 1;
        while (end < tokens.size() && tokens.get(end).isMemberOf(base)) {
            end++;
        }
        if (start == dots || end == dots + 1) {
            throw source.error("the dots need members of one row on both sides, as in A_1 A_2 … A_N");
        }
        List<String> written = tokens.get(start).item().name().subscripts();
        List<String> first = Subscripts.inTwoDimensions(written);
        List<String> last = tokens.get(end - 1).item().name().subscripts();
        last = first.size() > written.size() ? Subscripts.inTwoDimensions(last) : last;
        int inner = first.size() - 1;
        if (first.size() != last.size()
                || !first.get(inner).matches("\\d{1,3}")
                || !first.subList(0, inner).equals(last.subList(0, inner))) {
            throw source.error("a row must run from a number to its last place, as in A_1 A_2 … A_N");
        }
        // TeX drops the blanks around dots, so only two members that touch, or dots that touch both, make a word.
        boolean isJoined = dots - start > 1
                ? tokens.get(start + 1).touchesPrevious()
                : tokens.get(dots).touchesPrevious() && tokens.get(dots + 1).touchesPrevious();
        int firstIndex = Integer.parseInt(first.get(inner));
        Token row = new Token(
                new WrittenLayout.Item(
                        isJoined ? WrittenLayout.Item.Kind.JOINED_ROW : WrittenLayout.Item.Kind.ROW,
                        new Expr.Name(base, first.subList(0, inner), false),
                        countBetween(firstIndex, last.get(inner)),
                        firstIndex),
                tokens.get(start).touchesPrevious());
        tokens.subList(start, end).clear();
        tokens.add(start, row);
        return start;
    }
}
