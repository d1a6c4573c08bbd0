package primejudge.spec.draft;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A layout that the samples may have.
 *
 * @param hasTests whether a first line says how often the parts repeat
 * @param cost lower for a layout that statements use more often
 */
record Guess(boolean hasTests, List<Part> parts, int cost) {
    /** What one line holds. */
    enum Form {
        /** The same number of values in every sample. */
        FIXED,
        ROW,
        /** A row after its own length. */
        COUNTED_ROW,
        /** A first word that decides how many values follow. */
        QUERY
    }

    /** How often a part's line comes. */
    enum Repetition {
        ONCE,
        COUNTED,
        UNTIL_ZEROS,
        UNTIL_END
    }

    /** The count {@code times} belongs to a COUNTED part, and {@code length} to a ROW. */
    record Part(Form form, Repetition repetition, Optional<Count> times, Optional<Count> length) {}

    /** The ways in which a count commonly depends on a number of the input. */
    enum Formula {
        SAME("%s", 0),
        ONE_LESS("%s-1", 12),
        ONE_MORE("%s+1", 25),
        DOUBLE("2*%s", 25),
        POWER_OF_TWO("2^%s", 25);

        final String pattern;
        final int cost;

        Formula(String pattern, int cost) {
            this.pattern = pattern;
            this.cost = cost;
        }

        long apply(int number) {
            return switch (this) {
                case SAME -> number;
                case ONE_LESS -> number - 1L;
                case ONE_MORE -> number + 1L;
                case DOUBLE -> 2L * number;
                case POWER_OF_TWO -> 1L << Math.min(number, Integer.SIZE);
            };
        }
    }

    /** A count that comes from the number in that column of an earlier part's only line. */
    record Count(int part, int column, Formula formula) {}

    Guess with(Part part, int addedCost) {
        return new Guess(
                hasTests, Stream.concat(parts.stream(), Stream.of(part)).toList(), cost + addedCost);
    }
}
