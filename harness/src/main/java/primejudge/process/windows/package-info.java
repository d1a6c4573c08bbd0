/**
 * Runs processes on Windows, each in a job object that measures and kills its whole tree. The entry point is
 * {@link primejudge.process.windows.WindowsSpawner}.
 *
 * <p>May use {@code process} and {@code support}.
 */
package primejudge.process.windows;
