/**
 * Runs processes without native code, for when that is disabled or fails. Time and memory are only sampled. The entry
 * point is {@link primejudge.process.portable.PortableSpawner}.
 *
 * <p>May use {@code process}, {@code process.linux} (to read /proc where it exists) and {@code support}.
 */
package primejudge.process.portable;
