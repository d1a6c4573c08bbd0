package primejudge.submit;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.Map;
import primejudge.support.terminal.Messages;

/**
 * Serves the cph-submit extension, which polls every three seconds with a header that no web page may send here, and
 * then presses Submit.
 */
final class CphSubmitServer extends ExtensionServer {
    CphSubmitServer(Payload payload) {
        super(payload);
    }

    @Override
    int defaultPort() {
        return 27121;
    }

    @Override
    void announce(int port, String timeout, Messages messages) {
        messages.waiting("Waiting up to " + timeout + " for the cph-submit extension, on port " + port + ".");
    }

    @Override
    boolean allowsOrigin(String origin) {
        return false;
    }

    @Override
    void handle(HttpExchange exchange) throws IOException {
        if (!exchange.getRequestMethod().equals("GET")
                || !exchange.getRequestURI().getPath().equals("/getSubmit")) {
            exchange.sendResponseHeaders(404, -1);
        } else if (!"true".equals(exchange.getRequestHeaders().getFirst("cph-submit"))) {
            exchange.sendResponseHeaders(403, -1);
        } else if (!sendOnce(
                exchange,
                Map.of(
                        "empty", false,
                        "problemName", payload.title(),
                        "url", payload.problemUrl(),
                        "sourceCode", payload.source(),
                        "languageId", Integer.valueOf(payload.language())))) {
            sendJson(exchange, Map.of("empty", true));
        }
    }
}
