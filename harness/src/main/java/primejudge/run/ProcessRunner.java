package primejudge.run;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.process.supervision.Supervisor;

/** See {@link Runner#PROCESS}. */
final class ProcessRunner implements Runner {
    @Override
    public Outcome run(Invocation invocation, Path input, Path output) {
        Supervisor supervisor = new Supervisor(invocation.launch(Optional.of(input), Optional.of(output)));
        return Outcome.of(invocation, supervisor.await(new Supervisor.Surroundings() {
            @Override
            public long otherOutputBytes() {
                Optional<Path> named = invocation.namedOutput();
                return named.isPresent() ? named.get().toFile().length() : 0;
            }
        }));
    }
}
