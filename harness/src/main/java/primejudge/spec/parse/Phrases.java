package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rewrites the stock sentences of statements, and formulas over pairs of places, as lines in the short form. */
final class Phrases {
    /** Stands for the first two values of the layout's first repeated line. */
    static final String THE_GRAPH = "graph";

    /** A subscript, as in A_i or a_{N-1}. */
    private static final String SUB = "(?:_(?:\\{(?:[^{}]|\\{[^{}]*})*}|\\w+))";

    private static final String NAME = "[A-Za-z][A-Za-z0-9']*";

    /** Such as "S and T" or "(P_1, P_2, …, P_N)". */
    private static final String NAMES = "(?:" + NAME + " ?= ?)?\\(?((?:" + NAME + SUB + "?|…)(?:(?:,? and |, ?)(?:"
            + NAME + SUB + "?|…)){0,12})\\)?";

    private static final String PAIR = "[({](" + NAME + ")_\\{?%1$s}?, ?(" + NAME + ")_\\{?%1$s}?[)}]";
    private static final String BETWEEN = "between (.+?) and (.+?)(?:,? \\(?inclusive\\)?,?)?";
    private static final Pattern QUANTIFIER = Pattern.compile(
            " ?\\((?:for )?(?:[^()]*<=? ?[ijk](?: ?(?:<=?|,) ?[ijk])? ?<=?[^()]*|i ?(?:!=|<) ?j)\\)$|,? (?:if|for|when) i ?!= ?j$|^(?:if )?i ?!= ?j(?: implies|,? then|,) ");
    /** A range of places at the end of a line, as in "(2 <= i <= N)". */
    private static final Pattern RANGE_OF_I = Pattern.compile("\\((?:for )?([^(),<]+<=? ?i ?<=?[^(),<]+)\\)$");

    /** Words that open a sentence and add nothing to it. */
    private static final Pattern ASSURANCE = Pattern.compile(
            "(?i)^(?:(?:additionally|also), )?it(?: is|['’]s)(?: also)? guaranteed,? that,? |^additional constraints? on the input: ");

    private static final Pattern ORDERED = Pattern.compile("(?:(.*?) ?(<=|<|=) ?)??((" + NAME + ")" + SUB
            + ") ?(<=|<|>=|>) ?(?:\\4" + SUB + " ?\\5 ?)*… ?\\5 ?(\\4" + SUB + ")(?: ?(<=|<|=) ?(.*))?");
    private static final Map<String, String> ORDERS =
            Map.of("<", "increasing", "<=", "sorted", ">", "decreasing", ">=", "nonincreasing");
    private static final Map<Pattern, Function<Matcher, List<String>>> RULES = new LinkedHashMap<>();

    static {
        add(
                "constraints?|input(?: format)?|制約|入力|(?:the )?input is given .* in the following format|入力は以下の形式で標準入力から与えられる",
                match -> List.of());
        add(
                "(?:here, )?(?:each|every) (?:test ?case|case|query|of the queries)\\b.* (?:is|are) (?:given )?(?:in|of|as) (?:one of )?(?:the )?follow[a-z ]*",
                match -> List.of());
        add(
                "(?:all )?(?:of )?(?:the )?(?:input values|values(?: in (?:the )?input)?|inputs?|numbers(?: in (?:the )?input)?|they) (?:are|is)(?: all)? (?:integers?|integral)"
                        + "|入力(?:される[値数]値?)?は(?:全て|すべて)整数(?:である)?|" + NAMES + " (?:is an|are(?: all)?) integers?|"
                        + NAMES + " ?は整数(?:である)?",
                match -> List.of());
        add(
                NAMES + " (?:is an integer|are integers) " + BETWEEN,
                match -> List.of(match.group(2) + " <= " + names(match) + " <= " + match.group(3)));
        add(
                NAMES + " (?:is an integer|are integers) (?:such that|satisfying|with) (.+[<>].+)",
                match -> List.of(match.group(2)));
        add("(?:the )?lengths? of " + NAMES + " (?:is|are) (?:" + BETWEEN + "|(at most )?([^ ]+))", Phrases::lengths);
        add(
                NAMES + " (?:is a multiple of|are multiples of|is divisible by) ([^ ]+)",
                match -> each(match, name -> name + " % (" + match.group(2) + ") = 0"));
        add(NAMES + " (?:is|are) (?:an? )?prime(?: numbers?|s)?", match -> List.of(names(match) + " prime"));
        add(
                NAMES + " (?:is|are) (?:an? )?(even|odd)(?: (?:number|integer)s?)?",
                match -> each(match, name -> name + " % 2 = " + (match.group(2).equals("odd") ? 1 : 0)));
        add("(?:all )?" + NAMES + " (?:are|is) (?:all )?(?:pairwise )?(?:distinct|different)", Phrases::distinct);
        add(
                NAMES + " is a permutation of [({]?([01])\\b.*",
                match -> List.of(names(match) + " permutation", match.group(2) + " <= " + names(match)));
        add(
                "(?:the )?(?:given |input )?graph(?: given in the input)? is (?:an? )?(simple|connected|tree)(?:,? (?:and )?(simple|connected))?(?: undirected)?(?: graph)?",
                match -> Stream.of(match.group(1), match.group(2))
                        .filter(Objects::nonNull)
                        .map(kind -> THE_GRAPH + " " + kind)
                        .toList());
        add(
                PAIR.formatted("i") + " (?:is|forms?) (?:an? )?tree",
                match -> List.of(match.group(1) + " " + match.group(2) + " tree"));
        add(
                "(?:for each input file, )?(?:the )?(?:total )?sum of (?:(?:the |all )?values (?:of )?)?(.+?)(?: and the sum of (.+?))? (?:over|across|in|for) (?:all |the )*(?:test ?)?cases(?: in (?:a single|each|one|the) (?:input|test)(?: file)?)? (?:(?:does not|doesn['’]t|do not|will not) exceed|is at most|is not? (?:more|greater) than) (.+)",
                match -> Stream.of(match.group(1), match.group(2))
                        .filter(Objects::nonNull)
                        .map(term -> "sum " + term + " <= " + match.group(3))
                        .toList());
        add(NAMES + " (?:is|are) sorted", match -> List.of(names(match) + " sorted"));
        // "Sorted in increasing order" is left out, since it does not say whether equal values may come.
        add(
                NAMES
                        + " (?:is|are) (?:(?:strictly )?(increasing|decreasing)|(?:sorted )?in strictly (increasing|decreasing) order)",
                match -> List.of(names(match) + " " + Objects.requireNonNullElse(match.group(2), match.group(3))));
        add(
                NAMES + " (?:is|are) (?:sorted )?(?:in )?non-?(increasing|decreasing)(?: order)?",
                match -> List.of(
                        names(match) + (match.group(2).equalsIgnoreCase("increasing") ? " nonincreasing" : " sorted")));
        add(NAMES + " (?:is|are) (?:a )?permutations?", match -> List.of(names(match) + " permutation"));
        add(
                "(?!the )(" + NAME + "),? (" + NAME + ") (?:is|are|forms?) (?:a )?(tree|simple|connected)",
                match -> List.of(match.group(1) + " " + match.group(2) + " " + match.group(3)));
        add(
                "(?:each of )?" + NAMES + " (?:is a|are) strings? of length (?!.*consist)(?:" + BETWEEN
                        + "|(at most )?((?!.*[a-z]{4}).+))",
                Phrases::lengths);
        add(
                "(?:each of )?" + NAMES + " (?:is a|are) strings?(?: of length (?:" + BETWEEN
                        + "|(.+?)))? consisting(?: only)? of (.+?)(?:,? (?:with|of) (?:a )?length (?:of )?(?:" + BETWEEN
                        + "|(.+)))?",
                Phrases::word);
        add(
                "(?:(?:each|every) character (?:of|in) )?" + NAMES
                        + " (?:consists?(?: only)? of|is|are)(?: either| one of)? (.+)",
                match -> letters(match.group(2))
                        .map(set -> List.of(names(match) + " in " + set))
                        .orElse(null));
        add(
                PAIR.formatted("i") + " ?!= ?" + PAIR.formatted("j"),
                match -> List.of(match.group(1) + " " + match.group(2)
                        + (match.group().startsWith("{") ? " simple" : " distinct")));
        add("(" + NAME + ")_\\{?i}? ?!= ?\\1_\\{?j}?", match -> List.of(match.group(1) + " distinct"));
        add(
                "(" + NAME + ")_\\{?i}? ?(<=?|>=?) ?\\1_\\{i\\+1}",
                match -> List.of(match.group(1) + " " + ORDERS.get(match.group(2))));
        add(
                "(" + NAME + ")_\\{i-1} ?(<=?|>=?) ?\\1_\\{?i}?",
                match -> List.of(match.group(1) + " " + ORDERS.get(match.group(2))));
        add(
                "\\(([^(),]+),([^(),]+)\\) ?!= ?\\(([^(),]+),([^(),]+)\\)",
                match -> List.of(
                        match.group(1) + " != " + match.group(3) + " or " + match.group(2) + " != " + match.group(4)));
    }

    private Phrases() {}

    /** Most lines come back as they are. A heading, or "all values are integers", gives no line. */
    static List<String> rewrite(String line) {
        String sentence = ASSURANCE.matcher(line).replaceFirst("").replaceFirst("(?<=[^ .])[.:]$|(?<= \\.)\\.$", "");
        String text = QUANTIFIER.matcher(sentence).replaceAll("");
        for (Map.Entry<Pattern, Function<Matcher, List<String>>> rule : RULES.entrySet()) {
            Matcher match = rule.getKey().matcher(text);
            List<String> lines = match.matches() ? rule.getValue().apply(match) : null;
            if (lines != null) {
                return lines;
            }
        }
        Matcher ordered = ORDERED.matcher(text);
        if (text.contains(Notation.ELLIPSIS) && ordered.matches()) {
            return ordered(ordered);
        }
        Matcher range = RANGE_OF_I.matcher(sentence);
        if (range.find()
                && text.matches(".*_\\{?i\\b.*")
                && text.matches(".*[<>=].*")
                && !text.matches("(?i).*\\b(?:if|implies|sum)\\b.*")) {
            return List.of(text + " if " + range.group(1));
        }
        return List.of(line.endsWith(":") ? line : text);
    }

    /** A rule may return null, to leave the line to the rules after it. */
    private static void add(String pattern, Function<Matcher, List<String>> rule) {
        RULES.put(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), rule);
    }

    private static List<String> bases(Matcher match) {
        return Stream.of(match.group(1).replaceAll(SUB, "").split(",? and |, ?", -1))
                .filter(name -> !name.equals(Notation.ELLIPSIS))
                .distinct()
                .toList();
    }

    private static String names(Matcher match) {
        return String.join(", ", bases(match));
    }

    private static List<String> each(Matcher match, UnaryOperator<String> line) {
        return bases(match).stream().map(line).toList();
    }

    /** "A and B are distinct" means that no two of these single values are equal. */
    private static List<String> distinct(Matcher match) {
        List<String> bases = bases(match);
        if (bases.size() == 1 || match.group().contains("(")) {
            return List.of(String.join(" ", bases) + " distinct");
        }
        List<String> lines = new ArrayList<>();
        for (int i = 1; i < bases.size(); i++) {
            lines.add(String.join(", ", bases.subList(0, i)) + " != " + bases.get(i));
        }
        return match.group(1).contains("_") ? null : lines;
    }

    /** The groups after the names are the two ends of a range, or else "at most" and one length. */
    private static List<String> lengths(Matcher match) {
        return each(
                match,
                name -> match.group(2) != null
                        ? match.group(2) + " <= |" + name + "| <= " + match.group(3)
                        : "|" + name + (match.group(4) != null ? "| <= " : "| = ") + match.group(5));
    }

    private static List<String> word(Matcher match) {
        Optional<String> set = letters(match.group(5));
        if (set.isEmpty()) {
            return null;
        }
        List<String> lines = new ArrayList<>(List.of(names(match) + " in " + set.get()));
        for (int group : new int[] {2, 6}) {
            if (match.group(group) != null) {
                lines.addAll(
                        each(match, name -> match.group(group) + " <= |" + name + "| <= " + match.group(group + 1)));
            }
            if (match.group(group + 2) != null) {
                lines.addAll(each(match, name -> "|" + name + "| = " + match.group(group + 2)));
            }
        }
        return lines;
    }

    /** "lowercase English letters and `?`" gives [a-z\?]. Empty where a part of the text is not understood. */
    private static Optional<String> letters(String text) {
        Map<String, String> classes = Map.of(
                "(?:an? )?lower ?case(?: English)?(?: letters?| alphabets?)?",
                "a-z",
                "(?:an? )?upper ?case(?: English)?(?: letters?| alphabets?)?",
                "A-Z",
                "(?:a )?digits?",
                "0-9",
                "(?:an )?asterisks?",
                "*");
        StringBuilder set = new StringBuilder();
        for (String part : text.replaceFirst("^(?:the )?characters? ", "").split(",? (?:and|or) |, ", -1)) {
            String bare = part.replaceAll("^[`'\"](.)[`'\"]$", "$1");
            Optional<String> known =
                    classes.keySet().stream().filter(bare::matches).findFirst().map(classes::get);
            if (known.isEmpty() && bare.length() != 1) {
                return Optional.empty();
            }
            set.append(known.orElse("\\" + bare));
        }
        return Optional.of("[" + set + "]");
    }

    /** Rewrites a chain such as {@code 0 <= a_0 < … < a_{N-1} <= X} as an order and its bounds. */
    private static List<String> ordered(Matcher chain) {
        String name = chain.group(4);
        List<String> lines = new ArrayList<>(List.of(name + " " + ORDERS.get(chain.group(5))));
        if (chain.group(1) != null) {
            lines.add(chain.group(1) + " " + chain.group(2).replaceFirst("^=", "<=") + " " + name);
            if (chain.group(2).equals("=")) {
                lines.add(chain.group(1) + " = " + chain.group(3));
            }
        }
        if (chain.group(8) != null) {
            lines.add(name + " " + chain.group(7).replaceFirst("^=", "<=") + " " + chain.group(8));
            if (chain.group(7).equals("=")) {
                lines.add(chain.group(6) + " = " + chain.group(8));
            }
        }
        return lines;
    }
}
