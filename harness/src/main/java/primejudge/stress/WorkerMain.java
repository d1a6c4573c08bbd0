package primejudge.stress;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The warm JVM. It answers each request with an exit status; on anything unusual it ends, and a real process decides. */
public final class WorkerMain {
    private static final int UNUSUAL = 3;

    private WorkerMain() {}

    public static void main(String[] arguments) {
        Thread orphanGuard = new Thread(() -> {
            ProcessHandle.current().parent().ifPresent(judge -> judge.onExit().join());
            giveUp();
        });
        orphanGuard.setDaemon(true);
        orphanGuard.start();
        DataInputStream requests = new DataInputStream(System.in);
        DataOutputStream replies = new DataOutputStream(System.out);
        try {
            while (true) {
                List<String> request = new ArrayList<>();
                for (int words = requests.readInt(); words > 0; words--) {
                    request.add(requests.readUTF());
                }
                replies.writeInt(run(request, Long.parseLong(arguments[0])));
                replies.flush();
            }
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            giveUp();
        }
    }

    /** The request is the classes, the input, the output, the two files of choices, and the arguments. */
    private static int run(List<String> request, long stackBytes) throws IOException, InterruptedException {
        setProperty("primejudge.choices.replay", request.get(3));
        setProperty("primejudge.choices.record", request.get(4));
        try (FileInputStream in = new FileInputStream(request.get(1));
                FileOutputStream out = new FileOutputStream(request.get(2))) {
            Hooks.Run run = new Hooks.Run(in, out);
            Hooks.current = run;
            System.setIn(new BufferedInputStream(in));
            System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
            System.setErr(new PrintStream(OutputStream.nullOutputStream()));
            Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> giveUpUnlessExited(run));
            Set<Thread> before = liveThreads();
            Thread main = new Thread(null, () -> callMain(request, run), "main", stackBytes);
            main.start();
            // A program ends with its last thread, which may have been started by one that has ended already.
            for (Set<Thread> own = Set.of(main); !own.isEmpty(); ) {
                for (Thread thread : own) {
                    thread.join(20);
                }
                Set<Thread> left = liveThreads();
                left.removeAll(before);
                if (run.status.isDone() && own.equals(left)) {
                    giveUp();
                }
                own = left;
            }
            return run.status.getNow(0);
        }
    }

    private static void callMain(List<String> request, Hooks.Run run) {
        try {
            Object arguments = request.subList(5, request.size()).toArray(new String[0]);
            new FreshLoader(Path.of(request.get(0)))
                    .loadClass("Main")
                    .getMethod("main", String[].class)
                    .invoke(null, arguments);
        } catch (ReflectiveOperationException e) {
            giveUpUnlessExited(run);
        }
    }

    private static Set<Thread> liveThreads() {
        Thread[] threads = new Thread[2 * Thread.activeCount() + 8];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .filter(thread -> !thread.isDaemon())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static void setProperty(String name, String value) {
        if (value.isEmpty()) {
            System.clearProperty(name);
        } else {
            System.setProperty(name, value);
        }
    }

    private static void giveUpUnlessExited(Hooks.Run run) {
        if (!run.status.isDone()) {
            giveUp();
        }
    }

    private static void giveUp() {
        Runtime.getRuntime().halt(UNUSUAL);
    }
}
