/**
 * Workarounds and warnings for native compilers on Windows and macOS, where they differ from a Linux judge.
 *
 * <p>The classes are independent, one for each difference: {@link NativeStack}, {@link AsciiPaths}, {@link GnuLibrary}
 * and {@link WindowsLongWarning}.
 *
 * <p>It may use the other subpackages of {@code compile}, {@code bundle}, {@code cache}, {@code problem} and
 * {@code support}.
 */
package primejudge.compile.system;
