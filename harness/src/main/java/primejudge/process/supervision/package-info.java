/**
 * Enforces limits on a running process, and chooses the spawner for this machine. The entry point is
 * {@link primejudge.process.supervision.Supervisor}. On Windows and macOS,
 * {@link primejudge.process.supervision.Spawners} uses the native spawner only after a self-test.
 *
 * <p>May use {@code process}, its other subpackages and {@code support}.
 */
package primejudge.process.supervision;
