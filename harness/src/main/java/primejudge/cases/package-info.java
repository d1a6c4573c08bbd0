/**
 * Changes a problem's stored cases, keeping a backup of whatever is replaced or removed.
 *
 * <p>Start at {@link CaseStore}. {@link OutputAdoption} stores a solution's output as an answer.
 *
 * <p>It may use {@code verdict} and the packages that {@code verdict} may use.
 */
package primejudge.cases;
