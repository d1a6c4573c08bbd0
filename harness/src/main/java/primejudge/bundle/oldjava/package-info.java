/**
 * Checks that a bundle is valid Java 5, 6 or 7, which current versions of javac cannot target.
 * {@link primejudge.bundle.oldjava.OldSyntaxCheck} checks the language and
 * {@link primejudge.bundle.oldjava.OldApiCheck} the use of the JDK.
 *
 * <p>May use {@code bundle.javac}, {@code bundle.source} and {@code support}.
 */
package primejudge.bundle.oldjava;
