package primejudge.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;

/** Adds up samples, and shows the lines that took the most time. */
final class HotLines {
    private static final int MIN_SAMPLES = 5;
    private static final int MAX_LINES = 4;
    private static final int MIN_PERCENT = 5;

    /** The method's name moves to the next line rather than leave the source less room than this. */
    private static final int MIN_SOURCE_COLUMNS = 36;

    private static final int MAX_FILE_NAME_LENGTH = 24;

    /**
     * Where a thread was for some time.
     *
     * @param line in the user's file
     * @param called the full name of the method of the JDK or a library that this line had called; empty if none
     */
    record Sample(long millis, int line, String called) {}

    private HotLines() {}

    /** Returns nothing if there are too few samples to tell. */
    static List<String> describe(List<Sample> samples, String fileName, List<String> source, int columns) {
        long total = millisOf(samples);
        if (samples.size() < MIN_SAMPLES || total == 0) {
            return List.of();
        }
        List<List<Sample>> hottest = samples.stream()
                .collect(Collectors.groupingBy(Sample::line, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> 100 * millisOf(group) >= MIN_PERCENT * total)
                .sorted(Comparator.comparingLong(group -> -millisOf(group)))
                .limit(MAX_LINES)
                .toList();
        String file = Printable.shorten(Printable.line(fileName), MAX_FILE_NAME_LENGTH) + ":";
        int lastLine =
                hottest.stream().mapToInt(group -> group.get(0).line()).max().orElse(0);
        List<String> lines = new ArrayList<>();
        for (List<Sample> group : hottest) {
            int line = group.get(0).line();
            String text = line <= source.size()
                    ? Printable.line(source.get(line - 1).strip().replace('\t', ' '))
                    : "";
            String start = String.format(Locale.ROOT, "%4d%%  ", Math.round(100.0 * millisOf(group) / total))
                    + Terminal.pad(file + line, Printable.width(file + lastLine)) + "  ";
            lines.addAll(layOut(start, text, mainCall(group, text), columns));
        }
        return lines;
    }

    private static List<String> layOut(String start, String text, Optional<String> call, int columns) {
        int room = columns - Printable.width(start);
        String end = call.map(name -> "  in " + fit(Printable.line(name), room - "in ".length()))
                .orElse("");
        int rest = room - Printable.width(end);
        return end.isEmpty() || rest >= Math.min(Printable.width(text), MIN_SOURCE_COLUMNS)
                ? List.of(start + fit(text, rest) + end)
                : List.of(start + fit(text, room), " ".repeat(Printable.width(start)) + end.strip());
    }

    private static String fit(String text, int columns) {
        int length = columns;
        while (length > 1 && Printable.width(Printable.shorten(text, length)) > columns) {
            length--;
        }
        return Printable.shorten(text, Math.max(1, length));
    }

    /** Returns the method that took at least half of a line's time. */
    private static Optional<String> mainCall(List<Sample> group, String text) {
        long total = millisOf(group);
        return group.stream()
                .filter(sample -> !sample.called().isEmpty())
                .collect(Collectors.groupingBy(
                        sample -> plainName(sample.called(), text),
                        TreeMap::new,
                        Collectors.summingLong(Sample::millis)))
                .entrySet()
                .stream()
                .filter(call -> 2 * call.getValue() >= total)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static String plainName(String called, String text) {
        int dot = called.lastIndexOf('.');
        String type =
                called.substring(called.lastIndexOf('.', dot - 1) + 1, dot).replace('$', '.');
        String method = called.substring(dot + 1);
        // For Java 8 and older, javac turns + into calls of a StringBuilder.
        boolean isHiddenBuilder = type.equals("StringBuilder")
                && text.contains("+")
                && !text.contains(".append")
                && !text.contains("." + method);
        if (type.startsWith("StringConcat") || isHiddenBuilder) {
            return "String concatenation";
        }
        return method.equals("<init>") ? "new " + type : type + "." + method;
    }

    static long millisOf(List<Sample> samples) {
        return samples.stream().mapToLong(Sample::millis).sum();
    }
}
