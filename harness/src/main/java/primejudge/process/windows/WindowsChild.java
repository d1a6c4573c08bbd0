package primejudge.process.windows;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.OptionalLong;
import java.util.function.Consumer;
import primejudge.process.ChildProcess;
import primejudge.process.ClippedBytes;

/** A process of {@link WindowsSpawner}. */
final class WindowsChild implements ChildProcess {
    private final Job job;
    private final JobUsage usage;
    private final Handle input;
    private final Handle output;
    private final Consumer<Job> onFinish;
    private final ClippedBytes errorText = new ClippedBytes();
    private final Thread errorReader;

    WindowsChild(Job job, Handle input, Handle output, Handle errors, Consumer<Job> onFinish) {
        this.job = job;
        this.input = input;
        this.output = output;
        this.onFinish = onFinish;
        usage = new JobUsage(job);
        usage.sample();
        errorReader = errorText.drain(errors.asInput());
    }

    @Override
    public boolean await(int millis) throws IOException {
        return job.awaitProgram(millis);
    }

    @Override
    public Sample sample() {
        return usage.sample();
    }

    @Override
    public Exit finish() throws IOException {
        try {
            usage.sample();
            job.kill();
            Sample last = usage.sample();
            errorReader.join(2000);
            return new Exit(
                    job.programStatus(), 0, last.cpuMillis(), OptionalLong.of(last.residentKb()), errorText.text());
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        } finally {
            onFinish.accept(job);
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
}
