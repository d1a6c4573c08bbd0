package primejudge.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import primejudge.process.LaunchRequest;
import primejudge.process.Termination;
import primejudge.process.supervision.Supervisor;
import primejudge.support.files.DiskSpace;

/** Starts a supervised process for each run. See {@link Runner#PROCESS}. */
final class ProcessRunner implements Runner {
    private final UnaryOperator<List<String>> changeCommand;
    private final BooleanSupplier abandoned;

    ProcessRunner() {
        this(UnaryOperator.identity(), () -> false);
    }

    ProcessRunner(UnaryOperator<List<String>> changeCommand, BooleanSupplier abandoned) {
        this.changeCommand = changeCommand;
        this.abandoned = abandoned;
    }

    @Override
    public RunResult run(Invocation invocation, Path input, Path output) {
        DiskSpace disk = new DiskSpace(invocation.folder());
        LaunchRequest request = invocation.launchRequest(Optional.of(input), Optional.of(output));
        Supervisor supervisor = new Supervisor(request.withCommand(changeCommand.apply(request.command())));
        Termination termination = supervisor.await(new Supervisor.RunContext() {
            @Override
            public long otherOutputBytes() {
                Optional<Path> named = invocation.namedOutput();
                return named.isPresent() ? named.get().toFile().length() : 0;
            }

            @Override
            public boolean abandoned() {
                return abandoned.getAsBoolean();
            }
        });
        disk.requireRoom();
        return RunResult.of(invocation, termination);
    }
}
