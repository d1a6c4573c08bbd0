/**
 * The model of a workspace and its problems, read from primejudge.json, problem.json and the folders of cases. It
 * builds and runs nothing.
 *
 * <p>Start at {@link Workspace}, which reads a {@link Problem}. {@link Rules} lists every setting, and {@link Catalog}
 * holds the languages and judges.
 *
 * <p>It may use {@code support} and {@code process}.
 */
package primejudge.problem;
