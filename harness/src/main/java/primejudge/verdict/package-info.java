/**
 * Combines building, running and checking into verdicts and scores.
 *
 * <p>Start at {@link ParallelJudge#run}, which turns each {@link JudgeTask} into a {@link ProblemResult}.
 * {@link CaseJudge} judges a single case.
 *
 * <p>It may use {@code check}, {@code sanitize} and the packages that those may use.
 */
package primejudge.verdict;
