/**
 * Writes the reports and bundles that commands produce, without losing a file of the user's.
 *
 * <p>Start at {@link OutputFiles}.
 *
 * <p>It may use {@code problem} and {@code support}.
 */
package primejudge.output;
