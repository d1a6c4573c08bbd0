package primejudge.compile.toolchain;

import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.support.system.Host;
import primejudge.support.text.NaturalOrder;

/** Maps a tool's name on the judges to its names on this system. */
final class ToolNames {
    private static final List<String> HOMEBREW_FOLDERS = List.of("/opt/homebrew/bin", "/usr/local/bin");

    private ToolNames() {}

    /** Returns the commands to try, best first. Only an interpreter's command can have more than one word. */
    static List<List<String>> of(String tool) {
        if (Host.WINDOWS && (tool.equals("python3") || tool.equals("python"))) {
            return List.of(List.of("py", "-3"), List.of("python"), List.of("python3"));
        }
        if (Host.WINDOWS && tool.equals("pypy3")) {
            return List.of(List.of(tool), List.of("pypy"));
        }
        return List.of(List.of(
                Host.MAC && (tool.equals("g++") || tool.equals("gcc"))
                        ? newestVersioned(tool).orElse(tool)
                        : tool));
    }

    /** Finds the newest tool named like g++-15. That is Homebrew's GCC, whereas plain g++ on a Mac is Clang. */
    private static Optional<String> newestVersioned(String tool) {
        return Stream.concat(
                        Stream.of(Host.variable("PATH").orElse("").split(File.pathSeparator, -1)),
                        HOMEBREW_FOLDERS.stream())
                .map(folder -> new File(folder)
                        .listFiles((in, name) -> name.startsWith(tool + "-")
                                && name.substring(tool.length() + 1).matches("\\d+")))
                .filter(Objects::nonNull)
                .flatMap(Stream::of)
                .filter(File::canExecute)
                .max(Comparator.comparing(File::getName, NaturalOrder::compare))
                .map(File::getAbsolutePath);
    }
}
