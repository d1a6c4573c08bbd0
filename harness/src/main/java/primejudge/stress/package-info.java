/**
 * Implements stress testing: it judges a solution on generated inputs until one fails, then shrinks and saves that
 * input.
 *
 * <p>Start at {@link StressSearch}. It takes inputs from an {@link InputSource}, has {@link InputJudge} judge them, and
 * hands a failure to {@link FailureRecorder}.
 *
 * <p>It may use {@code stress.warm}, {@code timing}, {@code cases}, {@code verdict} and the packages that {@code verdict} may use.
 */
package primejudge.stress;
