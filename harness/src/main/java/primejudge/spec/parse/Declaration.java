package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import primejudge.spec.model.SourceLine;

/**
 * A constraint that is no formula, such as {@code S in [a-z]}, {@code A distinct} or {@code u v tree}.
 *
 * @param subjects the groups between commas, each with its names, such as u and v
 * @param property the word after them
 * @param symbols for "in", the letters or the words that are allowed
 */
record Declaration(
        List<List<String>> subjects, String property, List<String> symbols, boolean isAlphabet, SourceLine line) {
    static final String IN = "in";

    private static final Set<String> PROPERTIES = Set.of(
            "distinct",
            "sorted",
            "increasing",
            "decreasing",
            "nonincreasing",
            "permutation",
            "prime",
            "tree",
            "simple",
            "connected");

    /** Empty where the line is of another kind. Several properties, as in {@code u v simple connected}, give one each. */
    static List<Declaration> parse(SpecLine line) {
        String text = line.text();
        int in = text.indexOf(" in ");
        if (in > 0) {
            String set = text.substring(in + " in ".length()).strip();
            boolean isAlphabet = set.startsWith("[") && set.endsWith("]");
            List<String> symbols = isAlphabet
                    ? alphabet(set.substring(1, set.length() - 1), line.source())
                    : Stream.of(set.replaceAll("^\\{(.*)}$", "$1").split("[ ,]+", -1))
                            .map(word -> word.replace("`", ""))
                            .filter(word -> !word.isEmpty())
                            .distinct()
                            .toList();
            if (symbols.isEmpty()
                    || symbols.contains(Notation.ELLIPSIS)
                    || (!isAlphabet && set.matches(".*[\\[<=].*"))) {
                throw line.source().error("this line is not understood");
            }
            return List.of(new Declaration(
                    subjects(text.substring(0, in), line.source()), IN, symbols, isAlphabet, line.source()));
        }
        List<String> words = List.of(text.split(" ", -1));
        int first = words.size();
        while (first > 1 && PROPERTIES.contains(words.get(first - 1))) {
            first--;
        }
        List<Declaration> declarations = new ArrayList<>();
        for (String property : words.subList(first, words.size())) {
            declarations.add(new Declaration(
                    subjects(String.join(" ", words.subList(0, first)), line.source()),
                    property,
                    List.of(),
                    false,
                    line.source()));
        }
        return declarations;
    }

    /** Whether the symbols are the only values that a number may have. */
    boolean isSetOfNumbers() {
        return !isAlphabet && symbols.stream().allMatch(symbol -> symbol.matches("0|-?[1-9]\\d{0,17}"));
    }

    private static List<List<String>> subjects(String text, SourceLine line) {
        List<List<String>> subjects = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int at = 0; at <= text.length(); ) {
            int nameEnd = ExprParser.nameEnd(text, at);
            if (nameEnd > at) {
                names.add(text.substring(at, nameEnd));
                at = Subscripts.end(text, nameEnd);
            } else if (at < text.length() && text.charAt(at) == ' ') {
                at++;
            } else if (!names.isEmpty() && (at == text.length() || text.charAt(at) == ',')) {
                subjects.add(List.copyOf(names));
                names.clear();
                at++;
            } else {
                throw line.error("this line is not understood");
            }
        }
        return subjects;
    }

    /** Returns the letters in the order in which they are written. */
    private static List<String> alphabet(String set, SourceLine line) {
        if (set.length() > 1 && set.startsWith("^")) {
            throw line.error(
                    "a ^ does not exclude letters here; list those that are allowed, and write \\^ for the sign itself");
        }
        Set<Character> letters = new LinkedHashSet<>();
        for (int at = 0; at < set.length(); at++) {
            boolean isEscaped = set.charAt(at) == '\\' && at + 1 < set.length();
            char first = set.charAt(isEscaped ? ++at : at);
            char last = first;
            if (!isEscaped
                    && at + 2 < set.length()
                    && set.charAt(at + 1) == '-'
                    && Character.isLetterOrDigit(first)
                    && Character.isLetterOrDigit(set.charAt(at + 2))) {
                at += 2;
                last = set.charAt(at);
            }
            if (first <= ' ' || last > '~' || first > last) {
                throw line.error("a word's letters must be visible ASCII characters, or ranges of them such as a-z");
            }
            for (char letter = first; letter <= last; letter++) {
                letters.add(letter);
            }
        }
        return letters.stream().map(String::valueOf).toList();
    }
}
