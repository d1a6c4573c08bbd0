package primejudge.spec.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The lines of the samples, sorted by the part of a {@link Guess} that they belong to. */
final class SampleLines {
    /** The most values on a line that get a name each. */
    private static final int MAX_COLUMNS = 8;

    private static final int MAX_QUERY_TYPES = 10;

    private final Guess guess;
    private final List<List<List<String>>> byPart = new ArrayList<>();

    // The parts that fail the test of that name somewhere in the samples.
    private final BitSet notMeasuredWord = new BitSet();
    private final BitSet notLikeTree = new BitSet();
    private final BitSet notOpenedByCount = new BitSet();

    private List<List<String>> sample = List.of();
    private int next;
    private long steps;

    SampleLines(Guess guess) {
        this.guess = guess;
        guess.parts().forEach(part -> byPart.add(new ArrayList<>()));
    }

    /** Whether every sample begins as the guess says or, with {@code isWhole}, holds just that. Call it once. */
    boolean match(List<List<List<String>>> samples, boolean isWhole) {
        for (List<List<String>> lines : samples) {
            sample = lines;
            next = guess.hasTests() ? 1 : 0;
            int tests = !guess.hasTests()
                    ? 1
                    : lines.isEmpty() || lines.get(0).size() != 1
                            ? -1
                            : countIn(lines.get(0).get(0));
            if (tests < 0 || tests > lines.size() + 1) {
                return false;
            }
            for (int test = 0; test < (isWhole ? tests : Math.min(tests, 1)); test++) {
                for (int part = 0; part < byPart.size(); part++) {
                    if (!takePart(part)) {
                        return false;
                    }
                }
            }
            if (isWhole && next < lines.size()) {
                return false;
            }
        }
        return IntStream.range(0, byPart.size()).allMatch(this::isUniform);
    }

    /** The words of each line of that part, in all samples. */
    List<List<String>> of(int part) {
        return byPart.get(part);
    }

    /** Whether the part is always one word, whose length stands on the line before it. */
    boolean isMeasuredWord(int part) {
        return !notMeasuredWord.get(part);
    }

    /** Whether the part is always N-1 lines that each begin with two different numbers up to N. */
    boolean isLikeTree(int part) {
        return !notLikeTree.get(part);
    }

    /** How much work the matching took, so that a search can be limited without a clock. */
    long steps() {
        return steps;
    }

    private boolean takePart(int index) {
        Guess.Part part = guess.parts().get(index);
        long times =
                switch (part.repetition()) {
                    case ONCE -> 1;
                    case COUNTED -> valueOf(part.times().orElseThrow());
                    case UNTIL_ZEROS -> sample.size() - next - 1L;
                    case UNTIL_END -> (long) sample.size() - next;
                };
        long length = part.length().map(this::valueOf).orElse(-1L);
        steps++;
        if (times < 0 || times > sample.size() + 1) {
            return false;
        }
        int before = of(index).size();
        for (int i = 0; i < times; i++, steps++) {
            List<String> line = next < sample.size() ? sample.get(next) : List.of();
            if (length == 0 && !line.isEmpty()) {
                // A sample may leave out the line of an empty row.
                continue;
            }
            boolean fits =
                    switch (part.form()) {
                        case ROW -> line.size() == length;
                        case COUNTED_ROW -> !line.isEmpty() && countIn(line.get(0)) == line.size() - 1;
                        case FIXED, QUERY -> !line.isEmpty() && line.size() <= MAX_COLUMNS;
                    };
            if (!fits) {
                return false;
            }
            of(index).add(line);
            next++;
        }
        noteShape(index, of(index).subList(before, of(index).size()));
        return part.repetition() != Guess.Repetition.UNTIL_ZEROS || takeZeros(of(index));
    }

    private void noteShape(int index, List<List<String>> taken) {
        Guess.Part part = guess.parts().get(index);
        boolean isFixed = part.form() == Guess.Form.FIXED;
        boolean opensWithOneWord = !taken.isEmpty() && taken.get(0).size() == 1;
        if (!isFixed
                || part.repetition() != Guess.Repetition.ONCE
                || !opensWithOneWord
                || index == 0
                || guess.parts().get(index - 1).form() != Guess.Form.FIXED
                || guess.parts().get(index - 1).repetition() != Guess.Repetition.ONCE
                || !sample.get(next - 2)
                        .contains(Integer.toString(taken.get(0).get(0).length()))) {
            notMeasuredWord.set(index);
        }
        if (!isFixed
                || part.times()
                        .filter(count -> count.formula() == Guess.Formula.ONE_LESS)
                        .isEmpty()
                || !taken.stream().allMatch(line -> isEdge(line, taken.size() + 1))) {
            notLikeTree.set(index);
        }
        if (!opensWithOneWord
                || countIn(taken.get(0).get(0)) != taken.size() - 1
                || taken.lastIndexOf(taken.get(0)) > 0) {
            notOpenedByCount.set(index);
        }
    }

    private static boolean isEdge(List<String> line, int vertices) {
        return line.size() >= 2
                && !line.get(0).equals(line.get(1))
                && line.stream().limit(2).mapToInt(SampleLines::countIn).allMatch(end -> 0 <= end && end <= vertices);
    }

    private boolean takeZeros(List<List<String>> before) {
        return !before.isEmpty()
                && sample.get(next++).equals(Collections.nCopies(before.get(0).size(), "0"));
    }

    private boolean isUniform(int index) {
        Guess.Form form = guess.parts().get(index).form();
        Map<String, Integer> widths = new HashMap<>();
        for (List<String> line :
                form == Guess.Form.FIXED || form == Guess.Form.QUERY ? of(index) : List.<List<String>>of()) {
            if (widths.computeIfAbsent(form == Guess.Form.QUERY ? line.get(0) : "", type -> line.size())
                    != line.size()) {
                return false;
            }
        }
        // A first line that always counts the others is the number of queries, and not one of them.
        if (form == Guess.Form.QUERY && !notOpenedByCount.get(index)) {
            return false;
        }
        return of(index).stream().anyMatch(line -> !line.isEmpty())
                && (form != Guess.Form.QUERY
                        || (Set.copyOf(widths.values()).size() > 1
                                && widths.size() <= MAX_QUERY_TYPES
                                && widths.keySet().stream().allMatch(type -> type.matches("\\d|[A-Za-z_]+|[-+*?!@]"))));
    }

    private long valueOf(Guess.Count count) {
        List<List<String>> lines = of(count.part());
        List<String> line = lines.get(lines.size() - 1);
        int number = count.column() < line.size() ? countIn(line.get(count.column())) : -1;
        return number < 0 ? -1 : count.formula().apply(number);
    }

    /** Returns -1 for a word that cannot be the number of anything in a sample. */
    private static int countIn(String word) {
        return word.length() <= 6 && word.chars().allMatch(sign -> '0' <= sign && sign <= '9')
                ? Integer.parseInt(word)
                : -1;
    }
}
