package primejudge.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import primejudge.cli.Main;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.CurrentFolder;
import primejudge.support.path.PathNames;
import primejudge.support.system.Descendants;
import primejudge.support.system.Host;
import primejudge.support.system.WindowsCommand;
import primejudge.support.terminal.Terminal;

/**
 * Runs {@code judge} in a folder of the test's own. A command runs in this JVM, which is many times quicker, unless the
 * test has changed the launcher or the environment, or the command needs a process of its own.
 */
public final class Cli {
    public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    public static final boolean UNDER_WINE = System.getenv("WINECONFIGDIR") != null;
    public static final Path JAR = CHECKOUT.resolve("harness/target/primejudge.jar");

    public record Result(int status, String out, String err) {
        public String all() {
            return out + err;
        }

        /** Also checks that no stack trace or internal error reached the user. */
        public Result exits(int expected) {
            assertThat(status).as(all()).isEqualTo(expected);
            assertThat(all()).doesNotContain("internal error", "\tat primejudge.");
            return this;
        }

        public Result fitsTheScreen() {
            assertThat(out.lines()).allMatch(line -> line.length() <= 80);
            return this;
        }

        /** On Windows either slash will do. */
        public Result says(String... parts) {
            assertThat(PathNames.slashed(all()))
                    .contains(Stream.of(parts).map(PathNames::slashed).toArray(String[]::new));
            return this;
        }
    }

    private static final String LAUNCHER =
            CHECKOUT.resolve(Host.WINDOWS ? "judge.cmd" : "judge").toString();
    private static final Map<String, String> ENVIRONMENT = Map.of(
            Host.WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME",
            CHECKOUT.resolve("harness/target/test-cache").toString(),
            "JAVA_HOME",
            System.getProperty("java.home"));

    /** They hand their streams to a program, test the machine, or never end. */
    private static final Set<String> NEED_A_PROCESS = Set.of("run", "doctor", "listen", "ui");

    static {
        Locale.setDefault(Locale.ROOT);
        linkPython();
    }

    public final Path folder;
    private boolean needsProcess;
    public final Map<String, String> environment = new HashMap<>(ENVIRONMENT);

    /** What the arguments are appended to. */
    public final List<String> launcher = new ArrayList<>(List.of(LAUNCHER));

    public Cli(Path folder) {
        this.folder = folder;
    }

    /** Skips the test where a tool is missing, except under .ci/run, which installs them all. */
    public static void needs(String... tools) {
        for (String tool : tools) {
            needs(Host.which(tool).isPresent(), tool);
        }
    }

    public static void needs(boolean present, String what) {
        assertThat(present || System.getenv("PRIMEJUDGE_ALL_TOOLS") == null)
                .as(what + " is installed")
                .isTrue();
        Assumptions.assumeTrue(present, what + " is not installed");
    }

    /** Skips the rest of the test on Windows. */
    public static void needsUnix() {
        Assumptions.assumeFalse(Host.WINDOWS, "needs a shell, links or signals");
    }

    /** Skips the rest of the test under Wine, which tells no CPU time, and is slow to start a program. */
    public static void needsCpuTime() {
        Assumptions.assumeFalse(UNDER_WINE, "Wine tells no CPU time");
    }

    /** Another program in place of the command. */
    public Cli running(String program) {
        Cli other = in("");
        other.launcher.set(0, program);
        return other;
    }

    public Path link(String name, Path target) throws IOException {
        needsUnix();
        return Files.createSymbolicLink(folder.resolve(name), target);
    }

    /** Skips the test where a tool is missing that not even CI installs. */
    public static void wants(String tool) {
        Assumptions.assumeTrue(Host.which(tool).isPresent(), tool + " is not installed");
    }

    /** Headless, and kept from calling home. */
    public static List<String> chromiumFlags() {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync"));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        return flags;
    }

    /** The same command, run in a folder below. */
    public Cli in(String name) {
        Cli below = new Cli(folder.resolve(name));
        below.environment.putAll(environment);
        return below;
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path writeScript(String name, String body) {
        needsUnix();
        Path script = write(name, "#!/bin/sh\n" + body + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script;
    }

    /** Puts a folder of the test's own first on PATH. */
    public void usePath(String name) {
        environment.put("PATH", folder.resolve(name) + File.pathSeparator + System.getenv("PATH"));
    }

    public String read(String name) {
        return TextFiles.read(folder.resolve(name));
    }

    public Result run(String... arguments) {
        return feed("", arguments);
    }

    public Result feed(String input, String... arguments) {
        boolean isPlain =
                !needsProcess && !Host.WINDOWS && launcher.equals(List.of(LAUNCHER)) && environment.equals(ENVIRONMENT);
        return isPlain && !NEED_A_PROCESS.contains(arguments[0])
                ? inProcess(input, arguments)
                : inOwnProcess(input, arguments);
    }

    /** Starts the jar itself. The launcher would first spend seconds on a class archive for each new cache or JDK. */
    public void useJar(Path java) {
        launcher.clear();
        launcher.addAll(
                List.of(java.toString(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", JAR.toString()));
    }

    /** Chooses the way of measuring. The exact one is the default, and needs no process. */
    public void useRunner(String runner) {
        if (!runner.equals("exact")) {
            environment.put("PRIMEJUDGE_RUNNER", runner);
        }
    }

    /** Has every command go through the launcher, as a user's does. */
    public void useLauncher() {
        needsProcess = true;
    }

    private Result inProcess(String input, String... arguments) {
        StringBuilder out = new StringBuilder();
        StringBuilder err = new StringBuilder();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out::append, err::append);
        int status = CurrentFolder.runIn(SafeFiles.real(folder), () -> Main.execute(arguments, terminal));
        return new Result(status, out.toString(), err.toString());
    }

    /** The build puts this folder first on PATH. A version manager's shim would cost every Python test a fifth of a second. */
    private static void linkPython() {
        Path link = CHECKOUT.resolve("harness/target/test-tools/python3");
        if (Host.WINDOWS || Files.exists(link) || Host.which("python3").isEmpty()) {
            return;
        }
        try {
            Process python = new ProcessBuilder(
                            Host.which("python3").orElseThrow().toString(), "-c", "import sys; print(sys.executable)")
                    .start();
            String real = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            Files.createDirectories(link.getParent());
            Files.deleteIfExists(link);
            Files.createSymbolicLink(link, Path.of(real));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Result inOwnProcess(String input, String... arguments) {
        try (Running running = start(arguments)) {
            try (OutputStream in = running.process.getOutputStream()) {
                in.write(input.getBytes(StandardCharsets.UTF_8));
            }
            return running.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Running start(String... arguments) throws IOException {
        return new Running(
                Stream.concat(launcher.stream(), Stream.of(arguments)).toList());
    }

    /** Polls for up to two minutes. */
    public static void await(Supplier<Boolean> condition) {
        for (int polls = 0; !condition.get(); polls++) {
            assertThat(polls).as("waiting for the command").isLessThan(6000);
            LockSupport.parkNanos(20_000_000);
        }
    }

    /** A command that has been started, and is ended when closed. */
    public final class Running implements AutoCloseable {
        public final Process process;

        private final Path out = Files.createTempFile("judge", ".out");
        private final Path err = Files.createTempFile("judge", ".err");

        private Running(List<String> command) throws IOException {
            Map<String, String> variables = new HashMap<>(System.getenv());
            if (Host.WINDOWS) {
                variables
                        .keySet()
                        .removeIf(name -> environment.keySet().stream().anyMatch(name::equalsIgnoreCase));
            }
            variables.putAll(environment);
            ProcessBuilder builder = WindowsCommand.builder(command, variables)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());

            process = builder.start();
        }

        public String soFar() {
            return TextFiles.read(out) + TextFiles.read(err);
        }

        public Result finish() {
            Process ended = process.onExit().orTimeout(10, TimeUnit.MINUTES).join();
            return new Result(ended.exitValue(), TextFiles.read(out), TextFiles.read(err));
        }

        /** On Windows the process is cmd, and the JVM under it can only be killed; its jobs then end the rest. */
        public void stop() {
            List<ProcessHandle> all = Host.WINDOWS ? Descendants.of(process) : List.of();
            if (!all.isEmpty()) {
                process.children().forEach(ProcessHandle::destroy);
            }
            process.destroy();
            all.forEach(child -> child.onExit().join());
        }

        @Override
        public void close() throws IOException {
            stop();
            process.onExit().join();
            Folders.delete(out);
            Folders.delete(err);
        }
    }
}
