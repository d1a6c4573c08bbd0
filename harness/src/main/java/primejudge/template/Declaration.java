package primejudge.template;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A class or member, with its position in a file.
 *
 * @param key equal for two declarations that would clash in one scope
 * @param visible whether code in another package may use it
 * @param start the offset of its Javadoc, or of its code if it has none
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

    boolean isVisibleMethod() {
        return visible && kind == Kind.METHOD;
    }

    public String javadocIn(String text) {
        return text.substring(start, codeStart).strip();
    }

    public Optional<Declaration> counterpartIn(List<Declaration> others) {
        return others.stream().filter(other -> other.key.equals(key)).findFirst();
    }

    /** Returns this declaration and all nested ones, outermost first. */
    public Stream<Declaration> withAllMembers() {
        return Stream.concat(Stream.of(this), members.stream().flatMap(Declaration::withAllMembers));
    }
}
