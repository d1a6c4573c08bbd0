package primejudge.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import primejudge.listen.Listener;
import primejudge.problem.Workspace;
import primejudge.support.terminal.Terminal;

@Command(
        description = "Receive problems from the Competitive Companion browser extension.",
        footer = "  judge listen --language cpp")
final class ListenCommand implements Subcommand {
    @Option(names = "--port", paramLabel = "N", description = "Default: 10043.")
    int port = 10043;

    @Mixin
    LanguageOption language = new LanguageOption();

    @Override
    public int run(Terminal terminal) {
        Workspace workspace = Workspace.current();
        try {
            new Listener(workspace, terminal).serve(port, language.in(workspace));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }
}
