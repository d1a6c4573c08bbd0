package primejudge.spec.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Finds the most usual layout that all samples keep. Each kind of line has a cost that says how rare it is in statements, and
 * the search extends the cheapest guess first, so the first guess that covers the samples is the cheapest one.
 */
final class GuessSearch {
    private static final int MAX_PARTS = 8;
    private static final long MAX_STEPS = 2_000_000;

    private static final int ROW_COST = 20;
    private static final int COUNTED_ROW_COST = 62;
    private static final int FIXED_LINE_COST = 36;
    private static final int REPEATED_LINE_COST = 30;
    private static final int COLUMN_COST = 4;

    /** Above that of three columns, since a width of up to three equals some other number mostly by chance. */
    private static final int MATRIX_COST = 43;

    private static final int REPEATED_COUNTED_ROW_COST = 48;
    private static final int QUERIES_COST = 56;
    private static final int TESTS_COST = 50;
    private static final int UNTIL_ZEROS_COST = 80;
    private static final int UNTIL_END_COST = 120;

    /** A count that is used again costs this in place of its formula, so that a number that counts nothing yet comes first. */
    private static final int REUSE_COST = 3;

    /** Added where lines come N+1, 2*N or 2^N times, which is more often the sum of two other counts by chance. */
    private static final int RARE_REPETITION_COST = 20;

    /** In place of the cost of N-1. It is above 0, so that an M that equals N-1 still counts the edges. */
    private static final int TREE_COST = 1;

    private final List<List<List<String>>> samples;
    private final PriorityQueue<Guess> open =
            new PriorityQueue<>(Comparator.comparingInt(Guess::cost).thenComparingInt(GuessSearch::disorder));
    private long steps;

    private GuessSearch(List<List<List<String>>> samples) {
        this.samples = samples;
    }

    /** Each sample is given as the words of its lines. */
    static Optional<Guess> find(List<List<List<String>>> samples) {
        return new GuessSearch(samples).run();
    }

    private Optional<Guess> run() {
        Guess empty = new Guess(false, List.of(), 0);
        open.add(empty);
        open.add(new Guess(true, List.of(), TESTS_COST));
        offer(
                empty,
                new Guess.Part(Guess.Form.FIXED, Guess.Repetition.UNTIL_ZEROS, Optional.empty(), Optional.empty()),
                UNTIL_ZEROS_COST);
        offer(
                empty,
                new Guess.Part(Guess.Form.FIXED, Guess.Repetition.UNTIL_END, Optional.empty(), Optional.empty()),
                UNTIL_END_COST);
        while (!open.isEmpty() && steps < MAX_STEPS) {
            Guess guess = open.remove();
            if (!guess.parts().isEmpty() && match(guess, true).isPresent()) {
                return Optional.of(guess);
            }
            if (guess.parts().size() < MAX_PARTS) {
                match(guess, false).ifPresent(lines -> extend(guess, countsOf(guess, lines)));
            }
        }
        return Optional.empty();
    }

    private void extend(Guess guess, List<Guess.Count> counts) {
        offer(guess, part(Guess.Form.FIXED, Optional.empty(), Optional.empty()), FIXED_LINE_COST);
        offer(guess, part(Guess.Form.COUNTED_ROW, Optional.empty(), Optional.empty()), COUNTED_ROW_COST);
        for (Guess.Count count : counts) {
            Optional<Guess.Count> times = Optional.of(count);
            int cost = costOf(count, guess);
            offer(guess, part(Guess.Form.ROW, Optional.empty(), times), ROW_COST + cost);
            if (cost > Guess.Formula.ONE_LESS.cost) {
                cost += RARE_REPETITION_COST;
            }
            offer(guess, part(Guess.Form.FIXED, times, Optional.empty()), REPEATED_LINE_COST + cost);
            offer(guess, part(Guess.Form.COUNTED_ROW, times, Optional.empty()), REPEATED_COUNTED_ROW_COST + cost);
            offer(guess, part(Guess.Form.QUERY, times, Optional.empty()), QUERIES_COST + cost);
            for (Guess.Count length : counts) {
                offer(
                        guess,
                        part(Guess.Form.ROW, times, Optional.of(length)),
                        MATRIX_COST + cost + (length.equals(count) ? 0 : costOf(length, guess)));
            }
        }
    }

    private void offer(Guess guess, Guess.Part part, int cost) {
        match(guess.with(part, 0), false).ifPresent(lines -> {
            int columns = part.form() == Guess.Form.FIXED
                    ? lines.of(guess.parts().size()).get(0).size()
                    : 0;
            int index = guess.parts().size();
            int total = cost + COLUMN_COST * columns;
            if (guess.hasTests() && lines.isMeasuredWord(index)) {
                // A word after its length is as usual in a test as a row is.
                total = ROW_COST;
            } else if (lines.isLikeTree(index)) {
                total = Math.min(total, REPEATED_LINE_COST + TREE_COST + COLUMN_COST * columns);
            }
            open.add(guess.with(part, total));
        });
    }

    private Optional<SampleLines> match(Guess guess, boolean isWhole) {
        SampleLines lines = new SampleLines(guess);
        boolean fits = lines.match(samples, isWhole);
        steps += 1 + lines.steps();
        return fits ? Optional.of(lines) : Optional.empty();
    }

    private static List<Guess.Count> countsOf(Guess guess, SampleLines lines) {
        List<Guess.Count> counts = new ArrayList<>();
        for (int index = 0; index < guess.parts().size(); index++) {
            Guess.Part part = guess.parts().get(index);
            boolean hasSingles = part.form() == Guess.Form.FIXED && part.repetition() == Guess.Repetition.ONCE;
            for (int column = 0; hasSingles && column < lines.of(index).get(0).size(); column++) {
                for (Guess.Formula formula : Guess.Formula.values()) {
                    counts.add(new Guess.Count(index, column, formula));
                }
            }
        }
        return counts;
    }

    private static int costOf(Guess.Count count, Guess guess) {
        Optional<Guess.Count> wanted = Optional.of(count);
        boolean isUsed = guess.parts().stream()
                .anyMatch(part -> part.times().equals(wanted) || part.length().equals(wanted));
        return isUsed ? REUSE_COST : count.formula().cost;
    }

    private static Guess.Part part(Guess.Form form, Optional<Guess.Count> times, Optional<Guess.Count> length) {
        return new Guess.Part(
                form, times.isPresent() ? Guess.Repetition.COUNTED : Guess.Repetition.ONCE, times, length);
    }

    /** Breaks ties: where two numbers are equal in all samples, the earlier number counts the earlier part. */
    private static int disorder(Guess guess) {
        int disorder = 0;
        for (int index = 0; index < guess.parts().size(); index++) {
            Guess.Part part = guess.parts().get(index);
            disorder += (MAX_PARTS - index)
                    * (2 * part.times().map(Guess.Count::column).orElse(0)
                            + part.length()
                                    .map(count -> count.column() * (part.times().isPresent() ? 1 : 2))
                                    .orElse(0));
        }
        return disorder;
    }
}
