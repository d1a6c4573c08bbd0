package primejudge.stress.worker;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;

/**
 * The main class of the worker JVM. It exits on anything that it cannot run exactly as a separate JVM would, and the
 * case is then run in a real process.
 */
public final class WorkerMain {
    private static final DataOutputStream REPLIES =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));

    private WorkerMain() {}

    public static void main(String[] unused) {
        Thread orphanGuard = new Thread(() -> {
            ProcessHandle.current().parent().ifPresent(judge -> judge.onExit().join());
            giveUp();
        });
        orphanGuard.setDaemon(true);
        orphanGuard.start();
        DataInputStream requests = new DataInputStream(System.in);
        SharedState initialState = SharedState.capture();
        try {
            send(new Reply(false, 0, "ready"));
            while (true) {
                Request request = Request.readFrom(requests);
                initialState.restore();
                send(run(request));
            }
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            giveUp();
        }
    }

    /**
     * Reports that the program always needs a real process, and exits. The reason is printed after the program's name.
     */
    static void decline(String reason) {
        try {
            send(new Reply(true, 0, reason));
        } catch (IOException judgeGone) {
            // The harness has exited.
        }
        giveUp();
    }

    static void giveUp() {
        Runtime.getRuntime().halt(1);
    }

    private static Reply run(Request request) throws IOException, InterruptedException {
        if (!request.replay().isEmpty()) {
            System.setProperty("primejudge.choices.replay", request.replay());
        }
        if (!request.record().isEmpty()) {
            System.setProperty("primejudge.choices.record", request.record());
        }
        try (FileInputStream in = new FileInputStream(request.input());
                FileOutputStream out = new FileOutputStream(request.output())) {
            Hooks.currentRun = new Run(request, in, out);
            return Hooks.currentRun.execute();
        }
    }

    private static synchronized void send(Reply reply) throws IOException {
        reply.writeTo(REPLIES);
    }
}
