package primejudge.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.process.Bounds;
import primejudge.process.Ending;
import primejudge.process.Launch;
import primejudge.process.supervision.Supervisor;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.system.Host;
import primejudge.support.text.PathNames;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;

/**
 * Builds with an outside compiler, from UTF-8 copies of the sources. Which headers matter is known only afterwards, so
 * the recipe's key finds the list of the last build's headers, and their state completes the key of the entry.
 */
final class CommandBuild {
    private static final Bounds BOUNDS = new Bounds(120_000, 0, 240_000, 4096 * Quantities.MB, 0, 1024 * Quantities.MB);
    private static final int COMMAND_NOT_FOUND = 127;
    private static final String DEPENDENCY_FILE = "dependencies.d";

    private final Sources sources;
    private final Cache cache;
    private final List<String> template;
    private final Map<String, byte[]> contents = new LinkedHashMap<>();

    CommandBuild(Sources sources, Cache cache) {
        this.sources = sources;
        this.cache = cache;
        List<String> compile = sources.language().compile();
        template = compile.isEmpty() ? compile : Commands.locate(compile, sources.language());
        for (Path file : sources.files()) {
            contents.put(sources.copyName(file), TextFiles.readBytes(file));
        }
    }

    Path folder() throws BuildFailure {
        String recipe = recipeKey();
        Path listFile = cache.entry("headers", recipe);
        if (Files.exists(listFile)) {
            Path entry = entry(recipe, Dependencies.load(listFile));
            if (Files.isDirectory(entry)) {
                return entry;
            }
        }
        try (Scratch scratch = cache.scratch()) {
            long started = scratch.folder().toFile().lastModified();
            contents.forEach((name, bytes) -> SafeFiles.create(scratch.folder().resolve(name), asUtf8(bytes)));
            if (!template.isEmpty()) {
                compile(scratch);
            }
            Dependencies headers = Dependencies.fromMakeRule(scratch.folder().resolve(DEPENDENCY_FILE));
            Path entry = entry(recipe, headers);
            if (headers.changedSince(started)) {
                // Nobody can tell which text the compiler saw, so this build is used once and never found again.
                entry = entry(recipe + scratch.folder(), headers);
            }
            cache.publish(scratch.folder(), entry);
            headers.save(listFile);
            return entry;
        }
    }

    private Path entry(String recipe, Dependencies headers) {
        return cache.entry("build", headers.addStateTo(new Sha256().add(recipe)).hex());
    }

    private String recipeKey() {
        Sha256 key = new Sha256().add(sources.main().toString());
        for (String word : template) {
            key.add(word);
        }
        if (!template.isEmpty()) {
            key.add(Dependencies.stamp(template.get(0)));
        }
        for (String variable : List.of("PATH", "CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH")) {
            key.add(Host.variable(variable).orElse(""));
        }
        for (Map.Entry<String, byte[]> file : contents.entrySet()) {
            key.add(file.getKey()).add(file.getValue());
        }
        return key.hex();
    }

    private void compile(Scratch scratch) throws BuildFailure {
        Map<String, String> values = Map.of(
                "source",
                sources.copyName(sources.main()),
                "sourceFolder",
                sources.main().getParent().toString(),
                "folder",
                ".",
                "program",
                Program.EXECUTABLE,
                "java",
                Host.java().toString(),
                "dependencies",
                DEPENDENCY_FILE);
        List<String> command = Commands.expand(template, values, "{sources}", new ArrayList<>(contents.keySet()));
        Path log = scratch.file("log");
        Ending ending = Supervisor.run(
                new Launch(command, scratch.folder(), Optional.of(scratch.emptyFile()), Optional.of(log), BOUNDS));
        if (ending.succeeded()) {
            return;
        }
        String said = sources.restoreNames(ending.standardError() + TextFiles.read(log), scratch.folder())
                .strip();
        if (ending.exitCode() == COMMAND_NOT_FOUND) {
            throw new UserError("cannot run the compiler " + command.get(0) + ": " + said);
        }
        String name = PathNames.display(sources.main());
        if (ending.exceeded().isPresent()) {
            throw new BuildFailure(name + ": the compiler was stopped at its limits of 120 s and 4 GB");
        }
        throw new BuildFailure(
                said.isEmpty()
                        ? name + ": the compiler ended with " + ending.describe()
                        : Printable.shorten(said, 20_000));
    }

    /** A coding line, as Python reads it, must describe the copy and not the original. */
    private static String asUtf8(byte[] source) {
        return TextFiles.decode(source).replaceFirst("\\A((?:.*\\n)?[ \\t]*#.*coding[:=][ \\t]*)[-\\w.]+", "$1utf-8");
    }
}
