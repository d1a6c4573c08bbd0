package primejudge.spec.model;

/**
 * A sum over the whole input, such as that of N over all tests.
 *
 * @param term what each value of {@code variable} adds
 */
public record Sum(int id, Variable variable, Expr term) {}
