package primejudge.verdict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.problem.Subtask;
import primejudge.support.text.Quantities;

/**
 * The points of a solution.
 *
 * @param subtasks each before those within it
 * @param cases by name, as the first subtask that holds the case counts it
 */
public record Score(Points total, List<SubtaskScore> subtasks, Map<String, Points> cases) {
    public record Points(double earned, double max) {
        /** "70 of 100". */
        @Override
        public String toString() {
            return Quantities.points(earned, 2).toPlainString() + " of "
                    + Quantities.points(max, 2).toPlainString();
        }
    }

    /**
     * One subtask.
     *
     * @param depth how many subtasks lie around it
     * @param verdict of its first case that is not accepted
     * @param failedPrerequisite the subtask that it needs, if that one failed
     */
    public record SubtaskScore(
            String name,
            int depth,
            Subtask.Type type,
            Points points,
            Verdict verdict,
            List<String> cases,
            Optional<String> failedPrerequisite) {
        public boolean isFull() {
            return verdict == Verdict.AC && failedPrerequisite.isEmpty();
        }

        /** Why points are missing; empty if none are. */
        public String remark() {
            return failedPrerequisite
                    .map(needed -> "needs " + needed)
                    .orElse(verdict == Verdict.AC ? "" : verdict.meaning());
        }
    }
}
