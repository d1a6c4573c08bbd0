package primejudge.verdict;

/** Receives results in the order of the cases. Calls are never concurrent. */
public interface ProgressListener {
    ProgressListener SILENT = new ProgressListener() {};

    default void problemStarted(JudgeTask task) {}

    default void caseFinished(CaseResult result) {}

    default void problemFinished(ProblemResult result) {}
}
