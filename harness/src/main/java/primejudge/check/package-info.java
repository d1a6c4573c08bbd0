/**
 * Decides whether an output is correct, and locates its first difference from the answer.
 *
 * <p>Start at {@link Checker#of}, which chooses a built-in {@link Comparison} or the problem's checker program.
 * {@link Interactor} handles interactive problems, and {@link Validators} checks inputs.
 *
 * <p>It may use {@code run} and the packages that {@code run} may use.
 */
package primejudge.check;
