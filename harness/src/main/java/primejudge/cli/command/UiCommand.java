package primejudge.cli.command;

import java.io.IOException;
import java.net.BindException;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import primejudge.cli.option.LanguageOption;
import primejudge.companion.CompanionListener;
import primejudge.problem.Language;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.system.Desktop;
import primejudge.support.terminal.Terminal;
import primejudge.ui.Api;
import primejudge.ui.PageServer;
import primejudge.ui.state.LiveWorkspace;

@Command(
        description = "Open the live page: receive problems, judge on every save, submit.",
        footer = {"  judge ui", "  judge ui --language cpp --editor code"})
final class UiCommand implements Subcommand {
    private static final int DEFAULT_PORT = 10040;

    @Option(names = "--port", paramLabel = "N", description = "The page's port. Default: 10040, or any free one.")
    Integer port;

    @Option(
            names = "--listen-port",
            paramLabel = "N",
            description = "The port for Competitive Companion. Default: 10043.")
    Integer listenPort;

    @Option(names = "--no-open", description = "Only print the address.")
    boolean noOpen;

    @Option(
            names = "--editor",
            paramLabel = "COMMAND",
            description = "What opens a source. Default: VISUAL, EDITOR, or one that is installed.")
    String editor;

    @Mixin
    LanguageOption language = new LanguageOption();

    @Override
    public int run(Terminal terminal) {
        Workspace workspace = Workspace.current();
        LiveWorkspace live = new LiveWorkspace(workspace);
        Language chosen = language.resolve(workspace);
        Api api = new Api(live, chosen, Optional.ofNullable(editor));
        PageServer server = bind(terminal);
        CompanionListener listener = new CompanionListener(workspace, terminal);
        try {
            terminal.note(listener.open(
                            Objects.requireNonNullElse(listenPort, CompanionListener.DEFAULT_PORT), "--listen-port")
                    + ".");
        } catch (UserError busy) {
            if (listenPort != null) {
                throw busy;
            }
            live.setError("No problem will arrive from the browser: " + busy.getMessage() + ".");
            terminal.warnOnStandardError(live.error());
        }
        live.start();
        String address = server.start(api);
        terminal.println(address);
        terminal.note(
                (noOpen || !Desktop.browse(address) ? "Open that address in your browser" : "Opened in your browser")
                        + "; Ctrl-C stops.");
        receive(listener, chosen, live, terminal);
        return 0;
    }

    private PageServer bind(Terminal terminal) {
        int wanted = Objects.requireNonNullElse(port, DEFAULT_PORT);

        try {
            try {
                return new PageServer(wanted);
            } catch (BindException busy) {
                if (port != null) {
                    throw busy;
                }
                terminal.note("Port " + wanted + " is busy, so the page is on another.");
                return new PageServer(0);
            }
        } catch (IOException e) {
            throw new UserError("cannot serve the page on port " + wanted + ": " + UserError.reason(e)
                    + ". If it is busy, stop what holds it, or choose another with --port");
        }
    }

    private static void receive(CompanionListener listener, Language language, LiveWorkspace live, Terminal terminal) {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                CompanionListener.Received received = listener.receive(language);
                live.setError("");
                live.problemAdded(received.id(), received.notes(), true);
            } catch (UserError e) {
                terminal.note("judge: " + e.getMessage());
                live.setError(e.getMessage());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
