package primejudge.template;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A class or a member as it is written in a file.
 *
 * @param key the same for two declarations that could not stand side by side
 * @param visible whether code in another package may use it
 * @param start where its Javadoc begins, or else its code
 */
public record Declaration(
        Kind kind,
        String name,
        String key,
        String signature,
        boolean visible,
        int start,
        int codeStart,
        int end,
        List<Declaration> members) {
    public enum Kind {
        CLASS,
        METHOD,
        FIELD_OR_INITIALIZER
    }

    public String javadocIn(String text) {
        return text.substring(start, codeStart).strip();
    }

    public Optional<Declaration> counterpartIn(List<Declaration> others) {
        return others.stream().filter(other -> other.key.equals(key)).findFirst();
    }

    /** Itself and all that it holds, outermost first. */
    public Stream<Declaration> withAllMembers() {
        return Stream.concat(Stream.of(this), members.stream().flatMap(Declaration::withAllMembers));
    }
}
