/**
 * Finds the files that a build reads besides its main source, so that a change to one of them invalidates the build.
 *
 * <p>{@link HeaderList} parses the compiler's own list. {@link MentionedFiles} and {@link ImportedModules} find files
 * by scanning the sources.
 *
 * <p>It may use {@code compile.toolchain}, {@code problem} and {@code support}.
 */
package primejudge.compile.dependency;
