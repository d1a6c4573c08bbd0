package primejudge.process.posix;

import java.io.IOException;
import java.util.Arrays;
import primejudge.process.PipeEnd;

/** A file descriptor for one end of a native pipe or socket. */
public final class Descriptor implements PipeEnd {
    public record Pair(Descriptor reading, Descriptor writing) {
        public static Pair of(int[] ends) {
            return new Pair(new Descriptor(ends[0]), new Descriptor(ends[1]));
        }
    }

    private int number;

    public Descriptor(int number) {
        this.number = number;
    }

    /** Returns -1 once closed, which poll(2) ignores. */
    synchronized int number() {
        return number;
    }

    @Override
    public int read(byte[] bytes, int limit) throws IOException {
        long count;
        do {
            count = Libc.read(number(), bytes, limit);
        } while (Libc.interrupted(count));
        Libc.check(count, "read");
        return (int) count;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        for (byte[] rest = bytes; rest.length > 0; ) {
            long count = Libc.write(number(), rest, rest.length);
            if (!Libc.interrupted(count)) {
                Libc.check(count, "write");
                rest = Arrays.copyOfRange(rest, (int) count, rest.length);
            }
        }
    }

    @Override
    public synchronized void close() {
        if (number >= 0) {
            Libc.close(number);
            number = -1;
        }
    }
}
