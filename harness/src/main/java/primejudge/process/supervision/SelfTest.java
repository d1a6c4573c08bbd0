package primejudge.process.supervision;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import primejudge.process.LaunchRequest;
import primejudge.process.ResourceLimits;
import primejudge.process.Spawner;
import primejudge.process.Termination;
import primejudge.support.UserError;
import primejudge.support.text.Quantities;

/** Tests a spawner on programs whose CPU time, memory and exit status are known. */
public final class SelfTest {
    static final String PASSED = "ok      ";
    static final String FAILED = "FAILED  ";
    static final String CPU_TIME = "CPU time";
    static final String END = "end of the self-test";

    private static final String TEXT_NEEDING_QUOTES = "a \"b\" c\\ %d& ";
    private static final long MAX_JVM_OVERHEAD_MB = 150;
    private static final ResourceLimits LIMITS = new ResourceLimits(3_600_000, 0, 60_000, 1L << 50, 0, Quantities.MB);

    private final Spawner spawner;
    private final Path folder;
    private final List<String> lines = new ArrayList<>();

    private SelfTest(Spawner spawner, Path folder) {
        this.spawner = spawner;
        this.folder = folder;
    }

    /**
     * Runs in a separate JVM, so that a crash in native code ends only the self-test. The working directory is empty.
     */
    public static void main(String[] arguments) {
        try {
            run(Spawners.nativeSpawner(), Path.of("").toAbsolutePath()).forEach(System.out::println);
        } catch (IOException | RuntimeException | Error e) {
            System.out.println(FAILED + "start: " + UserError.reason(e));
        }
        System.out.println(END);
        System.exit(0);
    }

    /** Returns one result line for each check. */
    public static List<String> run(Spawner spawner, Path folder) throws IOException {
        SelfTest test = new SelfTest(spawner, folder);
        test.checkMeasurements();
        test.checkPipesAndChildren();
        return test.lines;
    }

    private void checkMeasurements() throws IOException {
        Path input = Files.writeString(folder.resolve("input"), TEXT_NEEDING_QUOTES);
        Path output = folder.resolve("output");
        Supervisor supervisor = new Supervisor(
                new LaunchRequest(
                        SelfTestProgram.command("work"),
                        Map.of(),
                        folder,
                        Optional.of(input),
                        Optional.of(output),
                        LIMITS),
                spawner);
        Termination termination = supervisor.await(new Supervisor.RunContext() {});
        check(
                "exit status",
                termination.exitCode() == SelfTestProgram.EXIT_STATUS && termination.signal() == 0,
                termination.describe() + ", for " + SelfTestProgram.EXIT_STATUS);
        check(
                "files",
                Files.exists(output) && Files.readString(output).equals(TEXT_NEEDING_QUOTES),
                "input copied to output");

        long peak = termination.usage().peakKb().orElse(0) / 1024;
        check(
                "peak memory",
                peak >= SelfTestProgram.ALLOCATED_MB && peak <= SelfTestProgram.ALLOCATED_MB + MAX_JVM_OVERHEAD_MB,
                peak + " MB, for a JVM that holds " + SelfTestProgram.ALLOCATED_MB);

        // Limits are enforced by samples, so these must agree with the final value. Clocks may tick only every 16 ms.
        long cpu = termination.usage().cpuMillis().orElse(0);
        long sampled = supervisor.cpuMillis();
        long maxCpu = termination.usage().wallMillis() * Runtime.getRuntime().availableProcessors() + 100;
        check(
                CPU_TIME,
                cpu >= SelfTestProgram.SPIN_MILLIS - 32 && cpu <= maxCpu && sampled >= cpu / 4 && sampled <= cpu + 100,
                cpu + " ms, and " + sampled + " by samples, for at least " + SelfTestProgram.SPIN_MILLIS);
    }

    private void checkPipesAndChildren() throws IOException {
        Supervisor supervisor = new Supervisor(
                new LaunchRequest(
                        SelfTestProgram.command("parent", TEXT_NEEDING_QUOTES),
                        Map.of(),
                        folder,
                        Optional.empty(),
                        Optional.empty(),
                        LIMITS),
                spawner);
        try (OutputStream input = supervisor.child().input()) {
            input.write('?');
        }
        Termination termination = supervisor.await(new Supervisor.RunContext() {});
        String reply;
        try (InputStream output = supervisor.child().output()) {
            reply = new String(output.readAllBytes(), StandardCharsets.UTF_8);
        }
        boolean answered = reply.matches("\\?\\d{1,18}");
        check(
                "pipes",
                answered
                        && termination.succeeded()
                        && termination.standardError().endsWith(TEXT_NEEDING_QUOTES),
                "an argument, a reply and standard error");
        long peak = termination.usage().peakKb().orElse(0) / 1024;
        check("small peak", peak > 0 && peak < SelfTestProgram.ALLOCATED_MB, peak + " MB, for two idle JVMs");
        check("children", answered && awaitExit(Long.parseLong(reply.substring(1))), "an orphan is ended with the run");
    }

    /** Waits for the process to end. A zombie counts as ended, and is recognised by having no command. */
    private static boolean awaitExit(long pid) {
        for (int polls = 0; polls < 200; polls++) {
            if (ProcessHandle.of(pid)
                    .filter(ProcessHandle::isAlive)
                    .flatMap(process -> process.info().command())
                    .isEmpty()) {
                return true;
            }
            LockSupport.parkNanos(10_000_000);
        }
        ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly);
        return false;
    }

    private void check(String what, boolean passed, String detail) {
        lines.add((passed ? PASSED : FAILED) + what + ": " + detail);
    }
}
