/**
 * File operations: atomic writes ({@link primejudge.support.files.SafeFiles}), undoable changes to the user's files
 * ({@link primejudge.support.files.FileChange}), folder listings, digests and the files that a build depends on.
 *
 * <p>May use {@code support} and its subpackages {@code path} and {@code text}.
 */
package primejudge.support.files;
