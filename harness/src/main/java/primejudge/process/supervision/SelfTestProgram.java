package primejudge.process.supervision;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import primejudge.support.system.Host;

/**
 * The programs that {@link SelfTest} runs. They are in Java, as no other compiler may be installed. Each ends by
 * itself.
 */
final class SelfTestProgram {
    static final int ALLOCATED_MB = 192;
    static final int SPIN_MILLIS = 300;
    static final int EXIT_STATUS = 7;

    private static final long MAX_SPIN_NANOS = 20_000_000_000L;
    private static final int LINGER_MILLIS = 100;

    private SelfTestProgram() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        switch (arguments[0]) {
            case "work" -> work();
            case "parent" -> parent(arguments[1]);
            default -> Thread.sleep(60_000);
        }
    }

    static List<String> command(String... arguments) {
        List<String> command = new ArrayList<>(List.of("-Xmx400m", "-Xmn8m", SelfTestProgram.class.getName()));
        command.addAll(List.of(arguments));
        return Host.harnessJvmCommand(command);
    }

    /** Copies its input to its output, allocates memory and uses CPU time. */
    private static void work() throws IOException, InterruptedException {
        System.in.transferTo(System.out);
        System.out.flush();
        byte[] memory = new byte[ALLOCATED_MB << 20];
        Arrays.fill(memory, (byte) EXIT_STATUS);
        long start = System.nanoTime();
        long before = ownCpuMillis();
        while (System.nanoTime() - start < MAX_SPIN_NANOS
                && (before == 0 ? (System.nanoTime() - start) / 1_000_000 : ownCpuMillis() - before) < SPIN_MILLIS) {
            Arrays.fill(memory, 0, 1 << 20, (byte) EXIT_STATUS);
        }
        Thread.sleep(LINGER_MILLIS);
        System.exit(memory[memory.length - 1]);
    }

    /** Leaves a child running, prints its argument to standard error, and echoes one input byte and the child's pid. */
    private static void parent(String text) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(command("sleep"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        System.err.print(text);
        System.out.print((char) System.in.read() + "" + child.pid());
        System.out.flush();
        Thread.sleep(LINGER_MILLIS);
    }

    /** Returns 0 if the system does not report it. */
    private static long ownCpuMillis() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toMillis();
    }
}
