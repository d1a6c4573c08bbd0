package primejudge.cli;

import java.util.Optional;
import java.util.function.Function;
import primejudge.support.UserError;
import primejudge.support.terminal.Terminal;

/** One of the words after {@code judge}. Picocli fills in its fields, and then it runs. */
interface Subcommand {
    /** Returns the exit status. */
    int run(Terminal terminal);

    /** Reads a flag's value with a parser that refuses by IllegalArgumentException. */
    static <T> T parse(String flag, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new UserError(flag + ": " + e.getMessage());
        }
    }

    /** As {@link #parse}, for a flag that may be absent. */
    static <T> Optional<T> given(String flag, String text, Function<String, T> parser) {
        return text == null ? Optional.empty() : Optional.of(parse(flag, text, parser));
    }
}
