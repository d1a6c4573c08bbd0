package primejudge.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One process to start.
 *
 * @param command its first word is an absolute path
 * @param variables set on top of {@link Environment#forPrograms}
 * @param folder where it runs
 * @param input the file on its standard input; a pipe where absent
 * @param output the file on its standard output; a pipe where absent
 */
public record LaunchRequest(
        List<String> command,
        Map<String, String> variables,
        Path folder,
        Optional<Path> input,
        Optional<Path> output,
        ResourceLimits bounds) {}
