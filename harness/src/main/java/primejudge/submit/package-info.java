/**
 * Tests a solution, prepares the file to submit, and can hand it to a browser extension. It never contacts a judge
 * itself.
 *
 * <p>Start at {@link SubmitPreparation}; {@link BrowserSubmission} sends its result.
 *
 * <p>It may use {@code output}, {@code report} and the packages that {@code report} may use.
 */
package primejudge.submit;
