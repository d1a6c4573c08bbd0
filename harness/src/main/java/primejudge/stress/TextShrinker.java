package primejudge.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Shrinks an input by cutting lines and tokens. The predicate must run a validator on each candidate. */
final class TextShrinker {
    private TextShrinker() {}

    static String shrink(String input, Predicate<String> validAndFailing, Supplier<Boolean> timeLeft) {
        String best = input;
        for (String before = ""; !before.equals(best) && timeLeft.get(); ) {
            before = best;
            for (String unit : List.of("(?<=\n)", "(?= )|(?=\n)")) {
                for (int size = Integer.highestOneBit(best.split(unit, -1).length); size > 0; size /= 2) {
                    for (int from = best.split(unit, -1).length - size; from > 0 && timeLeft.get(); from -= size) {
                        best = cut(best, unit, from, size)
                                .filter(validAndFailing)
                                .findFirst()
                                .orElse(best);
                    }
                }
            }
        }
        return best;
    }

    /**
     * Returns two candidates without those parts: with the first number, probably a count, lowered to match, and
     * unchanged.
     */
    private static Stream<String> cut(String text, String unit, int from, int size) {
        List<String> parts = new ArrayList<>(List.of(text.split(unit, -1)));
        parts.subList(Math.min(from, parts.size()), Math.min(from + size, parts.size()))
                .clear();
        String rest = String.join("", parts);
        Matcher count = Pattern.compile("\\d{1,9}\\b").matcher(rest);
        return (count.lookingAt()
                        ? Stream.of((Integer.parseInt(count.group()) - size) + rest.substring(count.end()), rest)
                        : Stream.of(rest))
                .filter(candidate -> candidate.length() < text.length() && candidate.endsWith("\n"));
    }
}
