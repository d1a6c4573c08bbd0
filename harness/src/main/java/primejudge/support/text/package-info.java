/**
 * String utilities: escaping and wrapping for display ({@link primejudge.support.text.Printable}), times and sizes
 * ({@link primejudge.support.text.Quantities}), globs, natural order and spelling suggestions.
 *
 * <p>May use no other package of the harness.
 */
package primejudge.support.text;
