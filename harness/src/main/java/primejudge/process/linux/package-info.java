/**
 * Runs processes on Linux. It measures them through /proc, and adopts their orphans as a subreaper. The entry point is
 * {@link primejudge.process.linux.LinuxSpawner}.
 *
 * <p>May use {@code process}, {@code process.posix} and {@code support}.
 */
package primejudge.process.linux;
