package primejudge.cli.option;

import java.util.Optional;
import java.util.function.Function;
import primejudge.support.UserError;

/** Parses a flag's value, and turns the parser's IllegalArgumentException into a UserError that names the flag. */
public final class FlagValues {
    private FlagValues() {}

    public static <T> T parse(String flag, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new UserError(flag + ": " + e.getMessage());
        }
    }

    /** Like {@link #parse}, but returns empty for an absent flag, whose text is null. */
    public static <T> Optional<T> parseIfGiven(String flag, String text, Function<String, T> parser) {
        return text == null ? Optional.empty() : Optional.of(parse(flag, text, parser));
    }
}
