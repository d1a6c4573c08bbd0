/**
 * Checks that run before any command, and may restart or end the JVM.
 *
 * <p>{@link Utf8Restart} handles an ASCII locale on Linux, and {@link WindowsLauncher} a stale jar or class archive on
 * Windows.
 *
 * <p>It may use only {@code support}.
 */
package primejudge.cli.startup;
