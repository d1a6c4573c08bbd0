package primejudge.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import primejudge.process.ChildProcess;

/** Copies one direction of an interaction. What the receiver no longer reads is dropped, so the sender never blocks. */
final class PipeRelay {
    private static final long GRACE_MILLIS = 300;

    private final CountDownLatch ended = new CountDownLatch(1);
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicLong messages = new AtomicLong();
    private final long graceMillis;
    private final Thread thread;
    private volatile OptionalLong endedAt = OptionalLong.empty();

    /** Starts copying. With {@code hidesClosing}, the receiver sees end of input only once the sender has exited. */
    PipeRelay(ChildProcess sender, ChildProcess receiver, Transcript transcript, String speaker, boolean hidesClosing) {
        graceMillis = hidesClosing ? Long.MAX_VALUE : GRACE_MILLIS;
        thread = new Thread(() -> relay(sender, receiver, transcript, speaker), "pipe relay");
        thread.setDaemon(true);
        thread.start();
    }

    void senderEnded() {
        endedAt = OptionalLong.of(System.nanoTime());
        ended.countDown();
    }

    OptionalLong senderEndedAt() {
        return endedAt;
    }

    long bytes() {
        return bytes.get();
    }

    long messages() {
        return messages.get();
    }

    /** Waits for the remaining output to be recorded. Call it after both sides have ended. */
    void finish() {
        try {
            thread.join(2000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void relay(ChildProcess sender, ChildProcess receiver, Transcript transcript, String speaker) {
        byte[] chunk = new byte[8192];
        try (InputStream from = sender.output();
                OutputStream to = receiver.input()) {
            boolean receiverReads = true;
            for (int count = from.read(chunk); count >= 0; count = from.read(chunk)) {
                bytes.addAndGet(count);
                messages.incrementAndGet();
                transcript.record(speaker, chunk, count);
                receiverReads = receiverReads && tryWrite(to, chunk, count);
            }
            // Close the receiver's input only after the sender's end is recorded, so that who ended first is not a
            // race.
            ended.await(graceMillis, TimeUnit.MILLISECONDS);
        } catch (IOException | InterruptedException closed) {
            // The interaction is over either way.
        }
    }

    private static boolean tryWrite(OutputStream to, byte[] chunk, int count) {
        try {
            to.write(chunk, 0, count);
            to.flush();
            return true;
        } catch (IOException receiverEnded) {
            return false;
        }
    }
}
