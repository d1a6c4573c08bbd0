package primejudge.verdict;

/** Hears of results in the order of the cases, one call at a time. */
public interface ProgressListener {
    ProgressListener SILENT = new ProgressListener() {};

    default void problemStarted(JudgeTask task) {}

    default void caseFinished(CaseResult result) {}

    default void problemFinished(ProblemResult result) {}
}
