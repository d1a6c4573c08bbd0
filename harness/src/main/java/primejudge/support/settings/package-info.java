/**
 * Reads and writes settings files. {@link primejudge.support.settings.Json} parses them into
 * {@link primejudge.support.settings.Fields}, whose errors name the file and the key.
 *
 * <p>May use {@code support} and its subpackages {@code encoding}, {@code path} and {@code text}.
 */
package primejudge.support.settings;
