package primejudge.stress.worker;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;

/** The warm JVM. On anything that it cannot do as a JVM of the program's own would, it ends, and a real process decides. */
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

    /** For a program that will always need a real process. The reason follows its name in a sentence. */
    static void decline(String reason) {
        try {
            send(new Reply(true, 0, reason));
        } catch (IOException judgeGone) {
            // Nobody is left to tell.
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
