package primejudge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.support.files.SafeFiles;
import primejudge.support.settings.Json;
import primejudge.support.system.Host;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

/** The commands of one contest, in a new workspace. */
class ContestIT {
    private static final String SENT = """
            {"name": "两数", "url": "%s", "timeLimit": 9000, "memoryLimit": 128, "tests": [{"input": "1 2\\n", "output": "3\\n"}]}""";

    private Cli cli;

    @BeforeEach
    void makeWorkspace(@TempDir Path folder) {
        cli = new Cli(folder);
        cli.run("init").exits(0);
    }

    @Test
    void fromANewProblemToTheSubmitPage() {

        cli.run("new", "A", "--for", "poj").exits(0);
        cli.feed("1 2\n---\n3\n", "add", "A").exits(0).says("custom-1.in");
        cli.run("submit", "A").exits(1).says("WA ", "--force");
        String solved = cli.read("problems/A/Main.java")
                .replace("FastWriter out) {", "FastWriter out) { out.println(Primality.nextPrime(in.nextInt() + 1));");
        cli.write("problems/A/Main.java", solved);
        cli.run("new", "A").exits(2);
        cli.run("new", "../B").exits(2);
        cli.run("init").exits(0);
        assertThat(cli.read("problems/A/Main.java")).isEqualTo(solved);
        // From here on, by a copy of the jar with nothing beside it.
        cli.useJar(Host.java());
        cli.launcher.set(
                cli.launcher.size() - 1,
                SafeFiles.copy(Cli.JAR, cli.folder.resolve("copy.jar")).toString());
        cli.writeScript("bin/pbcopy", "cat > clipboard");
        cli.usePath("bin");
        cli.run("submit", "A").exits(0).says("(copied)", "Language: Java");
        assertThat(cli.read("clipboard"))
                .isEqualTo(cli.read("submit/A/Main.java"))
                .contains("public class Main");
        cli.feed("3\n", "run", "A").exits(0).says("5");
    }

    @Test
    void templates() {
        cli.run("template").exits(0).says("PrimeCount", "Range:", "Cost:");
        assertThat(cli.run("template", "Primality", "FastReader").exits(0).out())
                .contains("class BailliePsw")
                .doesNotContain("import ", "class Ecm");
        cli.run("template", "Primalty").exits(2).says("Did you mean Primality?");
        assertThat(Json.parse(cli.run("template", "Roots", "--snippets").out(), "")
                        .object("Roots")
                        .texts("body"))
                .contains("    static final class Bounds {");
        cli.run("template", "Roots", "--notebook").exits(0).says("Contents", ">Bounds</h3>", ">Roots</h3>");
        cli.write("Main.java", Programs.java("System.out.println(Roots.sqrt(Gcd.euclid(32, 48)));"));
        cli.run("template", "Roots", "--into", "Main.java")
                .exits(0)
                .says("Added to Main.java: Roots, Bounds", "Kept the old Main.java as .removed/1/Main.java");
        cli.run("template", "Gcd", "--into", "Main.java").exits(0).says("Added to Main.java: Gcd");
        cli.run("template", "Gcd", "--into", "Main.java").exits(0).says("has it all already");
        cli.feed("", "run", "Main.java").exits(0).says("4");
        cli.run("template", "Gcd", "--into", "Absent.java").exits(2).says("Absent.java");
        cli.run("template", "Gcd", "--into", "a.cpp").exits(2).says("a.cpp", "not a .java file");
        cli.run("template", "Gcd", "--into", "Main.java", "--copy").exits(2).says("--into goes with none");
    }

    @Test
    void listening() throws Exception {
        try (Cli.Running listener = cli.start("listen", "--port", "0")) {
            Cli.await(() -> listener.soFar().contains("Ctrl-C"));
            String port = listener.soFar().replaceAll("(?s).*on port (\\d+).*", "$1");
            String problem = SENT.formatted("https://codeforces.com/contest/4/problem/A");
            assertThat(post(port, "https://example.com", problem)).isEqualTo(403);
            assertThat(post(port, "moz-extension://abc", "{")).isEqualTo(400);
            assertThat(post(port, "chrome-extension://abc", problem)).isEqualTo(200);
            Cli.await(() -> listener.soFar().contains("1 sample"));
            cli.write("problems/codeforces-4-A/Main.java", Programs.java(Programs.SUM));
            post(port, "chrome-extension://abc", problem);
            post(port, "chrome-extension://abc", SENT.formatted("http://x/../..\\\\..%2f/last"));
            Cli.await(() -> listener.soFar().contains("last" + File.separator));
            cli.run("test", "codeforces-4-A").exits(0).says("9 s, 128 MB", "1 of 1 case");
            cli.run("listen", "--port", port).exits(2).says("port " + port);
        }
    }

    @Test
    void watchingPutsFailedCasesFirst() throws IOException {
        Programs.withCase(cli.folder);
        cli.write("cases/2.in", "2 2\n");
        cli.write("cases/2.out", "4\n");
        cli.write("Sum.java", Programs.java("System.out.println(3);"));
        try (Cli.Running watcher = cli.start("test", "--watch", "--source", "Sum.java", "--tests", "cases")) {
            Cli.await(() -> watcher.soFar().contains("WA Sum"));
            Files.move(
                    cli.write("draft", Programs.java(Programs.SUM)),
                    cli.folder.resolve("Sum.java"),
                    StandardCopyOption.ATOMIC_MOVE);
            Cli.await(() -> watcher.soFar().contains("AC Sum"));
            assertThat(watcher.soFar()).containsSubsequence("WA Sum", "AC  2 ", "AC  1 ");
        }
    }

    private static int post(String port, String origin, String body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/"))
                .header("Origin", origin)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
