package primejudge.submit;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import primejudge.problem.Site;
import primejudge.support.UserError;
import primejudge.support.http.LoopbackServer;
import primejudge.support.settings.Json;
import primejudge.support.system.Cancellation;
import primejudge.support.terminal.Messages;
import primejudge.support.text.Quantities;

/**
 * Serves one submission, once and on loopback, to a browser extension. Each subclass speaks one extension's protocol.
 */
public abstract class ExtensionServer {

    /**
     * What is submitted.
     *
     * @param language the extension's name for the language
     */
    public record Payload(
            String judge, String title, String problemUrl, String submitPage, String language, String source) {}

    final Payload payload;
    private final AtomicBoolean taken = new AtomicBoolean();
    private final CountDownLatch delivered = new CountDownLatch(1);

    ExtensionServer(Payload payload) {
        this.payload = payload;
    }

    static ExtensionServer create(String extension, Payload payload) {
        return extension.equals(Site.Extension.CPH_SUBMIT)
                ? new CphSubmitServer(payload)
                : new SubmitterServer(payload);
    }

    /** Listens until the extension fetches the submission or the time is up, and returns whether it was fetched. */
    public final boolean serveOnce(Optional<Integer> port, long millis, Messages messages) {
        int wanted = port.orElse(defaultPort());
        try (LoopbackServer server = new LoopbackServer(wanted)) {
            server.start(
                    origin -> LoopbackServer.isBrowserExtension(origin) || allowsOrigin(origin),
                    reason -> {},
                    this::handle);
            announce(server.port(), Quantities.time(millis), messages);
            long deadline = System.nanoTime() + millis * 1_000_000;
            while (System.nanoTime() - deadline < 0 && !Cancellation.isRequested()) {
                if (delivered.await(Math.min(millis, 20), TimeUnit.MILLISECONDS)) {
                    return true;
                }
            }
            // A reply that is in flight at the deadline still counts as sent.
            return taken.getAndSet(true) && delivered.await(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (IOException e) {
            throw new UserError("cannot listen on port " + wanted + ": " + UserError.reason(e)
                    + ". If cph or 'judge listen' holds it, stop that first");
        }
    }

    /** Returns the port that the extension expects; 0 for any free one. */
    abstract int defaultPort();

    abstract void announce(int port, String timeout, Messages messages);

    /** Whether a web page of this origin may fetch the submission. */
    abstract boolean allowsOrigin(String origin);

    abstract void handle(HttpExchange exchange) throws IOException;

    /** Sends the body unless it has been sent before, and returns whether it did. */
    final boolean sendOnce(HttpExchange exchange, Map<String, Object> body) throws IOException {
        if (taken.getAndSet(true)) {
            return false;
        }
        sendJson(exchange, body);
        delivered.countDown();
        return true;
    }

    static void sendJson(HttpExchange exchange, Map<String, Object> body) throws IOException {
        LoopbackServer.send(exchange, 200, "application/json", Json.format(body));
    }
}
