/**
 * Builds a source into a runnable {@link Program}, or into the single-file {@link Submission} for an online judge.
 *
 * <p>Start at {@link ProgramBuilder}. It chooses {@link JavaBuild}, {@link CommandBuild} or {@link ScriptBuild}, which
 * all cache their results through {@link BuildCache}.
 *
 * <p>It may use its subpackages, {@code bundle}, {@code cache}, {@code problem}, {@code process} and {@code support}.
 */
package primejudge.compile;
