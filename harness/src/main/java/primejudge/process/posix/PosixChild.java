package primejudge.process.posix;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.OptionalLong;
import primejudge.process.ChildProcess;
import primejudge.process.ClippedBytes;

/** A process of a {@link PosixSpawner}. A single poll(2) call waits for both its exit and its standard error. */
final class PosixChild implements ChildProcess {
    private final ProcessTree tree;
    private final Descriptor input;
    private final Descriptor output;
    private final Descriptor errors;

    private final Descriptor exitDescriptor;

    private final ClippedBytes errorText = new ClippedBytes();
    private byte[] chunk = new byte[256];
    private Optional<WaitResult> reaped = Optional.empty();

    PosixChild(ProcessTree tree, Descriptor input, Descriptor output, Descriptor errors) {
        this.tree = tree;
        this.input = input;
        this.output = output;
        this.errors = errors;
        exitDescriptor = tree.exitDescriptor();
    }

    @Override
    public boolean await(int millis) throws IOException {
        readErrors(exitDescriptor.number() < 0 ? 1 : millis);
        reaped = WaitResult.ifEnded(tree.pid());
        return reaped.isPresent();
    }

    @Override
    public Sample sample() {
        return tree.sample();
    }

    @Override
    public Activity activity() {
        return tree.activity();
    }

    @Override
    public long starvedMillis() {
        return tree.starvedMillis();
    }

    @Override
    public Exit finish() throws IOException {
        try (errors;
                exitDescriptor) {
            long orphanMicros;
            try {
                if (reaped.isEmpty()) {
                    Libc.kill(-tree.session(), Libc.SIGKILL);
                    Libc.kill(tree.pid(), Libc.SIGKILL);
                    reaped = Optional.of(WaitResult.await(tree.pid()));
                }
            } finally {
                orphanMicros = tree.close();
            }
            for (boolean more = errors.number() >= 0; more; ) {
                more = readErrors(0);
            }
            WaitResult end = reaped.get();
            return new Exit(
                    end.exitCode(),
                    end.signal(),
                    OptionalLong.of((end.cpuMicros() + orphanMicros + 999) / 1000),
                    OptionalLong.of(tree.peakKb(end)),
                    errorText.text());
        }
    }

    @Override
    public OutputStream input() {
        return input.asOutput();
    }

    @Override
    public InputStream output() {
        return output.asInput();
    }

    /** Waits for standard error output or for the exit. Returns whether anything was read. */
    private boolean readErrors(int millis) throws IOException {
        // Two struct pollfd: the descriptor, then an int with "events" in its low half and "revents" in its high half.
        int[] requests = {errors.number(), Libc.POLLIN, exitDescriptor.number(), Libc.POLLIN};
        if (Libc.poll(requests, 2, millis) <= 0 || requests[1] >>> 16 == 0) {
            return false;
        }
        int count = errors.read(chunk, chunk.length);
        if (count == 0) {
            errors.close();
            return false;
        }
        errorText.append(chunk, count);
        if (count == chunk.length && count < 1 << 16) {
            chunk = new byte[count * 4];
        }
        return true;
    }
}
