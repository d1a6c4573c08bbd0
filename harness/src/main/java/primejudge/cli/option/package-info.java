/**
 * The flags and arguments that several commands share, mostly as picocli mixins.
 *
 * <p>{@link ProblemArgument} resolves an {@code ID|FILE} argument. {@link RuleOptions} and {@link BuildOptions}
 * override a problem's rules.
 *
 * <p>It may use the packages outside {@code cli}, but not the commands.
 */
package primejudge.cli.option;
