/**
 * The live page's model: each problem's current results, and the threads that keep them up to date.
 *
 * <p>Start at {@link LiveWorkspace}. Polling threads report saves to a {@link WatchedProblem}, which invalidates its
 * {@link ProblemState}. One {@link JudgeQueue} thread judges what is pending, and each {@link BackgroundTask} has a
 * thread of its own. The names of enum constants, and of the components of records that {@code ui.view} includes, are
 * part of the page's JSON.
 *
 * <p>It may use every package outside {@code ui} but {@code cli}.
 */
package primejudge.ui.state;
