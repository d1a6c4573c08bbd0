/**
 * Terminal output, pasted input and the clipboard. Commands print through {@link primejudge.support.terminal.Terminal}.
 *
 * <p>May use {@code support} and its subpackages {@code system}, {@code text} and {@code windows}.
 */
package primejudge.support.terminal;
