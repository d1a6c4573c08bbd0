/**
 * Merges a Java solution and the library code that it uses into one file that a judge accepts. The entry point is
 * {@link primejudge.bundle.Bundler}. It type-checks the sources ({@code javac}), merges what is reachable
 * ({@code merge}), and compiles the result to verify it ({@code oldjava} for Java 5 to 7). C and C++ are handled in
 * {@code cpp}.
 *
 * <p>May use its subpackages, {@code problem} and {@code support}.
 */
package primejudge.bundle;
