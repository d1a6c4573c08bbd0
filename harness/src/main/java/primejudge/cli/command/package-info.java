/**
 * The subcommands of {@code judge}, one class each. A command parses its flags, calls the package that does the work,
 * and prints the result.
 *
 * <p>Start at {@link Commands}, where a new {@link Subcommand} is registered.
 *
 * <p>It may use {@code cli.option} and every package outside {@code cli}.
 */
package primejudge.cli.command;
