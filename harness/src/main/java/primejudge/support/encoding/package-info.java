/**
 * Reads text of unknown encoding, guessing the code page where nothing declares it. The entry points are
 * {@link primejudge.support.encoding.TextFiles} for simple reads, and {@link primejudge.support.encoding.Decoder} where
 * the user's setting or a warning about a guess matters.
 *
 * <p>May use {@code support} and its subpackages {@code files}, {@code path} and {@code text}.
 */
package primejudge.support.encoding;
