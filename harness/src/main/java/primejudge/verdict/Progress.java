package primejudge.verdict;

/** Hears of results in the order of the cases, one call at a time. */
public interface Progress {
    Progress SILENT = new Progress() {};

    default void problemStarted(Assignment assignment) {}

    default void caseFinished(CaseResult result) {}

    default void problemFinished(ProblemResult result) {}
}
