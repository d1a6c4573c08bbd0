/**
 * Guesses the layout of an input from its samples. Start at {@link primejudge.spec.draft.GuessedLayout}.
 *
 * <p>It uses no other package.
 */
package primejudge.spec.draft;
