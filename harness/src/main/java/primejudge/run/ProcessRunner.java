package primejudge.run;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.process.Ending;
import primejudge.process.supervision.Supervisor;
import primejudge.support.files.Disk;

/** See {@link Runner#PROCESS}. */
final class ProcessRunner implements Runner {
    @Override
    public Outcome run(Invocation invocation, Path input, Path output) {
        Disk disk = new Disk(invocation.folder());
        Supervisor supervisor = new Supervisor(invocation.launch(Optional.of(input), Optional.of(output)));
        Ending ending = supervisor.await(new Supervisor.Surroundings() {
            @Override
            public long otherOutputBytes() {
                Optional<Path> named = invocation.namedOutput();
                return named.isPresent() ? named.get().toFile().length() : 0;
            }
        });
        disk.requireRoom();
        return Outcome.of(invocation, ending);
    }
}
