package primejudge.compile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import primejudge.bundle.cpp.Preprocessor;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.compile.dependency.HeaderList;
import primejudge.compile.toolchain.CompileCommand;
import primejudge.problem.Sources;
import primejudge.process.LaunchRequest;
import primejudge.process.ResourceLimits;
import primejudge.process.supervision.Supervisor;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.path.PathNames;
import primejudge.support.path.SystemHeaders;
import primejudge.support.system.Host;
import primejudge.support.text.Quantities;

/**
 * GCC's bits/stdc++.h, precompiled once per compiler and set of flags by a background process that outlives the
 * command. It is used only for a source that starts with that include, so that no earlier macro can change its meaning.
 */
public final class PrecompiledHeader {

    private static final String HEADER = "bits/stdc++.h";
    private static final String HEADER_LIST_FILE = "included";
    private static final String FINGERPRINT_FILE = "state";
    private static final long RETRY_AFTER_MILLIS = 600_000;
    private static final ResourceLimits LIMITS =
            new ResourceLimits(120_000, 0, 600_000, 4096 * Quantities.MB, 0, 1024 * Quantities.MB);
    private static final Map<Path, List<String>> REQUESTED = new ConcurrentHashMap<>();

    private final List<String> compiler;
    private final Cache cache;
    private final Path entry;

    private PrecompiledHeader(List<String> compiler, Cache cache) {
        this.compiler = compiler;
        this.cache = cache;
        Sha256 key = new Sha256()
                .add(FileDependencies.stamp(new File(compiler.get(0))))
                .add(Host.variable("PATH").orElse(""));
        compiler.forEach(key::add);
        entry = cache.entry(Cache.Kind.PRECOMPILED, key.hex());
    }

    /** Returns the header for this command; empty unless precompiling is certain not to change the result. */
    static Optional<PrecompiledHeader> of(Sources sources, CompileCommand command, Cache workspaceCache) {
        if (!command.isCCompiler()
                || sources.isFolder()
                || !command.environment().isEmpty()
                || !Pattern.compile("\\s*#\\s*include\\s*<bits/stdc\\+\\+\\.h>")
                        .matcher(Preprocessor.masked(TextFiles.read(sources.main())))
                        .lookingAt()
                || command.includeFolders().stream().anyMatch(folder -> Files.exists(folder.resolve("bits")))) {
            return Optional.empty();
        }
        List<String> flags = new ArrayList<>(List.of(command.words().get(0)));
        for (int i = 1; i < command.words().size(); i++) {
            String word = command.words().get(i);
            if (List.of("-o", "-MF", "-iquote", "-idirafter", "-I", "-L").contains(word)) {
                i++;
            } else if (word.matches("-(std=|O|D|U|W(?!l,)|f|m|g|pthread|pedantic).*")) {
                flags.add(word);
            } else if (!word.matches("-(MD|static|[IlL].*|Wl,.*)") && !word.equals(sources.copyName(sources.main()))) {
                return Optional.empty();
            }
        }
        return Optional.of(new PrecompiledHeader(flags, Cache.shared(workspaceCache.maxBytes())));
    }

    /** Returns the folder to pass with -I, if the header is ready and no system header has changed since. */
    Optional<Path> find() {
        Optional<FileDependencies> included =
                cache.acquire(entry) ? FileDependencies.load(entry.resolve(HEADER_LIST_FILE)) : Optional.empty();
        if (included.isPresent()
                && !TextFiles.read(entry.resolve(FINGERPRINT_FILE)).equals(fingerprint(included.get(), entry))) {
            cache.discard(entry);
            return Optional.empty();
        }
        return included.map(unchanged -> entry);
    }

    /** Queues the header for {@link #startRequested}, if the build read GCC's own bits/stdc++.h. */
    void request(HeaderList dependencies) {
        List<String> read =
                dependencies.files().stream().map(PathNames::slashed).toList();
        if (read.stream().anyMatch(file -> file.endsWith(HEADER) && SystemHeaders.contains(file))
                && read.stream().anyMatch(file -> file.contains("/lib/gcc/"))
                && read.stream().noneMatch(file -> file.contains("/clang/"))) {
            REQUESTED.put(
                    entry,
                    Stream.concat(Stream.of(Long.toString(cache.maxBytes())), compiler.stream())
                            .toList());
        }
    }

    /**
     * Starts the queued precompilations and returns their processes. Call it after the cases have run, so that it takes
     * no core from them.
     */
    public static List<Process> startRequested() {
        List<Process> started = new ArrayList<>();
        for (Path entry : List.copyOf(REQUESTED.keySet())) {
            List<String> arguments = REQUESTED.remove(entry);
            File attempt = attemptMarker(entry).toFile();
            if (attempt.lastModified() < System.currentTimeMillis() - RETRY_AFTER_MILLIS) {
                start(arguments, attempt).ifPresent(started::add);
            }
        }
        return started;
    }

    /** Runs in the background process. The arguments are the cache's size, the compiler and its flags. */
    public static void main(String[] arguments) {
        PrecompiledHeader header = new PrecompiledHeader(
                List.of(arguments).subList(1, arguments.length), Cache.shared(Long.parseLong(arguments[0])));
        header.compile();
        System.exit(0);
    }

    private static Optional<Process> start(List<String> arguments, File attempt) {
        List<String> command =
                new ArrayList<>(Host.which("nice").filter(any -> !Host.WINDOWS).map(Path::toString).stream()
                        .toList());
        command.addAll(Host.harnessJvmCommand(List.of(PrecompiledHeader.class.getName())));
        command.addAll(arguments);
        try {
            SafeFiles.replace(attempt.toPath(), "");
            return Optional.of(new ProcessBuilder(command)
                    .directory(attempt.getParentFile())
                    .redirectInput(attempt)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start());
        } catch (IOException | UserError e) {
            // Builds are only slower without it.
            return Optional.empty();
        }
    }

    private void compile() {
        try (Scratch scratch = cache.scratch()) {
            Path stub = scratch.file("h");
            Path rule = scratch.file("d");
            SafeFiles.create(stub, "#include <" + HEADER + ">\n");
            Folders.makeWritable(scratch.folder().resolve(HEADER).getParent());
            List<String> command = new ArrayList<>(compiler);
            command.addAll(
                    List.of("-x", "c++-header", stub.toString(), "-o", HEADER + ".gch", "-MD", "-MF", rule.toString()));
            LaunchRequest launch =
                    new CompileCommand(command, Map.of()).launchRequest(scratch, scratch.file("log"), LIMITS);
            if (Supervisor.run(launch).succeeded()) {
                FileDependencies included = new FileDependencies()
                        .addAll(HeaderList.fromMakeRule(rule)
                                .without(Optional.of(stub))
                                .paths());
                included.save(scratch.folder().resolve(HEADER_LIST_FILE));
                SafeFiles.create(scratch.folder().resolve(FINGERPRINT_FILE), fingerprint(included, scratch.folder()));
                cache.publish(scratch.folder(), entry);
                Folders.delete(attemptMarker(entry));
            }
        }
    }

    /** Returns the file that exists during precompiling and after a failure, so that not every command tries again. */
    private static Path attemptMarker(Path entry) {
        return entry.getParent().resolveSibling("attempts").resolve(PathNames.name(entry));
    }

    private static String fingerprint(FileDependencies included, Path folder) {
        return included.digest() + " "
                + FileDependencies.stamp(folder.resolve(HEADER + ".gch").toFile());
    }
}
