/**
 * Descriptions of a problem's input, as written in {@code input.spec}. Start at {@link primejudge.spec.Description}.
 *
 * <p>It may use its subpackages and {@code support}.
 */
package primejudge.spec;
