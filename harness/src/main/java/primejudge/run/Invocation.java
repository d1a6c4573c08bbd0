package primejudge.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import primejudge.compile.Program;
import primejudge.problem.Limits;
import primejudge.process.LaunchRequest;
import primejudge.process.ResourceLimits;
import primejudge.support.system.Host;

/**
 * A program with the arguments, limits and folder for one run.
 *
 * @param folder its working folder, used by no other run
 * @param namedOutput a file in that folder that also counts towards the output limit
 */
public record Invocation(
        Program program, List<String> arguments, Limits limits, Path folder, Optional<Path> namedOutput) {
    public ResourceLimits resourceLimits() {
        boolean jvm = program.language().runsOnJvm();
        return new ResourceLimits(
                limits.timeMillis(),
                jvm ? limits.timeMillis() / 2 : 0,
                2 * limits.timeMillis() + 1000,
                limits.memoryBytes() + (jvm ? program.judge().jvmAllowanceBytes() : 0),
                program.nativeStackBytes(limits.memoryBytes()),
                limits.outputBytes());
    }

    LaunchRequest launchRequest(Optional<Path> input, Optional<Path> output) {
        List<String> command = new ArrayList<>(program.command(limits.memoryBytes(), arguments));
        if (command.get(0).equals(Host.java().toString())) {
            command.addAll(1, JvmStartupFlags.flags());
        }
        return new LaunchRequest(command, program.environment(), folder, input, output, resourceLimits());
    }
}
