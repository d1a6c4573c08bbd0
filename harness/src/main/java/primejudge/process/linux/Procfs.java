package primejudge.process.linux;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import primejudge.process.ChildProcess;
import primejudge.process.Environment;

/** Reads /proc. For a process that is gone, and on other systems, the results are 0 or empty. */
public final class Procfs {
    private static final long MILLIS_PER_TICK = 10;

    private Procfs() {}

    /** Returns the CPU time, including that of the children that the process has waited for. */
    static long cpuMillis(long pid) {
        String stat = read("/proc/" + pid + "/stat");
        // Skip the command name in parentheses, which may contain any character.
        List<String> fields = words(stat.substring(stat.lastIndexOf(')') + 1));
        if (fields.size() < 15) {
            return 0;
        }
        long ticks = 0;
        for (String time : fields.subList(11, 15)) {
            ticks += Long.parseLong(time);
        }
        return ticks * MILLIS_PER_TICK;
    }

    public static long residentKb(long pid) {
        return kilobytes(read("/proc/" + pid + "/status"), "\nVmRSS:");
    }

    /** Returns the proportional set size, which divides shared pages among their users. Slow for a large process. */
    public static long proportionalKb(long pid) {
        long share = kilobytes(read("/proc/" + pid + "/smaps_rollup"), "\nPss:");
        return share > 0 ? share : residentKb(pid);
    }

    static List<Integer> childrenOfThread(long pid, String thread) {
        List<Integer> children = new ArrayList<>();
        for (String child : words(read("/proc/" + pid + "/task/" + thread + "/children"))) {
            children.add(Integer.valueOf(child));
        }
        return children;
    }

    static List<Integer> children(long pid) {
        List<Integer> children = new ArrayList<>();
        for (String thread : threads(pid)) {
            children.addAll(childrenOfThread(pid, thread));
        }
        return children;
    }

    /** Returns the longest time that any one of its threads has waited for a CPU core. */
    public static long runQueueMillis(long pid) {
        long longest = 0;
        for (String thread : threads(pid)) {
            List<String> fields = words(read("/proc/" + pid + "/task/" + thread + "/schedstat"));
            longest = Math.max(longest, fields.size() < 2 ? 0 : Long.parseLong(fields.get(1)) / 1_000_000);
        }
        return longest;
    }

    /** Infers the activity from each thread's wait channel, the kernel function in which it sleeps. */
    public static ChildProcess.Activity activity(List<? extends Number> pids) {
        for (Number pid : pids) {
            for (String channel : waitChannels(pid.longValue())) {
                if (channel.contains("pipe") || channel.contains("poll") || channel.contains("select")) {
                    return ChildProcess.Activity.WAITING;
                }
            }
        }
        return WaitChannels.AVAILABLE ? ChildProcess.Activity.BUSY : ChildProcess.Activity.UNKNOWN;
    }

    /**
     * Whether the process has the same CPU time and file size limits as the harness. If so, it is not a judged process,
     * since those get limits that they cannot lift.
     */
    static boolean hasOurLimits(long pid) {
        return firstLimits(Long.toString(pid)).equals(firstLimits("self"));
    }

    /** Returns the first lines of the limits table: the header, CPU time and file size. */
    private static List<String> firstLimits(String process) {
        return read("/proc/" + process + "/limits").lines().limit(3).toList();
    }

    public static Optional<String> runId(long pid) {
        String variables = "\0" + read("/proc/" + pid + "/environ") + "\0";
        String key = "\0" + Environment.RUN_ID_VARIABLE + "=";
        int start = variables.indexOf(key) + key.length();
        return start < key.length()
                ? Optional.empty()
                : Optional.of(variables.substring(start, variables.indexOf('\0', start)));
    }

    /** Some kernels report 0 as every wait channel. This JVM always has sleeping threads, so it serves as the test. */
    private static final class WaitChannels {
        static final boolean AVAILABLE =
                waitChannels(ProcessHandle.current().pid()).stream().anyMatch(channel -> channel.length() > 1);
    }

    private static List<String> waitChannels(long pid) {
        return Stream.of(threads(pid))
                .map(thread -> read("/proc/" + pid + "/task/" + thread + "/wchan"))
                .toList();
    }

    private static long kilobytes(String table, String row) {
        int at = table.indexOf(row);
        return at < 0
                ? 0
                : Long.parseLong(table.substring(at + row.length(), table.indexOf("kB", at))
                        .strip());
    }

    static String[] threads(long pid) {
        String[] threads = new File("/proc/" + pid + "/task").list();
        return threads == null ? new String[0] : threads;
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    private static String read(String file) {
        try (InputStream in = new FileInputStream(file)) {
            StringBuilder text = new StringBuilder();
            byte[] chunk = new byte[2048];
            for (int count = in.read(chunk); count > 0; count = in.read(chunk)) {
                text.append(new String(chunk, 0, count, StandardCharsets.ISO_8859_1));
            }
            return text.toString();
        } catch (IOException gone) {
            return "";
        }
    }
}
