package primejudge.compile;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Scratch;
import primejudge.compile.dependency.MentionedFiles;
import primejudge.compile.toolchain.Toolchain;
import primejudge.problem.Language;
import primejudge.problem.Sources;
import primejudge.process.LaunchRequest;
import primejudge.process.Termination;
import primejudge.process.supervision.Supervisor;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.path.CurrentFolder;
import primejudge.support.path.PathNames;
import primejudge.support.system.Host;
import primejudge.support.text.Printable;

/** Builds a problem's program by its own scripts: a folder with {@code build} or {@code run}, or one shell script. */
public final class ScriptBuild {
    private static final String BUILD = "build";
    private static final String RUN = "run";
    static final Language SCRIPT = new Language(
            "script",
            "a script",
            List.of("sh"),
            false,
            List.of(),
            List.of("{folder}/" + RUN),
            new Language.Syntax(Optional.empty(), Optional.empty(), Optional.of("#")),
            new Language.FailurePatterns(Optional.empty(), Optional.empty(), Optional.empty()),
            new Language.Debug(List.of(), List.of(), Map.of()));

    private ScriptBuild() {}

    public static boolean applies(Path program) {
        return Files.isDirectory(program)
                ? Files.isRegularFile(program.resolve(BUILD)) || Files.isRegularFile(program.resolve(RUN))
                : PathNames.extension(program).equals("sh");
    }

    static boolean isScriptBuilt(Program program) {
        return program.language().equals(SCRIPT);
    }

    static Program build(Path program, Toolchain toolchain, BuildCache buildCache) throws CompileException {
        if (Host.WINDOWS) {
            throw new UserError(program, "is a shell script, which needs Linux, macOS or WSL");
        }
        boolean isFolder = Files.isDirectory(program);
        Sources sources = new Sources(
                SCRIPT, program, isFolder ? Folders.files(program) : List.of(program), false, List.of(), List.of());
        List<Path> headerFolders = new ArrayList<>(toolchain.rules.headerFolders());
        Host.variable("CPATH")
                .ifPresent(list -> Stream.of(list.split(File.pathSeparator, -1))
                        .map(CurrentFolder::resolve)
                        .forEach(headerFolders::add));
        // A script does not report what it reads, so depend on every file in those folders that its sources mention.
        FileDependencies inputs =
                new FileDependencies().add(program).addAll(MentionedFiles.byScript(sources, headerFolders));
        Sha256 recipe =
                new Sha256().add(RUN).add(Host.variable("PATH").orElse("")).add(headerFolders.toString());
        Path entry = buildCache.getOrBuild(recipe, inputs, (scratch, discovered) -> {
            if (isFolder) {
                Folders.copyInto(program, scratch.folder());
            } else {
                SafeFiles.copy(program, scratch.folder().resolve(RUN));
            }
            runBuildScript(scratch, headerFolders);
            if (!makeRunnable(scratch.folder().resolve(RUN))) {
                throw new CompileException("its build script left no file named run");
            }
        });
        return new Program(sources, toolchain, entry, new BuildInfo("", StandardCharsets.UTF_8, List.of(), ""));
    }

    private static void runBuildScript(Scratch scratch, List<Path> headerFolders) throws CompileException {
        Path script = scratch.folder().resolve(BUILD);
        if (makeRunnable(script)) {
            Path log = scratch.file("log");
            String headers = headerFolders.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
            Termination termination = Supervisor.run(new LaunchRequest(
                    List.of(script.toString()),
                    Map.of("CPATH", headers),
                    scratch.folder(),
                    Optional.of(scratch.emptyFile()),
                    Optional.of(log),
                    CompilerRun.LIMITS));
            if (!termination.succeeded()) {
                throw new CompileException("its build script ended with " + termination.describe() + "\n"
                        + Printable.shorten((termination.standardError() + TextFiles.read(log)).strip(), 20_000));
            }
        }
    }

    /**
     * Restores the execute permission, which archives lose, and removes Windows line ends, which shells reject. Returns
     * false if there is no such file.
     */
    private static boolean makeRunnable(Path script) {
        if (!Files.isRegularFile(script)) {
            return false;
        }
        String text = new String(TextFiles.readBytes(script), StandardCharsets.ISO_8859_1);
        if (text.indexOf('\0') < 0) {
            Folders.delete(script);
            SafeFiles.create(
                    script,
                    ((text.startsWith("#!") ? "" : "#!/bin/sh\n") + text.replace("\r\n", "\n"))
                            .getBytes(StandardCharsets.ISO_8859_1));
        }
        if (!script.toFile().setExecutable(true)) {
            throw new UserError(script, "cannot be made executable");
        }
        return true;
    }
}
