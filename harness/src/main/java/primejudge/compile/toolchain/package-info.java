/**
 * Turns a language's command templates into commands for one judge and for the tools of this machine.
 *
 * <p>Start at {@link Toolchain}. {@link ToolFinder} locates the tools, and {@link CompileCommand} is a complete
 * compiler call.
 *
 * <p>It may use {@code cache}, {@code problem}, {@code process} and {@code support}, but nothing else in
 * {@code compile}.
 */
package primejudge.compile.toolchain;
