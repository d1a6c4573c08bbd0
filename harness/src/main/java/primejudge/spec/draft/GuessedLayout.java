package primejudge.spec.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The layout that the samples seem to have, in the short form and with a name for each value. */
public final class GuessedLayout {
    private static final String SINGLES = "NMKQXYZWLRPH";
    private static final String ROWS = "ABCDEFG";
    private static final String COLUMNS = "abcdefghpqrstuvwxyz";
    private static final String WORDS = "SUV";

    private final Guess guess;
    private final SampleLines samples;
    private final List<String> lines = new ArrayList<>();
    private final List<String> numbers = new ArrayList<>();
    private final List<String> words = new ArrayList<>();

    /** The names on each part's line, for the counts that refer to them. */
    private final List<List<String>> namesByPart = new ArrayList<>();

    private GuessedLayout(Guess guess, List<List<List<String>>> texts) {
        this.guess = guess;
        samples = new SampleLines(guess);
        samples.match(texts, true);
    }

    /** Empty where no known layout fits all samples. */
    public static Optional<GuessedLayout> of(List<String> samples) {
        List<List<List<String>>> texts =
                samples.stream().map(GuessedLayout::wordsOf).toList();
        return GuessSearch.find(texts).map(guess -> new GuessedLayout(guess, texts).write());
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }

    /** The names of the values that are numbers. */
    public List<String> numbers() {
        return List.copyOf(numbers);
    }

    /** The names of all other values. */
    public List<String> words() {
        return List.copyOf(words);
    }

    private GuessedLayout write() {
        for (int index = 0; index < guess.parts().size(); index++) {
            namesByPart.add(new ArrayList<>());
            write(guess.parts().get(index), samples.of(index), namesByPart.get(index));
        }
        if (guess.hasTests()) {
            lines.replaceAll(line -> "  " + line);
            lines.addAll(0, List.of("T", "T times:"));
            numbers.add("T");
        }
        return this;
    }

    private void write(Guess.Part part, List<List<String>> seen, List<String> names) {
        String head =
                switch (part.repetition()) {
                    case ONCE -> "";
                    case COUNTED ->
                        textOf(part.times().orElseThrow())
                                + (part.form() == Guess.Form.QUERY ? " times one of:" : " times: ");
                    case UNTIL_ZEROS -> "until" + " 0".repeat(seen.get(0).size()) + ": ";
                    case UNTIL_END -> "until end: ";
                };
        switch (part.form()) {
            case FIXED -> {
                names.addAll(nameColumns(seen, 0, head.isEmpty() ? SINGLES : COLUMNS));
                lines.add(head + String.join(" ", names));
            }
            case ROW ->
                lines.add(head + nameRow(seen, 0) + "[" + textOf(part.length().orElseThrow()) + "]");
            case COUNTED_ROW -> {
                String length = name(List.of(), SINGLES);
                lines.add(head + length + " " + nameRow(seen, 1) + "[" + length + "]");
            }
            case QUERY -> {
                lines.add(head);
                seen.stream()
                        .collect(Collectors.groupingBy(line -> line.get(0), TreeMap::new, Collectors.toList()))
                        .forEach((type, ofType) ->
                                lines.add(("  " + (type.matches("[A-Za-z_]+") ? '"' + type + '"' : type) + " "
                                                + String.join(" ", nameColumns(ofType, 1, COLUMNS)))
                                        .stripTrailing()));
            }
        }
    }

    private List<String> nameColumns(List<List<String>> seen, int first, String letters) {
        return IntStream.range(first, seen.get(0).size())
                .mapToObj(column ->
                        name(seen.stream().map(line -> line.get(column)).toList(), letters))
                .toList();
    }

    private String nameRow(List<List<String>> seen, int first) {
        return name(seen.stream().flatMap(line -> line.stream().skip(first)).toList(), ROWS);
    }

    /** Takes the first free letter, and adds a number to it once all are taken. */
    private String name(List<String> values, String letters) {
        boolean isWord = values.stream().anyMatch(value -> !value.matches("0|-?[1-9]\\d{0,39}")) || isBitString(values);
        String pool = isWord ? WORDS : letters;
        for (int i = 0; ; i++) {
            String name =
                    pool.charAt(i % pool.length()) + (i < pool.length() ? "" : Integer.toString(i / pool.length() + 1));
            if (!numbers.contains(name) && !words.contains(name)) {
                (isWord ? words : numbers).add(name);
                return name;
            }
        }
    }

    /** A value such as 1011 is taken for a word if an earlier number gives its length. */
    private boolean isBitString(List<String> values) {
        Set<String> earlier = IntStream.range(0, namesByPart.size() - 1)
                .filter(part -> guess.parts().get(part).form() == Guess.Form.FIXED
                        && guess.parts().get(part).repetition() == Guess.Repetition.ONCE)
                .mapToObj(samples::of)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        return values.stream().anyMatch(value -> value.length() > 2)
                && values.stream()
                        .allMatch(
                                value -> value.matches("[01]+") && earlier.contains(Integer.toString(value.length())));
    }

    private String textOf(Guess.Count count) {
        return count.formula().pattern.formatted(namesByPart.get(count.part()).get(count.column()));
    }

    private static List<List<String>> wordsOf(String sample) {
        return sample.stripTrailing()
                .lines()
                .map(line -> line.isBlank()
                        ? List.<String>of()
                        : List.of(line.strip().split("\\s+", -1)))
                .toList();
    }
}
