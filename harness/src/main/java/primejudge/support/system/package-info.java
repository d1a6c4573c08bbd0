/**
 * Access to the operating system and the JVM's life cycle: finding programs and the cache folder, opening a browser or
 * editor, Windows command lines, cancellation and shutdown. Start at {@link primejudge.support.system.Host}.
 *
 * <p>May use {@code support} and its subpackages {@code files} and {@code text}.
 */
package primejudge.support.system;
