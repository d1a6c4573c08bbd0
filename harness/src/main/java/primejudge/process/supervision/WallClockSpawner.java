package primejudge.process.supervision;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalLong;
import primejudge.process.ChildProcess;
import primejudge.process.LaunchRequest;
import primejudge.process.Spawner;

/** Wraps a native spawner whose CPU time failed the self-test. Wall time is used instead; all else is delegated. */
record WallClockSpawner(Spawner delegate, String reason) implements Spawner {
    @Override
    public ChildProcess spawn(LaunchRequest request) throws IOException {
        ChildProcess child = delegate.spawn(request);
        return new ChildProcess() {
            @Override
            public boolean await(int millis) throws IOException {
                return child.await(millis);
            }

            @Override
            public Sample sample() {
                return new Sample(OptionalLong.empty(), child.sample().residentKb());
            }

            @Override
            public Exit finish() throws IOException {
                Exit exit = child.finish();
                return new Exit(
                        exit.exitCode(), exit.signal(), OptionalLong.empty(), exit.peakKb(), exit.standardError());
            }

            @Override
            public OutputStream input() {
                return child.input();
            }

            @Override
            public InputStream output() {
                return child.output();
            }
        };
    }

    @Override
    public String describe() {
        return "exact but for time, which is wall time (" + reason + ")";
    }

    @Override
    public List<Limitation> limitations() {
        return List.of(
                new Limitation(
                        "time",
                        "CPU time cannot be read here, so wall time was used instead: waiting counts, and the work of further threads does not."));
    }
}
