package primejudge.spec.parse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the TeX, Markdown, HTML and mathematical signs of a statement into the plain notation of a description. */
final class Notation {
    /** Stands for the values left out of a row. */
    static final String ELLIPSIS = "…";

    /** Stands for the lines left out of a repetition. */
    static final String VERTICAL_ELLIPSIS = "⋮";

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉ᵢⱼₙₘ₋₊";

    /** A class of its own, so that a description in the short form compiles none of these patterns. */
    private static final class Statement {
        static final Map<Pattern, String> REWRITES = new LinkedHashMap<>();

        static {
            add("^[-*•・] +(?=\\S)", "");
            add("^(?:```|~~~)\\w*$", "");
            add("\\\\[hv]space\\*?\\{[^{}]*}|\\\\(?:left|right|displaystyle|limits|rm|it)\\b", "");
            add("\\\\(?:mathrm|textrm|text|mathit|mathbf|operatorname)\\s*\\{([^{}]*)}", "$1");
            add("\\\\(?:texttt|mathtt)\\s*\\{([^{}]*)}", "`$1`");
            add("(?<=\\d)(?:\\\\,|\\\\thinspace *|\\{,})(?=\\d{3})", "");
            add("\\\\(?:[ ,;:!]|q?quad\\b|thinspace\\b)|[~\u00A0\u3000\u2009]", " ");
            add("[$\u200B]", "");
            add("\\\\(?:le|leq|leqq|leqslant)(?![a-z])|[≤≦⩽]", "<=");
            add("\\\\(?:ge|geq|geqq|geqslant)(?![a-z])|[≥≧⩾]", ">=");
            add("\\\\lt(?![a-z])|＜", "<");
            add("\\\\gt(?![a-z])|＞", ">");
            add("\\\\(?:ne|neq)(?![a-z])|\\\\not *=|≠", "!=");
            add("\\\\(?:times|cdot)(?![a-z])|[×⋅·]", "*");
            add("\\\\(?:ldots|cdots|dots[a-z]?)|\\.{3,}|⋯", ELLIPSIS);
            add("\\\\vdots|^[:︙]$", VERTICAL_ELLIPSIS);
            add("\\\\(?:bmod|mod)(?![a-z])|\\\\%", "%");
            add("\\\\in(?![a-z])|∈", " in ");
            add("\\\\(?:implies|Rightarrow)\\b|[⇒⟹]", " implies ");
            add("\\\\(?:lvert|rvert|vert|mid)(?![a-z])|\\\\\\||∣", "|");
            add("\\\\(?:lbrace|\\{) *", "{");
            add(" *\\\\(?:rbrace|})", "}");
            add("\\\\lfloor|[⌊（]", "(");
            add("\\\\rfloor|[⌋）]", ")");
            add("\\\\([_#]|min|max|gcd)", "$1");
            add("[−–]", "-");
            add("[，、]", ",");
            add("[．。]", ".");
            add(" *_ *", "_");
            add("(?:\\\\sum|[∑Σ])(?: *[_^] *(?:\\{(?:[^{}]|\\{[^{}]*})*}|\\w))*", " sum ");
            add("\\\\[dt]?frac *\\{((?:[^{}]|\\{[^{}]*})*)} *\\{((?:[^{}]|\\{[^{}]*})*)}", "(($1)/($2))");
            add(" *\\(= *[\\d,]+\\)", "");
            add("(\\d+\\.\\d+) *\\* *10\\^\\{?(\\d+)}?", "$1e$2");
            add("(?<=[\\w)])\\s*([+-])\\s*(?=[^{}]*})", "$1");
        }

        /** Matches a number such as 200,000, except within braces, where {1,100} is two numbers. */
        static final Pattern GROUPED_DIGITS = Pattern.compile("(?<![\\d,])\\d{1,3}(?:,\\d{3})+(?![\\d,]|[^{}]*})");

        private static void add(String pattern, String replacement) {
            REWRITES.put(Pattern.compile(pattern), replacement);
        }
    }

    private Notation() {}

    /** Removes the HTML of a page's source. This runs before a line is cut at semicolons, since an entity ends with one. */
    static String withoutMarkup(String line) {
        return line.indexOf('&') < 0
                        && !line.contains("</")
                        && !line.contains("<var>")
                        && !line.contains("<ul>")
                        && !line.contains("<pre")
                ? line
                : line.replaceAll("</?code>", "`")
                        .replaceAll("</?(?:var|li|ul|pre|p|h3|section)>", "")
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&nbsp;", " ")
                        .replace("&amp;", "&");
    }

    static String toPlain(String line) {
        if (isShortForm(line)) {
            return line;
        }
        String text = scripts(scripts(line, SUPERSCRIPTS, "0123456789", "^"), SUBSCRIPTS, "0123456789ijnm-+", "_");
        for (Map.Entry<Pattern, String> rewrite : Statement.REWRITES.entrySet()) {
            text = rewrite.getKey().matcher(text).replaceAll(rewrite.getValue()).strip();
        }
        return Statement.GROUPED_DIGITS
                .matcher(text)
                .replaceAll(number -> number.group().replace(",", ""))
                .replaceAll("\\s+", " ");
    }

    /** A set of letters, as in {@code S in [~$]}, is taken as it is written. */
    private static boolean isShortForm(String line) {
        if (line.contains(" in [") && line.endsWith("]")) {
            return true;
        }
        for (int i = 0; i < line.length(); i++) {
            char next = line.charAt(i);
            if (next > '~'
                    || "\\$`~_{.\t".indexOf(next) >= 0
                    || (next == ',' && i + 1 < line.length() && Character.isDigit(line.charAt(i + 1)))) {
                return false;
            }
        }
        return !line.startsWith("- ")
                && !line.startsWith("* ")
                && !line.equals(":")
                && !line.contains("  ")
                && !line.contains("(=");
    }

    private static String scripts(String text, String signs, String plain, String mark) {
        return Pattern.compile("[" + signs + "]+")
                .matcher(text)
                .replaceAll(run -> mark + "{"
                        + run.group()
                                .chars()
                                .mapToObj(sign -> String.valueOf(plain.charAt(signs.indexOf(sign))))
                                .collect(Collectors.joining())
                        + "}");
    }
}
