package primejudge.ui;

import com.sun.net.httpserver.HttpExchange;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Decides who may ask. The page runs code and writes files, and any site that the user visits can send requests to
 * loopback, or point a name of its own there.
 */
final class Guard {
    private final String token;
    private final Set<String> hosts;

    Guard(int port) {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
        String suffix = port == 80 ? "" : ":" + port;
        hosts = Set.of("127.0.0.1" + suffix, "localhost" + suffix);
    }

    String token() {
        return token;
    }

    /** The path after the token; empty for a request that is refused. The page itself has the token in its query. */
    Optional<String> admit(HttpExchange exchange) {
        List<String> host = exchange.getRequestHeaders().getOrDefault("Host", List.of());
        if (host.size() != 1
                || !hosts.contains(host.get(0))
                || !exchange.getRequestHeaders().getOrDefault("Origin", List.of()).stream()
                        .allMatch(("http://" + host.get(0))::equals)) {
            return Optional.empty();
        }
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
        if (path.equals("/")) {
            return same(exchange.getRequestURI().getRawQuery(), "token=" + token) ? Optional.of("") : Optional.empty();
        }
        int end = token.length() + 2;
        return path.length() > end && same(path.substring(0, end), "/" + token + "/")
                ? Optional.of(path.substring(end))
                : Optional.empty();
    }

    /** In constant time. */
    private static boolean same(String given, String secret) {
        return given != null
                && MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }
}
