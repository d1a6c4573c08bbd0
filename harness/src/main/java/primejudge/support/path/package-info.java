/**
 * Works on paths without reading files: displaying and splitting names, the working directory, and names that are not
 * portable. Start at {@link primejudge.support.path.PathNames}.
 *
 * <p>May use only {@code support.text}.
 */
package primejudge.support.path;
