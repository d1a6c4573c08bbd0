package primejudge.submit;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import primejudge.support.system.Desktop;
import primejudge.support.terminal.Messages;

/** The submitter extension finds a port and a token in the submit page's address, and asks from within that page. */
final class Submitter extends Handover {
    private final String token;

    Submitter(Parcel parcel) {
        super(parcel);
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
    }

    @Override
    int usualPort() {
        return 0;
    }

    @Override
    void invite(int port, String patience, Messages messages) {
        String address = parcel.submitPage().replaceFirst("#.*", "") + "#submitter=" + port + ":" + token;
        messages.waiting("Waiting up to " + patience + " for the submitter extension. "
                + (Desktop.browse(address) ? "Opened:" : "Open:") + "\n" + address);
    }

    @Override
    boolean allows(String origin) {
        return parcel.submitPage().startsWith(origin + "/") && origin.contains("//");
    }

    @Override
    void answer(HttpExchange exchange) throws IOException {
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        if (origin != null) {
            exchange.getResponseHeaders().set("Access-Control-Allow-Origin", origin);
            exchange.getResponseHeaders().set("Access-Control-Allow-Methods", "GET");
            exchange.getResponseHeaders().set("Access-Control-Allow-Private-Network", "true");
        }
        boolean isJob = exchange.getRequestURI().getPath().equals("/job/" + token);
        Map<String, Object> job = Map.of(
                "site",
                parcel.judge(),
                "url",
                parcel.submitPage(),
                "language",
                parcel.language(),
                "source",
                parcel.source());
        if (isJob && exchange.getRequestMethod().equals("OPTIONS")) {
            exchange.sendResponseHeaders(204, -1);
        } else if (!isJob || !exchange.getRequestMethod().equals("GET") || !deliver(exchange, job)) {
            exchange.sendResponseHeaders(404, -1);
        }
    }
}
