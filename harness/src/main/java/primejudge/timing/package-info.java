/**
 * Explains a TLE: which lines of a Java program the time went to, and how the time of any program grows with the size
 * of its input. Nothing here affects a verdict.
 *
 * <p>Start at {@link TimeoutExplanation}. {@link Sampler} alone runs inside the solution's JVM.
 *
 * <p>It may use {@code run} and the packages that {@code run} may use.
 */
package primejudge.timing;
