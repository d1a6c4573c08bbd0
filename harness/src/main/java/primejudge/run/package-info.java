/**
 * Runs built programs under limits, and reports how each run ended. It does not check their output.
 *
 * <p>Start at {@link CaseRun}, which sets up a run by a problem's rules and gives it to a {@link Runner}. {@link Tool}
 * and {@link Reference} run the problem's own programs, {@link Interaction} an interactive pair, and
 * {@link ForegroundRun} a program on the user's terminal.
 *
 * <p>It may use {@code compile} and the packages that {@code compile} may use.
 */
package primejudge.run;
