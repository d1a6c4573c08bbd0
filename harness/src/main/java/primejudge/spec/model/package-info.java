/**
 * A parsed description: its layout, variables and constraints, and the values of one input as it is read or generated. Start at {@link primejudge.spec.model.Specification}.
 *
 * <p>It may use {@code support}.
 */
package primejudge.spec.model;
