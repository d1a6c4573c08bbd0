package primejudge.cli;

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
}
