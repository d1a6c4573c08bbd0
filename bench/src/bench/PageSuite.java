package bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** From a save to the verdict in the page's document, in a real browser. */
final class PageSuite {
    private static final int SAVES = 15;
    private static final long PAUSE_MILLIS = 400;

    private PageSuite() {}

    static void run() throws IOException, InterruptedException {
        String judge = Path.of("judge").toAbsolutePath().toString();
        Path workspace = Timing.WORK.resolve("contest");
        Timing.process(judge, "init", workspace.toString());
        Timing.write("contest/problems/A/problem.json", "{}");
        Timing.write("contest/testdata/A/1.in", "1\n");
        Timing.write("contest/testdata/A/1.out", "2\n");
        save(true);
        List<String> empty = List.of(Timing.emptyJava());
        List<String> unshared = new ArrayList<>(empty);
        unshared.add(1, "-Xshare:off");
        Process ui = new ProcessBuilder(judge, "ui", "--no-open", "--port", "0", "--listen-port", "0")
                .directory(workspace.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (Chromium page = new Chromium(ui.inputReader().readLine())) {
            AtomicBoolean right = new AtomicBoolean(true);
            List<Timing.Run> runs = Timing.race(
                    SAVES,
                    () -> saveAndAwait(page, !right.getAndSet(!right.get())),
                    () -> afterAPause(unshared),
                    () -> afterAPause(empty));
            Timing.heading("Empty Java program");
            Timing.row(
                    "from save to the verdict on the page; `-Xshare:off` for the empty program",
                    runs.get(0),
                    runs.get(1),
                    0);
            Timing.row("the same; the class-data archive for the empty program", runs.get(0), runs.get(2), 0);
        } finally {
            ui.destroy();
        }
    }

    /** Right and wrong programs take turns, so that the verdict that is awaited cannot be the last one. */
    private static Timing.Run saveAndAwait(Chromium page, boolean right) throws IOException, InterruptedException {
        page.evaluate("void (window.shown = new Promise(done => { const watcher = new MutationObserver(() => {"
                + " if (document.querySelector('.verdict abbr').textContent === '" + (right ? "AC" : "WA")
                + "') { watcher.disconnect(); done(); } });"
                + " watcher.observe(document.body, {subtree: true, childList: true, characterData: true}); }))");
        Thread.sleep(PAUSE_MILLIS);
        long start = System.nanoTime();
        save(right);
        page.evaluate("window.shown");
        return new Timing.Run((System.nanoTime() - start) / 1e6, "");
    }

    /** The browser must have finished drawing, or it would slow the peer. */
    private static Timing.Run afterAPause(List<String> command) throws IOException, InterruptedException {
        Thread.sleep(PAUSE_MILLIS);
        return Timing.process(command.toArray(String[]::new));
    }

    private static void save(boolean right) throws IOException {
        Timing.write(
                "contest/problems/A/Main.java",
                "public class Main { public static void main(String[] args) throws Exception {"
                        + " System.out.println(System.in.read() - " + (right ? 47 : 46) + "); } }\n// "
                        + System.nanoTime());
    }
}
