/**
 * Runs processes on macOS, and finds and measures them through libproc and sysctl. The entry point is
 * {@link primejudge.process.macos.MacSpawner}.
 *
 * <p>May use {@code process}, {@code process.posix} and {@code support}.
 */
package primejudge.process.macos;
