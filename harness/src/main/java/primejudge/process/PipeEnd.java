package primejudge.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** One end of a native pipe, as a stream. */
public interface PipeEnd extends AutoCloseable {
    /** Returns the number of bytes read, or 0 at the end of the stream. */
    int read(byte[] bytes, int limit) throws IOException;

    void write(byte[] bytes) throws IOException;

    @Override
    void close();

    default InputStream asInput() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                byte[] target = offset == 0 ? bytes : new byte[length];
                int count = PipeEnd.this.read(target, length);
                System.arraycopy(target, 0, bytes, offset, count);
                return count == 0 && length > 0 ? -1 : count;
            }

            @Override
            public void close() {
                PipeEnd.this.close();
            }
        };
    }

    default OutputStream asOutput() {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                PipeEnd.this.write(new byte[] {(byte) value});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                PipeEnd.this.write(Arrays.copyOfRange(bytes, offset, offset + length));
            }

            @Override
            public void close() {
                PipeEnd.this.close();
            }
        };
    }
}
