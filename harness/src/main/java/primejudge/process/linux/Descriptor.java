package primejudge.process.linux;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** One end of a native pipe or socket. */
final class Descriptor implements AutoCloseable {
    record Pair(Descriptor reading, Descriptor writing) {}

    private int number;

    Descriptor(int number) {
        this.number = number;
    }

    static Pair pipe() throws IOException {
        int[] ends = new int[2];
        Libc.check(Libc.pipe2(ends, Libc.O_CLOEXEC), "pipe2");
        return new Pair(new Descriptor(ends[0]), new Descriptor(ends[1]));
    }

    /** Both ends read and write. */
    static Pair socket() throws IOException {
        int[] ends = new int[2];
        int unixDomain = 1;
        int stream = 1;
        Libc.check(Libc.socketpair(unixDomain, stream | Libc.O_CLOEXEC, 0, ends), "socketpair");
        return new Pair(new Descriptor(ends[0]), new Descriptor(ends[1]));
    }

    /** -1 once closed, which poll passes over. */
    synchronized int number() {
        return number;
    }

    /** 0 at the end. */
    int read(byte[] bytes, int limit) throws IOException {
        long count;
        do {
            count = Libc.read(number(), bytes, limit);
        } while (Libc.interrupted(count));
        Libc.check(count, "read");
        return (int) count;
    }

    void write(byte[] bytes) throws IOException {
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

    InputStream asInput() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                byte[] target = offset == 0 ? bytes : new byte[length];
                int count = Descriptor.this.read(target, length);
                System.arraycopy(target, 0, bytes, offset, count);
                return count == 0 && length > 0 ? -1 : count;
            }

            @Override
            public void close() {
                Descriptor.this.close();
            }
        };
    }

    OutputStream asOutput() {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                Descriptor.this.write(new byte[] {(byte) value});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                Descriptor.this.write(Arrays.copyOfRange(bytes, offset, offset + length));
            }

            @Override
            public void close() {
                Descriptor.this.close();
            }
        };
    }
}
