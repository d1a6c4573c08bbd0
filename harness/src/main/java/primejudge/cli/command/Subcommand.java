package primejudge.cli.command;

import primejudge.support.terminal.Terminal;

/** One of the words after {@code judge}. Picocli fills in its fields, and then it runs. */
interface Subcommand {
    /** Returns the exit status. */
    int run(Terminal terminal);
}
