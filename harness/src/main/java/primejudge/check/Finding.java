package primejudge.check;

import java.util.Optional;

/** What a checker or an interactor says of an output. */
public record Finding(Kind kind, String message, Optional<Difference> difference) {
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

    static Finding of(Kind kind, String message) {
        return new Finding(kind, message, Optional.empty());
    }
}
