/**
 * Reads an input by its description, and reports the first violation. Start at {@link primejudge.spec.read.InputReader}.
 *
 * <p>It may use {@code spec.model} and {@code support}.
 */
package primejudge.spec.read;
