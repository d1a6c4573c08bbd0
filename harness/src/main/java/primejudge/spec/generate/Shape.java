package primejudge.spec.generate;

/** How the values of a row, a column or a word go. */
enum Shape {
    UNIFORM,
    /** In a tree of parents, a star. */
    LEAST,
    /** In a tree of parents, a path. */
    GREATEST,
    /** Close to 0, or to the bound that is nearest to it. */
    SMALL,
    NEAR_GREATEST,
    /** Only the two bounds. */
    EXTREMES,
    EQUAL,
    /** Drawn from two to four values. */
    FEW_VALUES,
    /** A few long blocks of equal values. */
    RUNS,
    PERIODIC,
    PALINDROME,
    /** For a word, blocks of its letters in the order in which the description lists them. */
    ASCENDING,
    DESCENDING,
    /** The identity, its reverse, or another arrangement of consecutive values. */
    PERMUTATION,
    /** Each at or beside a bound, a power or another value. */
    SPECIAL,
    /** Keys that fall into one bucket of GCC's unordered_map. */
    COLLIDING
}
