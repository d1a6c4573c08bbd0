package primejudge.ui;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.Function;
import primejudge.support.UserError;
import primejudge.support.files.Resources;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.support.text.Printable;
import primejudge.ui.edit.EditConflict;

/** Serves the page's files from the jar, and its requests through the {@link Api}, on loopback only. */
public final class PageServer {
    private static final int MOST_BODY_BYTES = 16 << 20;
    private static final String JSON = "application/json";
    private static final Map<String, String> TYPES = Map.of("js", "text/javascript", "css", "text/css");
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
            + " img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private record Reply(int status, String type, String text) {
        static Reply error(int status, String message) {
            return new Reply(status, JSON, Json.format(Map.of("error", Printable.text(message))));
        }
    }

    private final HttpServer server;
    private final Guard guard;

    /** Throws an IOException for a port that is busy. */
    public PageServer(int port) throws IOException {
        // Otherwise each small reply waits 40 ms for the acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        guard = new Guard(server.getAddress().getPort());
    }

    /** Returns the page's address. */
    public String start(Api api) {
        server.createContext("/", exchange -> answer(exchange, api));
        server.setExecutor(Executors.newCachedThreadPool());
        server.start();
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/?token=" + guard.token();
    }

    private void answer(HttpExchange exchange, Api api) throws IOException {
        try (exchange) {
            Reply reply;
            try {
                Optional<String> path = guard.admit(exchange);
                reply = path.isPresent()
                        ? route(exchange, path.get(), api)
                        : new Reply(
                                403, "text/plain", "Open the whole address that 'judge ui' printed, with its token.\n");
            } catch (EditConflict e) {
                reply = Reply.error(409, e.getMessage());
            } catch (RuntimeException e) {
                reply = Reply.error(e instanceof UserError ? 400 : 500, UserError.explain(e));
            }
            send(exchange, reply);
        }
    }

    private Reply route(HttpExchange exchange, String path, Api api) throws IOException {
        boolean posts = exchange.getRequestMethod().equals("POST");
        if (!posts && !exchange.getRequestMethod().equals("GET")) {
            return Reply.error(405, "only GET and POST are answered");
        }
        if (!path.startsWith("api/")) {
            return (posts ? Optional.<Reply>empty() : file(path)).orElse(Reply.error(404, "there is no such file"));
        }
        Optional<Function<Fields, Object>> handler = api.find(posts, path.substring("api/".length()));
        if (handler.isEmpty()) {
            return Reply.error(404, "there is no such request");
        }
        byte[] body = exchange.getRequestBody().readNBytes(MOST_BODY_BYTES + 1);
        if (body.length > MOST_BODY_BYTES) {
            return Reply.error(413, "the page takes at most 16 MB at once; copy a larger case into testdata");
        }
        Fields request = posts
                ? Json.parse(new String(body, StandardCharsets.UTF_8), "the request")
                : query(exchange.getRequestURI());
        return new Reply(200, JSON, Json.format(handler.get().apply(request)));
    }

    private Optional<Reply> file(String name) {
        if (name.isEmpty()) {
            return Optional.of(new Reply(
                    200, "text/html", Resources.text("page/index.html").replace("{{token}}", guard.token())));
        }
        if (!name.matches("[a-z]+\\.(js|css)")) {
            return Optional.empty();
        }
        return Resources.bytes("primejudge/page/" + name)
                .map(bytes -> new Reply(
                        200,
                        TYPES.get(name.substring(name.indexOf('.') + 1)),
                        new String(bytes, StandardCharsets.UTF_8)));
    }

    private static Fields query(URI address) {
        Map<String, String> values = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(address.getRawQuery(), "").split("&", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                values.put(
                        pair.substring(0, equals),
                        URLDecoder.decode(pair.substring(equals + 1), StandardCharsets.UTF_8));
            }
        }
        return Fields.of("the request", values);
    }

    private static void send(HttpExchange exchange, Reply reply) throws IOException {
        byte[] bytes = reply.text().getBytes(StandardCharsets.UTF_8);
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", reply.type() + "; charset=utf-8");
        headers.set("Content-Security-Policy", POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        // The address holds the token.
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(reply.status(), hasBody ? bytes.length : -1);
        if (hasBody) {
            exchange.getResponseBody().write(bytes);
        }
    }
}
