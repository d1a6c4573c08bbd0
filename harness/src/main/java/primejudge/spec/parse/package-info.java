/**
 * Parses a description, in the short form or in a statement's own notation. Start at {@link primejudge.spec.parse.SpecParser}.
 *
 * <p>It may use {@code spec.model} and {@code support}.
 */
package primejudge.spec.parse;
