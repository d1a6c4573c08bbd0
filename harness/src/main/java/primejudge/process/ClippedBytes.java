package primejudge.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import primejudge.support.text.Printable;

/** Keeps the start and the end of a stream of any length. */
public final class ClippedBytes {
    /** Enough for the 1,024 frames of a stack overflow, so that the line that names it survives. */
    private static final int KEPT_BYTES = 128 << 10;

    private final ByteArrayOutputStream head = new ByteArrayOutputStream();
    private byte[] tail = new byte[0];
    private int tailLength;
    private long dropped;

    /** Appends at most 64 KB at a time. */
    public synchronized void append(byte[] bytes, int count) {
        if (head.size() < KEPT_BYTES) {
            head.write(bytes, 0, count);
            return;
        }
        if (tail.length == 0) {
            tail = Arrays.copyOf(tail, 4 * KEPT_BYTES);
        }
        if (tailLength + count > tail.length) {
            System.arraycopy(tail, tailLength - KEPT_BYTES, tail, 0, KEPT_BYTES);
            dropped += tailLength - KEPT_BYTES;
            tailLength = KEPT_BYTES;
        }
        System.arraycopy(bytes, 0, tail, tailLength, count);
        tailLength += count;
    }

    /** Starts a thread that reads the stream to its end and closes it. */
    public Thread drain(InputStream stream) {
        Thread reader = new Thread(
                () -> {
                    byte[] chunk = new byte[8192];
                    try (stream) {
                        for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
                            append(chunk, count);
                        }
                    } catch (IOException closed) {
                        // What was read so far is all there is.
                    }
                },
                "stderr-reader");
        reader.setDaemon(true);
        reader.start();
        return reader;
    }

    public OutputStream asStream() {
        return new OutputStream() {
            @Override
            public void write(int value) {
                append(new byte[] {(byte) value}, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                for (int done = 0; done < length; done += KEPT_BYTES / 2) {
                    int count = Math.min(KEPT_BYTES / 2, length - done);
                    append(Arrays.copyOfRange(bytes, offset + done, offset + done + count), count);
                }
            }
        };
    }

    public synchronized String text() {
        if (head.size() == 0) {
            return "";
        }
        String gap = dropped == 0 ? "" : "\n[" + dropped + " bytes left out]\n";
        return (Printable.decode(head.toByteArray(), 0, head.size()) + gap + Printable.decode(tail, 0, tailLength))
                .replace("\r\n", "\n");
    }
}
