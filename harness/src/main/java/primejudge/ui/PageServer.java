package primejudge.ui;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import primejudge.support.UserError;
import primejudge.support.files.Resources;
import primejudge.support.http.LoopbackServer;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.support.text.Printable;
import primejudge.ui.edit.EditConflict;

/** Serves the page's files from the jar, and its requests through the {@link Api}, on loopback only. */
public final class PageServer {
    private static final String JSON = "application/json";
    private static final Map<String, String> CONTENT_TYPES = Map.of("js", "text/javascript", "css", "text/css");
    private static final String CONTENT_SECURITY_POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
                    + " img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private record Reply(int status, String type, String text) {
        static Reply error(int status, String message) {
            return new Reply(status, JSON, Json.format(Map.of("error", Printable.text(message))));
        }
    }

    private final LoopbackServer server;

    /** The page runs code and writes files, so even a local program needs this secret to make a request. */
    private final String token = LoopbackServer.newToken();

    /** Binds the port, and throws an IOException if it is busy. */
    public PageServer(int port) throws IOException {
        server = new LoopbackServer(port);
    }

    /** Starts serving, and returns the page's URL. */
    public String start(Api api) {
        server.start(origin -> false, reason -> {}, exchange -> handle(exchange, api));
        return "http://127.0.0.1:" + server.port() + "/?token=" + token;
    }

    private void handle(HttpExchange exchange, Api api) throws IOException {
        Reply reply;
        try {
            Optional<String> path = pathAfterToken(exchange.getRequestURI());
            reply = path.isPresent()
                    ? route(exchange, path.get(), api)
                    : new Reply(403, "text/plain", "Open the whole address that 'judge ui' printed, with its token.\n");
        } catch (EditConflict e) {
            reply = Reply.error(409, e.getMessage());
        } catch (RuntimeException e) {
            reply = Reply.error(e instanceof UserError ? 400 : 500, UserError.explain(e));
        }
        exchange.getResponseHeaders().set("Content-Security-Policy", CONTENT_SECURITY_POLICY);
        // The URL contains the token, so it must not leak to other sites.
        exchange.getResponseHeaders().set("Referrer-Policy", "same-origin");
        LoopbackServer.send(exchange, reply.status(), reply.type(), reply.text());
    }

    /**
     * Returns the path without the token; empty if the token is missing or wrong. The page itself has the token in its
     * query, and every other URL as its first path segment.
     */
    private Optional<String> pathAfterToken(URI address) {
        String path = Objects.requireNonNullElse(address.getRawPath(), "");
        if (path.equals("/")) {
            return Optional.of("").filter(any -> equalsSecret(address.getRawQuery(), "token=" + token));
        }
        int end = token.length() + 2;
        return path.length() > end && equalsSecret(path.substring(0, end), "/" + token + "/")
                ? Optional.of(path.substring(end))
                : Optional.empty();
    }

    /** Compares in constant time. */
    private static boolean equalsSecret(String given, String secret) {
        return given != null
                && MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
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
        Optional<byte[]> body = LoopbackServer.readBody(exchange);
        if (body.isEmpty()) {
            return Reply.error(
                    413,
                    "the page takes at most " + LoopbackServer.BODY_LIMIT
                            + " at once; copy a larger case into testdata");
        }
        Fields request = posts
                ? Json.parse(new String(body.get(), StandardCharsets.UTF_8), "the request")
                : query(exchange.getRequestURI());
        return new Reply(200, JSON, Json.format(handler.get().apply(request)));
    }

    private Optional<Reply> file(String name) {
        if (name.isEmpty()) {
            return Optional.of(new Reply(
                    200, "text/html", Resources.text("page/index.html").replace("{{token}}", token)));
        }
        if (!name.matches("[a-z]+\\.(js|css)")) {
            return Optional.empty();
        }
        return Resources.bytes("primejudge/page/" + name)
                .map(bytes -> new Reply(
                        200,
                        CONTENT_TYPES.get(name.substring(name.indexOf('.') + 1)),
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
}
