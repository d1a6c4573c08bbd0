package bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One page in a headless Chromium, driven through its debugging port. */
final class Chromium implements AutoCloseable, WebSocket.Listener {
    private static final Pattern PAGE_SOCKET = Pattern.compile("ws://[^\"]+/page/[^\"]+");

    private final Process process;
    private final WebSocket socket;
    private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();

    Chromium(String address) throws IOException, InterruptedException {
        Path profile = Timing.WORK.resolve("chromium");
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                address));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        // Also lets it finish starting, which takes both cores for a while.
        Thread.sleep(10_000);
        String port = Files.readAllLines(profile.resolve("DevToolsActivePort")).get(0);
        HttpClient client = HttpClient.newHttpClient();
        Matcher page = PAGE_SOCKET.matcher(client.send(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/json"))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body());
        Timing.require(page.find(), "Chromium opened no page");
        socket = client.newWebSocketBuilder()
                .buildAsync(URI.create(page.group()), this)
                .join();
    }

    /** Returns when the script's promise, if it gives one, has been kept. The script has no double quotes. */
    void evaluate(String script) throws InterruptedException {
        socket.sendText(
                        "{\"id\": 1, \"method\": \"Runtime.evaluate\", \"params\": {\"awaitPromise\": true, \"expression\": \""
                                + script + "\"}}",
                        true)
                .join();
        String reply = replies.poll(60, TimeUnit.SECONDS);
        Timing.require(
                reply != null && !reply.contains("exceptionDetails") && !reply.contains("\"error\""),
                "the page answered " + reply);
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        replies.add(text.toString());
        from.request(1);
        return null;
    }

    @Override
    public void close() {
        process.destroy();
    }
}
