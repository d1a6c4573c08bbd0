package primejudge.run;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.process.Termination;
import primejudge.process.supervision.Supervisor;
import primejudge.support.files.DiskSpace;

/** Starts a supervised process for each run. See {@link Runner#PROCESS}. */
final class ProcessRunner implements Runner {
    @Override
    public RunResult run(Invocation invocation, Path input, Path output) {
        DiskSpace disk = new DiskSpace(invocation.folder());
        Supervisor supervisor = new Supervisor(invocation.launchRequest(Optional.of(input), Optional.of(output)));
        Termination termination = supervisor.await(new Supervisor.RunContext() {
            @Override
            public long otherOutputBytes() {
                Optional<Path> named = invocation.namedOutput();
                return named.isPresent() ? named.get().toFile().length() : 0;
            }
        });
        disk.requireRoom();
        return RunResult.of(invocation, termination);
    }
}
