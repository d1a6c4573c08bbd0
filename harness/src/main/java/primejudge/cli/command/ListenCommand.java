package primejudge.cli.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import primejudge.cli.option.LanguageOption;
import primejudge.companion.CompanionListener;
import primejudge.problem.Language;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.terminal.Terminal;

@Command(
        description = "Receive problems from the Competitive Companion browser extension.",
        footer = "  judge listen --language cpp")
final class ListenCommand implements Subcommand {
    @Option(names = "--port", paramLabel = "N", description = "Default: 10043.")
    int port = CompanionListener.DEFAULT_PORT;

    @Mixin
    LanguageOption language = new LanguageOption();

    @Override
    public int run(Terminal terminal) {
        Workspace workspace = Workspace.current();
        Language chosen = language.resolve(workspace);
        CompanionListener listener = new CompanionListener(workspace, terminal);
        terminal.note(listener.open(port, "--port") + "; Ctrl-C stops.");
        while (true) {
            try {
                listener.receive(chosen);
            } catch (UserError e) {
                terminal.note("judge: " + e.getMessage());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return 0;
            }
        }
    }
}
