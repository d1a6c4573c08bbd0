package primejudge.process.supervision;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import primejudge.support.system.Host;

/** The programs of a {@link SelfTest}. They are Java, since no other compiler need be there, and each stops by itself. */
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
        return Host.ownJava(command);
    }

    /** Copies its input, holds memory, and computes. */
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

    /** Leaves a child behind, says its argument on standard error, and answers its input with the child's id. */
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

    /** 0 where the system does not tell. */
    private static long ownCpuMillis() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toMillis();
    }
}
