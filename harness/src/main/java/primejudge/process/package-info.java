/**
 * The interfaces and records for running a process under limits. A {@link primejudge.process.Spawner} turns a
 * {@link primejudge.process.LaunchRequest} into a {@link primejudge.process.ChildProcess}. The subpackages implement
 * this for each system, and callers start at {@code supervision.Supervisor}. Messages and the manual call the native
 * spawners "exact".
 *
 * <p>May use only {@code support}.
 */
package primejudge.process;
