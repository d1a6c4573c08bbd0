package primejudge.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Describes a process to start.
 *
 * @param command the program's absolute path, then its arguments
 * @param variables added to {@link Environment#forPrograms}
 * @param folder the working directory
 * @param input the file for standard input, or empty for a pipe
 * @param output the file for standard output, or empty for a pipe
 */
public record LaunchRequest(
        List<String> command,
        Map<String, String> variables,
        Path folder,
        Optional<Path> input,
        Optional<Path> output,
        ResourceLimits limits) {
    public LaunchRequest withCommand(List<String> other) {
        return new LaunchRequest(other, variables, folder, input, output, limits);
    }
}
