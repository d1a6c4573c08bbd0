package primejudge.compile.toolchain;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.problem.Workspace;
import primejudge.process.LaunchRequest;
import primejudge.process.ResourceLimits;
import primejudge.process.Termination;
import primejudge.process.supervision.Supervisor;
import primejudge.support.encoding.TextFiles;
import primejudge.support.path.CurrentFolder;
import primejudge.support.path.PathNames;
import primejudge.support.system.Host;
import primejudge.support.text.Quantities;

/**
 * Finds the compilers and interpreters that languages name. A version manager replaces an interpreter with a shim,
 * which can take longer to start than a solution runs, so each shim is asked once for the real path. Thread-safe.
 */
public final class ToolFinder {
    private static final ResourceLimits LIMITS =
            new ResourceLimits(20_000, 0, 60_000, 2048 * Quantities.MB, 0, Quantities.MB);

    private static final List<String> PYTHON_PRINT_OWN_PATH =
            List.of("-I", "-X", "utf8", "-c", "import sys; print(sys.executable)");

    /** The arguments that make an interpreter print its own path, by its name without the version. */
    private static final Map<String, List<String>> PRINT_OWN_PATH = Map.of(
            "python",
            PYTHON_PRINT_OWN_PATH,
            "py",
            PYTHON_PRINT_OWN_PATH,
            "pypy",
            PYTHON_PRINT_OWN_PATH,
            "node",
            List.of("-p", "process.execPath"),
            "ruby",
            List.of("-e", "puts RbConfig.ruby"),
            "perl",
            List.of("-e", "print $^X"),
            "php",
            List.of("-r", "echo PHP_BINARY;"));

    private final Workspace workspace;
    private final Cache cache;
    private final Map<List<Path>, Optional<Path>> resolvedShims = new ConcurrentHashMap<>();

    public ToolFinder(Workspace workspace, Cache cache) {
        this.workspace = workspace;
        this.cache = cache;
    }

    /**
     * Returns the folders against which a command's relative paths resolve: the workspace, the source's, the current.
     */
    List<Path> baseFolders(Path sourceFolder) {
        Set<Path> bases = new LinkedHashSet<>();
        if (workspace.exists()) {
            bases.add(workspace.root());
        }
        bases.add(sourceFolder);
        bases.add(CurrentFolder.get());
        return List.copyOf(bases);
    }

    /**
     * Returns the tool's path; empty if it is missing or is a shim with nothing installed behind it. A version manager
     * may choose the version by the source's folder.
     */
    Optional<Path> find(String tool, Path sourceFolder) {
        for (List<String> command : ToolNames.of(tool)) {
            Optional<Path> found = locate(command.get(0), sourceFolder)
                    .flatMap(path -> !PRINT_OWN_PATH.containsKey(nameWithoutVersion(path)) || !isShim(path)
                            ? Optional.of(path)
                            : resolvedShims.computeIfAbsent(
                                    List.of(path, sourceFolder),
                                    unused -> resolveShim(path, command.subList(1, command.size()), sourceFolder)));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Path> locate(String tool, Path sourceFolder) {
        Optional<Path> found = Host.which(tool);
        for (Path base : PathNames.slashed(tool).contains("/") ? baseFolders(sourceFolder) : List.<Path>of()) {
            found = found.or(() -> Host.which(base + File.separator + tool));
        }
        return found;
    }

    public static boolean isScript(Path tool) {
        try (InputStream in = Files.newInputStream(tool)) {
            return in.read() == '#' && in.read() == '!';
        } catch (IOException unreadable) {
            return false;
        }
    }

    /**
     * Whether it is a script or a link to a version manager. On Windows any Python may be a launcher or the Store's
     * stub.
     */
    private static boolean isShim(Path tool) {
        try {
            return (Host.WINDOWS && nameWithoutVersion(tool).startsWith("py"))
                    || isScript(tool)
                    || PathNames.name(tool.getParent()).equals("shims")
                    || !nameWithoutVersion(tool.toRealPath()).startsWith(nameWithoutVersion(tool));
        } catch (IOException e) {
            return false;
        }
    }

    private static String nameWithoutVersion(Path tool) {
        String name = PathNames.name(tool);
        int end = 0;
        while (end < name.length() && Character.isLetter(name.charAt(end))) {
            end++;
        }
        return name.substring(0, end);
    }

    private Optional<Path> resolveShim(Path shim, List<String> flags, Path folder) {
        try (Scratch scratch = cache.scratch()) {
            List<String> command = new ArrayList<>(List.of(shim.toString()));
            command.addAll(flags);
            command.addAll(PRINT_OWN_PATH.get(nameWithoutVersion(shim)));
            Path reply = scratch.file("reply");
            Termination termination = Supervisor.run(new LaunchRequest(
                    command, Map.of(), folder, Optional.of(scratch.emptyFile()), Optional.of(reply), LIMITS));
            if (termination.exitCode() == CommandTemplate.NOT_FOUND || (Host.WINDOWS && !termination.succeeded())) {
                return Optional.empty();
            }
            String path = termination.succeeded() ? TextFiles.read(reply).strip() : "";
            return Optional.of(
                    Host.which(path).filter(real -> new File(path).isAbsolute()).orElse(shim));
        }
    }
}
