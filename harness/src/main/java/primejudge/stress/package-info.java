/**
 * Implements stress testing: it judges a solution on generated inputs until one fails, then shrinks and saves that
 * input.
 *
 * <p>Start at {@link StressSearch}. For speed, {@link WarmRunner} runs Java in long-lived JVMs, and every failure there
 * is confirmed in real processes.
 *
 * <p>It may use {@code stress.worker}, {@code cases}, {@code verdict} and the packages that {@code verdict} may use.
 */
package primejudge.stress;
