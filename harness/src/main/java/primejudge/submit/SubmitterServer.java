package primejudge.submit;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.Map;
import primejudge.support.http.LoopbackServer;
import primejudge.support.system.Desktop;
import primejudge.support.terminal.Messages;

/**
 * Serves the submitter extension, which reads a port and a token from the submit page's URL and fetches from that page.
 */
final class SubmitterServer extends ExtensionServer {
    private final String token = LoopbackServer.newToken();

    SubmitterServer(Payload payload) {
        super(payload);
    }

    @Override
    int defaultPort() {
        return 0;
    }

    @Override
    void announce(int port, String timeout, Messages messages) {
        String address = payload.submitPage().replaceFirst("#.*", "") + "#submitter=" + port + ":" + token;
        messages.waiting("Waiting up to " + timeout + " for the submitter extension. "
                + (Desktop.browse(address) ? "Opened:" : "Open:") + "\n" + address);
    }

    @Override
    boolean allowsOrigin(String origin) {
        return payload.submitPage().startsWith(origin + "/") && origin.contains("//");
    }

    @Override
    void handle(HttpExchange exchange) throws IOException {
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        if (origin != null) {
            exchange.getResponseHeaders().set("Access-Control-Allow-Origin", origin);
            exchange.getResponseHeaders().set("Access-Control-Allow-Methods", "GET");
            exchange.getResponseHeaders().set("Access-Control-Allow-Private-Network", "true");
        }
        boolean isJob = exchange.getRequestURI().getPath().equals("/job/" + token);
        Map<String, Object> job = Map.of(
                "site",
                payload.judge(),
                "url",
                payload.submitPage(),
                "language",
                payload.language(),
                "source",
                payload.source());
        if (isJob && exchange.getRequestMethod().equals("OPTIONS")) {
            exchange.sendResponseHeaders(204, -1);
        } else if (!isJob || !exchange.getRequestMethod().equals("GET") || !sendOnce(exchange, job)) {
            exchange.sendResponseHeaders(404, -1);
        }
    }
}
