/**
 * The command-line program.
 *
 * <p>Start at {@link Main}, which prepares the JVM, runs one command and turns any exception into a message and an exit
 * status.
 *
 * <p>It may use every other package, and none may use it.
 */
package primejudge.cli;
