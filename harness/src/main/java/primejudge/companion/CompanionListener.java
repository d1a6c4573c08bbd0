package primejudge.companion;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import primejudge.problem.Language;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;

/** Takes problems from the browser extension, on loopback only. It answers first, as the extension waits only 500 ms. */
public final class CompanionListener {
    public static final int DEFAULT_PORT = 10043;

    private static final int MAX_BODY_BYTES = 16 << 20;

    /** A problem that has been stored, with what had to be assumed. */
    public record Received(String id, List<String> notes) {}

    private final Workspace workspace;
    private final Terminal terminal;
    private final BlockingQueue<CompanionProblem> deliveries = new LinkedBlockingQueue<>(256);

    public CompanionListener(Workspace workspace, Terminal terminal) {
        this.workspace = workspace;
        this.terminal = terminal;
    }

    /** Returns what to tell the user. A busy port is a UserError, which names the flag that chooses another. */
    public String open(int port, String flag) {
        Path root = workspace.root();
        HttpServer server;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException | IllegalArgumentException e) {
            throw new UserError("cannot listen on port " + port + ": " + UserError.reason(e)
                    + ". If it is busy, stop the other listener or pass " + flag
                    + "; the extension also tries 1327, 4244, 6174, 10042, 10045 and 27121");
        }
        server.createContext("/", this::answer);
        server.setExecutor(Executors.newFixedThreadPool(4));
        server.start();
        return "Listening on port " + server.getAddress().getPort() + " for " + root;
    }

    /** Waits for the next problem, and stores it. One that cannot be stored is a UserError. */
    public Received receive(Language language) throws InterruptedException {
        CompanionProblem received = deliveries.take();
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

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(take(exchange), -1);
        }
    }

    private int take(HttpExchange exchange) throws IOException {
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        if (origin != null && !origin.matches("(chrome|moz|safari-web)-extension://[\\w-]+")) {
            return refuse(403, "it came from the web page " + Printable.shorten(origin, 80));
        }
        if (!exchange.getRequestMethod().equals("POST")) {
            return refuse(405, "it was no POST");
        }
        byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            return refuse(413, "it is larger than 16 MB");
        }
        try {
            return deliveries.offer(CompanionProblem.parse(TextFiles.decode(body), workspace.catalog()))
                    ? 200
                    : refuse(503, "too many are waiting");
        } catch (UserError e) {
            return refuse(400, e.getMessage());
        }
    }

    private int refuse(int status, String reason) {
        terminal.note("Refused a request: " + reason);
        return status;
    }
}
