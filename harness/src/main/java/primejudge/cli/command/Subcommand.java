package primejudge.cli.command;

import primejudge.support.terminal.Terminal;

/** A subcommand of {@code judge}. Picocli fills in its fields before it runs. */
interface Subcommand {
    /** Returns the exit status. */
    int run(Terminal terminal);
}
