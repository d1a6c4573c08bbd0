/**
 * Detects saved files by polling, for {@code judge test --watch} and for the live page.
 *
 * <p>{@link Watcher} is the loop behind {@code --watch}. It shares {@link FilePoller} and {@link WatchedFiles} with the
 * page.
 *
 * <p>It may use {@code verdict} and the packages that {@code verdict} may use.
 */
package primejudge.watch;
