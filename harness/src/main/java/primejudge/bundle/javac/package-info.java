/**
 * Runs javac in memory on a solution and its library, finds the main method, and explains compile errors. The entry
 * points are {@link primejudge.bundle.javac.Library}, which finds the library's sources, and
 * {@link primejudge.bundle.javac.Compilation}.
 *
 * <p>May use {@code bundle.source} and {@code support}.
 */
package primejudge.bundle.javac;
