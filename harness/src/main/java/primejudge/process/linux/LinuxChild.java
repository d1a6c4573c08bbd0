package primejudge.process.linux;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import primejudge.process.Child;
import primejudge.process.ClippedBytes;

/** A process of {@link LinuxSpawner}. Its watcher sleeps in one poll on its end and on its standard error. */
final class LinuxChild implements Child {
    private static final long SYS_PIDFD_OPEN = 434;
    private static final int POLLIN = 1;

    private final int pid;
    private final int session;
    private final Sessions sessions;
    private final Descriptor input;
    private final Descriptor output;
    private final Descriptor errors;

    /** Readable when the process ends; closed from the start on kernels before 5.3. */
    private final Descriptor exitNotice;

    private final ClippedBytes errorText = new ClippedBytes();
    private byte[] chunk = new byte[256];
    private Optional<Reaped> reaped = Optional.empty();

    LinuxChild(int pid, int session, Sessions sessions, Descriptor input, Descriptor output, Descriptor errors) {
        this.pid = pid;
        this.session = session;
        this.sessions = sessions;
        this.input = input;
        this.output = output;
        this.errors = errors;
        exitNotice = new Descriptor((int) Libc.syscall(SYS_PIDFD_OPEN, pid, 0));
    }

    @Override
    public boolean await(int millis) throws IOException {
        readErrors(exitNotice.number() < 0 ? 1 : millis);
        reaped = Reaped.ifEnded(pid);
        return reaped.isPresent();
    }

    @Override
    public Sample sample() {
        List<Integer> tree = tree();
        long cpuMillis = 0;
        long residentKb = 0;
        for (int member : tree) {
            cpuMillis += Procfs.cpuMillis(member);
            residentKb += tree.size() == 1 ? Procfs.residentKb(member) : Procfs.proportionalKb(member);
        }
        return new Sample(cpuMillis, residentKb);
    }

    @Override
    public Activity activity() {
        return Procfs.activity(tree());
    }

    @Override
    public long starvedMillis() {
        return tree().stream().mapToLong(Procfs::runQueueMillis).max().orElse(0);
    }

    @Override
    public Exit finish() throws IOException {
        try (errors;
                exitNotice) {
            long orphanMicros;
            try {
                if (reaped.isEmpty()) {
                    Libc.kill(-session, Libc.SIGKILL);
                    Libc.kill(pid, Libc.SIGKILL);
                    reaped = Optional.of(Reaped.await(pid));
                }
            } finally {
                orphanMicros = sessions.close(session);
            }
            for (boolean more = errors.number() >= 0; more; ) {
                more = readErrors(0);
            }
            Reaped end = reaped.get();
            return new Exit(
                    end.exitCode(),
                    end.signal(),
                    OptionalLong.of((end.cpuMicros() + orphanMicros + 999) / 1000),
                    OptionalLong.of(end.peakKb()),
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

    private List<Integer> tree() {
        List<Integer> tree = sessions.members(session);
        if (!tree.contains(pid)) {
            tree.add(pid);
        }
        for (int i = 0; i < tree.size(); i++) {
            tree.addAll(Procfs.children(tree.get(i)));
        }
        return tree;
    }

    /** Waits for standard error or for the end, and says whether it read anything. */
    private boolean readErrors(int millis) throws IOException {
        // Two of struct pollfd: the descriptor, then what is asked in the low half and what happened in the high.
        int[] requests = {errors.number(), POLLIN, exitNotice.number(), POLLIN};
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
