/**
 * Creates workspaces and problems from templates, without overwriting a source.
 *
 * <p>{@link Starter} makes a workspace, and {@link NewProblem} a problem in it.
 *
 * <p>It may use {@code bundle}, {@code problem} and {@code support}.
 */
package primejudge.scaffold;
