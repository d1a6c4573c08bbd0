package primejudge.spec.model;

import primejudge.support.UserError;
import primejudge.support.text.Printable;

/**
 * One line of a description, as the user wrote it.
 *
 * @param origin the file's name, or the flag that gave the text
 */
public record SourceLine(String origin, int number, String text) {
    public UserError error(String cause) {
        return new UserError(origin + ":" + number + ": " + cause + "\n  " + shown());
    }

    /** Such as "input.spec:4: 1 <= N <= 10". */
    @Override
    public String toString() {
        return origin + ":" + number + ": " + shown();
    }

    private String shown() {
        return Printable.shorten(text.strip(), 200);
    }
}
