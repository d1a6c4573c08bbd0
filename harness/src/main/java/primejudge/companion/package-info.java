/**
 * Receives problems from the Competitive Companion browser extension, and stores them in the workspace.
 *
 * <p>Start at {@link CompanionListener}. {@link CompanionProblem} parses one request, and {@link ProblemLink} derives
 * its problem's ID.
 *
 * <p>It may use {@code cases}, {@code scaffold}, {@code problem} and {@code support}.
 */
package primejudge.companion;
