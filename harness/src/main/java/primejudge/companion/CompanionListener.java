package primejudge.companion;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import primejudge.problem.Language;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.http.LoopbackServer;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Json;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;

/**
 * Receives problems from Competitive Companion, on loopback only. It replies before storing a problem, since the
 * extension waits only 500 ms.
 */
public final class CompanionListener {
    public static final int DEFAULT_PORT = 10043;

    /** A problem that has been stored, with the assumptions made. */
    public record Received(String id, List<String> notes) {}

    private final Workspace workspace;
    private final Terminal terminal;
    private final BlockingQueue<CompanionProblem> queue = new LinkedBlockingQueue<>(256);

    public CompanionListener(Workspace workspace, Terminal terminal) {
        this.workspace = workspace;
        this.terminal = terminal;
    }

    /**
     * Starts listening, and returns a message for the user. Throws a UserError that suggests {@code flag} if the port
     * is busy.
     */
    public String open(int port, String flag) {
        Path root = workspace.root();
        LoopbackServer server;
        try {
            server = new LoopbackServer(port);
        } catch (IOException e) {
            throw new UserError("cannot listen on port " + port + ": " + UserError.reason(e)
                    + ". If it is busy, stop the other listener or pass " + flag
                    + "; the extension also tries 1327, 4244, 6174, 10042, 10045 and 27121");
        }
        server.start(
                LoopbackServer::isBrowserExtension,
                this::noteRefusal,
                exchange -> exchange.sendResponseHeaders(enqueue(exchange), -1));
        return "Listening on port " + server.port() + " for " + root;
    }

    /** Waits for the next problem and stores it. Throws a UserError if it cannot be stored. */
    public Received receive(Language language) throws InterruptedException {
        CompanionProblem received = queue.take();
        String id = received.idIn(workspace);
        Path solution = received.store(workspace, id, language);
        terminal.line()
                .add(
                        Terminal.Colour.BOLD,
                        Printable.shorten(Printable.line(received.title().strip()), Terminal.COLUMNS))
                .print();
        received.notes().forEach(note -> terminal.println("  " + note));
        terminal.println("  " + PathNames.display(solution) + "  "
                + Quantities.count(received.samples().size(), "sample"));
        return new Received(id, received.notes());
    }

    private int enqueue(HttpExchange exchange) throws IOException {

        if (!exchange.getRequestMethod().equals("POST")) {
            return refuse(405, "it was not a POST request");
        }
        Optional<byte[]> body = LoopbackServer.readBody(exchange);
        if (body.isEmpty()) {
            return refuse(413, "it is larger than " + LoopbackServer.BODY_LIMIT);
        }
        try {
            return queue.offer(CompanionProblem.read(
                            Json.parse(TextFiles.decode(body.get()), "the request"), workspace.catalog()))
                    ? 200
                    : refuse(503, "too many are waiting");
        } catch (UserError e) {
            return refuse(400, e.getMessage());
        }
    }

    private int refuse(int status, String reason) {
        noteRefusal(reason);
        return status;
    }

    private void noteRefusal(String reason) {
        terminal.note("Refused a request: " + reason);
    }
}
