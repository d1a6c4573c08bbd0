package primejudge.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;

/** A running {@code judge ui}, and requests to it as the page makes them. */
public final class Ui implements AutoCloseable {
    public final Cli.Running running;
    public final String address;
    public final int port;
    public final String token;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Ui(Cli cli, String... flags) throws IOException {
        running = cli.start(
                Stream.concat(Stream.of("ui", "--no-open", "--port", "0", "--listen-port", "0"), Stream.of(flags))
                        .toArray(String[]::new));
        Cli.await(() -> running.soFar().contains("Ctrl-C stops") || !running.process.isAlive());
        MatchResult printed = find("http://127\\.0\\.0\\.1:(\\d+)/\\?token=(\\w+)");
        address = printed.group();
        port = Integer.parseInt(printed.group(1));
        token = printed.group(2);
    }

    /** As Competitive Companion does. */
    public void deliver(Map<String, Object> problem) {
        assertThat(send("http://127.0.0.1:" + find("Listening on port (\\d+)").group(1) + "/", Optional.of(problem))
                        .statusCode())
                .isEqualTo(200);
    }

    public HttpResponse<String> get(String request) {
        return send("http://127.0.0.1:" + port + "/" + token + "/api/" + request, Optional.empty());
    }

    public HttpResponse<String> post(String request, Map<String, Object> body) {
        return send("http://127.0.0.1:" + port + "/" + token + "/api/" + request, Optional.of(body));
    }

    public Fields ask(String request) {
        return fieldsOf(get(request));
    }

    public Fields tell(String request, Map<String, Object> body) {
        return fieldsOf(post(request, body));
    }

    public Fields view(String id) {
        return ask("board?problem=" + id).object("chosen");
    }

    public Fields awaitVerdict(String id, String verdict) {
        return await(id, view -> view.object("entry").text("verdict").equals(Optional.of(verdict)));
    }

    public Fields await(String id, Predicate<Fields> condition) {
        AtomicReference<Fields> view = new AtomicReference<>();
        Cli.await(() -> condition.test(view.updateAndGet(old -> view(id))));
        return view.get();
    }

    /** The status for a request whose headers a client library would not send. */
    public int statusOf(String target, String... headers) throws IOException {
        return statusOf(port, target, headers);
    }

    public static int statusOf(int port, String target, String... headers) throws IOException {
        try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port)) {
            socket.getOutputStream()
                    .write((target + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return Integer.parseInt(
                    new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8).substring(9));
        }
    }

    @Override
    public void close() throws IOException {
        running.close();
    }

    private MatchResult find(String pattern) {
        return Pattern.compile(pattern)
                .matcher(running.soFar())
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(running.soFar()));
    }

    private static Fields fieldsOf(HttpResponse<String> reply) {
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        return Json.parse(reply.body(), "the reply");
    }

    private HttpResponse<String> send(String target, Optional<Map<String, Object>> body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(target));
        body.ifPresent(values -> request.POST(HttpRequest.BodyPublishers.ofString(Json.format(values))));
        return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}
