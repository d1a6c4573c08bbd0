/**
 * Implements {@code judge template}: lists the library's classes, prints them for pasting, inserts them into a file,
 * and exports them as editor snippets or a printable notebook. The entry point is
 * {@link primejudge.template.Templates}.
 *
 * <p>May use {@code bundle} and {@code support}.
 */
package primejudge.template;
