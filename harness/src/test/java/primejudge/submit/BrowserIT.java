package primejudge.submit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static primejudge.testing.Programs.c;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.testing.Cli;

/** Submitting, against stand-ins that ask as the two extensions do. */
class BrowserIT {
    private static final String SOURCE = "#include \"k.h\"\n" + c("puts(K);");

    private record Response(int status, String head, String body) {}

    private Cli cli;

    @BeforeEach
    void makeProblem(@TempDir Path folder) {
        Cli.needs("g++");
        cli = new Cli(folder);
        cli.environment.put(
                "BROWSER", cli.writeScript("browser", "echo \"$1\" > opened").toString());
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/k.h", "#define K \"3\"\n");
        cli.write("problems/A/Main.cpp", SOURCE);
        cli.write("testdata/A/1.in", "");
        cli.write("testdata/A/1.out", "3");
    }

    private void on(String judge, String url) {
        cli.write("problems/A/problem.json", Json.format(Map.of("judge", judge, "url", url, "title", "A. Three")));
    }

    /** By hand, since the JDK's client will not send a Host of our choice. */
    private static Response ask(String port, String request, String... headers) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(port))) {
            String host = String.join("", headers).contains("Host:") ? "" : "Host: localhost:" + port + "\r\n";
            String lines = Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining());
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + host + lines + "Connection: close\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            String[] parts =
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
            return new Response(
                    Integer.parseInt(parts[0].substring(9, 12)), parts[0].toLowerCase(Locale.ROOT), parts[1]);
        }
    }

    @Test
    void cphSubmitGetsTheBundleOnceAndNoPageDoes() throws IOException {
        on("codeforces:c++17", "https://codeforces.com/contest/4/problem/A?locale=en");
        try (Cli.Running submit = cli.start("submit", "A", "--browser", "--port", "0")) {
            Cli.await(() -> submit.soFar().matches("(?s).*on port \\d+\\..*"));
            String port = submit.soFar().replaceAll("(?s).*on port (\\d+).*", "$1");
            assertThat(List.of(
                            ask(port, "GET /getSubmit"),
                            ask(port, "GET /getSubmit", "cph-submit: true", "Origin: https://example.com"),
                            ask(port, "OPTIONS /getSubmit", "Origin: https://codeforces.com"),
                            ask(port, "GET /getSubmit", "cph-submit: true", "Host: example.com:" + port)))
                    .allMatch(response ->
                            response.status() == 403 && !response.head().contains("access-control"));
            Fields sent = Json.parse(
                    ask(port, "GET /getSubmit", "cph-submit: true", "Origin: moz-extension://abc")
                            .body(),
                    "");
            assertThat(List.of("empty", "languageId", "url", "problemName").stream()
                            .map(sent::requiredText))
                    .containsExactly("false", "54", "https://codeforces.com/contest/4/problem/A", "A. Three");
            assertThat(sent.requiredText("sourceCode"))
                    .startsWith("#define K")
                    .isEqualTo(cli.read("submit/A/Main.cpp"));
            submit.finish().exits(0).says("Handed to cph-submit");
            assertThatThrownBy(() -> ask(port, "GET /getSubmit", "cph-submit: true"))
                    .isInstanceOf(IOException.class);
        }
    }

    @Test
    void submitterGetsItFromTheJudgesOwnPageAlone() throws IOException {
        on("luogu", "https://www.luogu.com.cn/problem/P1001?contestId=7");
        try (Cli.Running submit = cli.start("submit", "A", "--browser")) {
            Cli.await(() -> cli.folder.resolve("opened").toFile().length() > 0);
            Matcher opened = Pattern.compile(
                            "https://www.luogu.com.cn/problem/P1001\\?contestId=7#submitter=(\\d+):(\\w{32})\n")
                    .matcher(cli.read("opened"));
            assertThat(opened.matches()).isTrue();
            String port = opened.group(1);
            String job = " /job/" + opened.group(2);
            String own = "Origin: https://www.luogu.com.cn";
            assertThat(ask(port, "GET" + job, "Origin: https://www.luogu.com").status())
                    .isEqualTo(403);
            assertThat(ask(port, "GET /job/0", own).status()).isEqualTo(404);
            assertThat(ask(port, "OPTIONS" + job, own).head())
                    .contains("allow-private-network: true", "allow-origin: https://www.luogu.com.cn");
            Fields sent = Json.parse(ask(port, "GET" + job, own).body(), "");
            assertThat(List.of("site", "language", "source").stream().map(sent::requiredText))
                    .containsExactly("luogu", "C++14", cli.read("submit/A/Main.cpp"));
            submit.finish().exits(0);
        }
    }

    @Test
    void nothingIsOfferedThatShouldNotBe() {
        on("poj", "http://poj.org/problem?id=1000");
        cli.run("submit", "A", "--browser").exits(2).says("the judge is poj");
        on("codeforces", "https://vjudge.net/problem/CodeForces-4A");
        cli.run("submit", "A", "--browser").exits(2).says("own page");
        on("cses", "https://cses.fi/problemset/task/1068");
        cli.run("submit", "A", "--browser", "--port", "0", "--wait", "200ms")
                .exits(2)
                .says("nothing was sent");
        assertThat(cli.run("submit", "A").exits(0).all()).doesNotContain("Waiting");
        cli.write("testdata/A/1.out", "4");
        assertThat(cli.run("submit", "A", "--browser").exits(1).all()).doesNotContain("Waiting");
    }
}
