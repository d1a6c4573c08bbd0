package primejudge.verdict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.problem.Subtask;
import primejudge.support.text.Quantities;

/**
 * The points of a solution.
 *
 * @param subtasks in pre-order: each comes before those nested in it
 * @param cases the points by case name, as counted by the first subtask that contains the case
 */
public record Score(Points total, List<SubtaskScore> subtasks, Map<String, Points> cases) {
    public record Points(double earned, double max) {
        /** Formats them as in "70 of 100". */
        @Override
        public String toString() {
            return Quantities.points(earned, 2).toPlainString() + " of "
                    + Quantities.points(max, 2).toPlainString();
        }
    }

    /**
     * The result of one subtask.
     *
     * @param depth the number of enclosing subtasks
     * @param verdict that of its first case that is not accepted, or AC
     * @param failedPrerequisite a subtask that it needs and that failed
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

        /** Returns why points are missing; empty if none are. */
        public String remark() {
            return failedPrerequisite
                    .map(needed -> "needs " + needed)
                    .orElse(verdict == Verdict.AC ? "" : verdict.meaning());
        }
    }
}
