package primejudge.cli.option;

import java.util.Optional;
import java.util.function.Function;
import primejudge.support.UserError;

/** Reads a flag's value with a parser that refuses by throwing an IllegalArgumentException. */
public final class FlagValues {
    private FlagValues() {}

    public static <T> T parse(String flag, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new UserError(flag + ": " + e.getMessage());
        }
    }

    /** For a flag that may be absent, in which case the text is null. */
    static <T> Optional<T> parseIfGiven(String flag, String text, Function<String, T> parser) {
        return text == null ? Optional.empty() : Optional.of(parse(flag, text, parser));
    }
}
