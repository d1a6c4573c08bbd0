package primejudge.support.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import primejudge.support.text.Printable;

/**
 * An HTTP server on the loopback address, with the request checks that all our servers share. Any site that the user
 * visits can send requests to loopback, so the Origin header is checked. It can also point its own domain name there
 * (DNS rebinding), so the Host header is checked too.
 */
public final class LoopbackServer implements AutoCloseable {
    public static final String BODY_LIMIT = "16 MB";

    private static final int MAX_BODY_BYTES = 16 << 20;
    private static final Pattern LOOPBACK_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");
    private static final Pattern EXTENSION_ORIGIN = Pattern.compile("(chrome|moz|safari-web)-extension://[\\w-]+");

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** Port 0 picks a free port. Throws BindException if the port is busy, and IOException if it is out of range. */
    public LoopbackServer(int port) throws IOException {
        if (port < 0 || port > 65535) {
            throw new IOException("a port is a number from 0 to 65535");
        }
        // Otherwise each small reply waits 40 ms for the acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    }

    public int port() {
        return server.getAddress().getPort();
    }

    /**
     * Starts serving. Requests without an Origin, or from the server's own pages, are allowed; refused ones get 403.
     *
     * @param allowsOrigin which other pages and extensions are allowed
     * @param onRefusal receives the reason for each refused request
     */
    public void start(Predicate<String> allowsOrigin, Consumer<String> onRefusal, HttpHandler handler) {
        server.createContext("/", exchange -> {
            try (exchange) {
                Optional<String> refusal = refusal(exchange.getRequestHeaders(), allowsOrigin);
                if (refusal.isPresent()) {
                    onRefusal.accept(refusal.get());
                    exchange.sendResponseHeaders(403, -1);
                } else {
                    handler.handle(exchange);
                }
            }
        });
        server.setExecutor(threads);
        server.start();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    public static boolean isBrowserExtension(String origin) {
        return EXTENSION_ORIGIN.matcher(origin).matches();
    }

    /** Returns a random token for a URL, which no other site can guess. */
    public static String newToken() {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    /** Returns empty if the body is larger than {@link #BODY_LIMIT}. */
    public static Optional<byte[]> readBody(HttpExchange exchange) throws IOException {
        return Optional.of(exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1))
                .filter(body -> body.length <= MAX_BODY_BYTES);
    }

    public static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cache-Control", "no-store");
        boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, hasBody ? bytes.length : -1);
        if (hasBody) {
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(bytes);
            }
        }
    }

    private static Optional<String> refusal(Headers headers, Predicate<String> allowsOrigin) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        Optional<String> foreignHost =
                hosts.stream().filter(LOOPBACK_HOST.asMatchPredicate().negate()).findFirst();
        return foreignHost
                .map(host -> "it was addressed to " + Printable.shorten(host, 80))
                .or(() -> headers.getOrDefault("Origin", List.of()).stream()
                        .filter(origin -> !(hosts.size() == 1 && origin.equals("http://" + hosts.get(0)))
                                && !allowsOrigin.test(origin))
                        .findFirst()
                        .map(origin -> "it came from the web page " + Printable.shorten(origin, 80)));
    }
}
