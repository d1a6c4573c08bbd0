package primejudge.check;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import primejudge.support.files.Retry;

/** Reads a file byte by byte in constant memory, tracking the offset and the line. */
final class ByteCursor implements AutoCloseable {
    static final int END = -1;

    private final InputStream in;
    private final byte[] buffer;
    private int index;
    private int limit;
    private long bufferOffset;
    private long line = 1;

    ByteCursor(Path file) throws IOException {
        buffer = new byte[(int) Math.min(1 << 16, file.toFile().length() + 1)];
        in = Retry.whileLocked(() -> new FileInputStream(file.toFile()));
    }

    static boolean isSpace(int value) {
        return value == ' ' || (value >= '\t' && value <= '\r');
    }

    static boolean isWord(int value) {
        return value != END && !isSpace(value);
    }

    /** Whether the two files hold the same bytes. Compares whole buffers, and leaves both cursors unusable. */
    boolean sameBytes(ByteCursor other) throws IOException {
        while (peek() != END && other.peek() != END) {
            int count = Math.min(limit - index, other.limit - other.index);
            if (!Arrays.equals(buffer, index, index + count, other.buffer, other.index, other.index + count)) {
                return false;
            }
            index += count;
            other.index += count;
        }
        return peek() == other.peek();
    }

    int peek() throws IOException {
        return index < limit || refill() ? buffer[index] & 0xFF : END;
    }

    /** Moves past the current byte. Call it only after a {@link #peek} that did not return END. */
    void advance() {
        if (buffer[index++] == '\n') {
            line++;
        }
    }

    void skipSpace() throws IOException {
        while (isSpace(peek())) {
            advance();
        }
    }

    long line() {
        return line;
    }

    FilePosition position() {
        return new FilePosition(bufferOffset + index, line);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean refill() throws IOException {
        bufferOffset += limit;
        index = 0;
        limit = Math.max(0, in.read(buffer));
        return limit > 0;
    }
}
