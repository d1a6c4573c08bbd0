package primejudge.verdict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts results that arrive in any order back into the order of the cases, and passes each on as early as it can. */
final class ResultCollector {
    /** Beyond this many failures of one problem only the messages are kept, so that memory stays bounded. */
    private static final int MAX_CASES_WITH_EVIDENCE = 50;

    private final List<PreparedTask> tasks;
    private final ProgressListener progress;
    private final Map<Integer, CaseResult> outOfOrder = new HashMap<>();
    private final List<ProblemResult> finished = new ArrayList<>();
    private final List<CaseResult> current = new ArrayList<>();
    private int failures;
    private int nextIndex;
    private int lastIndex = Integer.MAX_VALUE;

    ResultCollector(List<PreparedTask> tasks, ProgressListener progress) {
        this.tasks = tasks;
        this.progress = progress;
        if (!tasks.isEmpty()) {
            progress.problemStarted(tasks.get(0).task());
        }
    }

    /** Adds a result, whose index counts the cases of all tasks. Nothing after a {@code last} one is reported. */
    synchronized void add(int index, CaseResult result, boolean last) {
        outOfOrder.put(index, result);
        if (last) {
            lastIndex = Math.min(lastIndex, index);
        }
        while (nextIndex <= lastIndex && outOfOrder.containsKey(nextIndex)) {
            CaseResult ready = outOfOrder.remove(nextIndex++);
            current.add(
                    ready.evidence().isPresent() && ++failures > MAX_CASES_WITH_EVIDENCE
                            ? ready.withoutEvidence()
                            : ready);
            progress.caseFinished(ready);
            if (current.size() == tasks.get(finished.size()).task().cases().size()) {
                closeProblem();
                if (nextIndex <= lastIndex && finished.size() < tasks.size()) {
                    progress.problemStarted(tasks.get(finished.size()).task());
                }
            }
        }
    }

    synchronized List<ProblemResult> finish() {
        if (!current.isEmpty()) {
            closeProblem();
        }
        return List.copyOf(finished);
    }

    private void closeProblem() {
        PreparedTask prepared = tasks.get(finished.size());

        ProblemResult result = new ProblemResult(
                prepared.task(),
                List.copyOf(current),
                prepared.message(),
                Notes.merge(prepared.notes(), current),
                prepared.compilerWarnings(),
                Scorer.score(prepared.task().problem(), current),
                prepared.program());
        finished.add(result);
        current.clear();
        failures = 0;
        progress.problemFinished(result);
    }
}
