package primejudge.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import primejudge.check.Excerpt;

/**
 * The characters in which two lines differ. A long line is cut by bytes, so its two excerpts begin and end at different
 * words. Text that only one excerpt covers cannot be compared, and is not marked.
 */
record WordDiff(BitSet expected, BitSet actual) {
    private static final Pattern WORD_OR_GAP = Pattern.compile("\\s+|\\S+");
    private static final Pattern CHARACTER = Pattern.compile("(?s).");

    static WordDiff of(Excerpt.Line expected, Excerpt.Line actual) {
        boolean cutBefore = expected.cutBefore() || actual.cutBefore();
        boolean cutAfter = expected.cutAfter() || actual.cutAfter();
        List<MatchResult> left = units(expected, WORD_OR_GAP, cutBefore);
        List<MatchResult> right = units(actual, WORD_OR_GAP, cutBefore);
        // In a single long word, such as a string of bits, marking the word would mark everything.
        if ((cutBefore || cutAfter) && left.size() == 1 && right.size() == 1) {
            left = units(expected, CHARACTER, cutBefore);
            right = units(actual, CHARACTER, cutBefore);
        }
        int known = Math.min(comparableUnits(expected, left), comparableUnits(actual, right));
        left = left.subList(0, Math.min(known, left.size()));
        right = right.subList(0, Math.min(known, right.size()));

        WordDiff diff = new WordDiff(new BitSet(), new BitSet());
        List<AbstractDelta<String>> deltas =
                DiffUtils.diff(texts(left), texts(right)).getDeltas();
        for (AbstractDelta<String> delta : deltas) {
            boolean isCutArtifact = (left.size() == known || right.size() == known)
                    && !delta.equals(deltas.get(0))
                    && delta.getSource().last() == left.size() - 1
                    && delta.getTarget().last() == right.size() - 1
                    && (delta.getSource().size() == 0 || delta.getTarget().size() == 0);
            if (!isCutArtifact) {
                mark(
                        diff.expected,
                        left,
                        delta.getSource().getPosition(),
                        delta.getSource().size());
                mark(
                        diff.actual,
                        right,
                        delta.getTarget().getPosition(),
                        delta.getTarget().size());
            }
        }
        return diff;
    }

    /**
     * Splits the line into words or characters. With {@code fromFocus}, for excerpts that start at different places, it
     * begins at the focus.
     */
    private static List<MatchResult> units(Excerpt.Line line, Pattern unit, boolean fromFocus) {
        int from = fromFocus ? line.focus() : 0;
        boolean endsWord = from > 0
                && unit.equals(WORD_OR_GAP)
                && !Character.isWhitespace(line.text().charAt(from - 1));
        return unit.matcher(line.text())
                .results()
                .filter(found -> found.end() > from - (endsWord ? 1 : 0))
                .toList();
    }

    /** Returns how many units can be compared. The last one before a cut may be incomplete, and is left out. */
    private static int comparableUnits(Excerpt.Line line, List<MatchResult> units) {
        return line.cutAfter() ? Math.max(1, units.size() - 1) : Integer.MAX_VALUE;
    }

    private static List<String> texts(List<MatchResult> units) {
        return units.stream().map(MatchResult::group).toList();
    }

    private static void mark(BitSet marks, List<MatchResult> units, int first, int count) {
        units.subList(first, first + count).forEach(unit -> marks.set(unit.start(), unit.end()));
    }
}
