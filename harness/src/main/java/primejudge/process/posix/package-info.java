/**
 * The native code that Linux and macOS share: posix_spawn, pipes and wait4, through JNA. The entry point is
 * {@link primejudge.process.posix.PosixSpawner}, which each system extends.
 *
 * <p>May use {@code process} and {@code support}.
 */
package primejudge.process.posix;
