/**
 * Holds only {@link primejudge.support.UserError}, the exception for errors that the user can fix. The subpackages are
 * utilities that know nothing of problems or verdicts.
 *
 * <p>May use only {@code support.path} and {@code support.text}.
 */
package primejudge.support;
