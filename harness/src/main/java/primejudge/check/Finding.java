package primejudge.check;

import java.util.Optional;

/** What a checker or an interactor says of an output. */
public record Finding(Kind kind, String message, Optional<Difference> difference, Credit credit) {
    public Finding(Kind kind, String message, Optional<Difference> difference) {
        this(kind, message, difference, kind == Kind.ACCEPTED ? Credit.FULL : Credit.NONE);
    }

    public enum Kind {
        ACCEPTED,
        WRONG,
        PRESENTATION,
        /** The checker itself failed. */
        BROKEN,

        /** There was no answer to check against. */
        UNCHECKED
    }

    static final Finding ACCEPTED = new Finding(Kind.ACCEPTED, "", Optional.empty());

    static Finding partial(String message, Credit credit) {
        return new Finding(Kind.WRONG, message, Optional.empty(), credit);
    }

    static Finding of(Kind kind, String message) {
        return new Finding(kind, message, Optional.empty());
    }
}
