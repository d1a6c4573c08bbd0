/**
 * Implements {@code judge verify}, which tests a problem itself: its inputs, answers and checker, and the expected
 * verdicts of its solutions.
 *
 * <p>Start at {@link Verification}. {@link MissingAnswers} writes the answers that are missing.
 *
 * <p>It may use {@code cases}, {@code verdict} and the packages that {@code verdict} may use.
 */
package primejudge.verify;
