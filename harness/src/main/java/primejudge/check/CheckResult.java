package primejudge.check;

import java.util.Optional;

/** A checker's or an interactor's decision on an output. */
public record CheckResult(Kind kind, String message, Optional<Difference> difference, Credit credit) {
    public CheckResult(Kind kind, String message, Optional<Difference> difference) {
        this(kind, message, difference, kind == Kind.ACCEPTED ? Credit.FULL : Credit.NONE);
    }

    public enum Kind {
        ACCEPTED,
        WRONG,
        PRESENTATION,
        /** The checker itself failed. */
        CHECKER_FAILED,

        /** There was no answer to check against. */
        UNCHECKED
    }

    static final CheckResult ACCEPTED = new CheckResult(Kind.ACCEPTED, "", Optional.empty());

    static CheckResult partial(String message, Credit credit) {
        return new CheckResult(Kind.WRONG, message, Optional.empty(), credit);
    }

    static CheckResult of(Kind kind, String message) {
        return new CheckResult(kind, message, Optional.empty());
    }
}
