package primejudge.compile;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Scratch;
import primejudge.problem.Language;
import primejudge.problem.Rules;
import primejudge.problem.Sources;
import primejudge.process.LaunchRequest;
import primejudge.process.Termination;
import primejudge.process.supervision.Supervisor;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.path.PathNames;
import primejudge.support.system.Host;
import primejudge.support.text.Printable;

/** Builds a problem's program by its own scripts: a folder with {@code build} or {@code run}, or one shell script. */
public final class ScriptBuild {
    private static final String BUILD = "build";
    private static final String RUN = "run";
    private static final Language SCRIPT = new Language(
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

    static boolean built(Program program) {
        return program.language().equals(SCRIPT);
    }

    static Program build(Path program, Rules rules, ProgramBuilder builder) throws CompileException {
        if (Host.WINDOWS) {
            throw new UserError(program, "is a shell script, which needs Linux, macOS or WSL");
        }
        boolean isFolder = Files.isDirectory(program);
        List<Path> files = isFolder ? Folders.files(program) : List.of(program);
        Sha256 key = new Sha256().add(RUN).add(Host.variable("PATH").orElse(""));
        files.forEach(file -> key.add(file.toString()).add(TextFiles.readBytes(file)));
        Path entry = builder.cache().entry("build", key.hex());
        if (!builder.cache().use(entry)) {
            try (Scratch scratch = builder.cache().scratch()) {
                if (isFolder) {
                    Folders.copyInto(program, scratch.folder());
                } else {
                    SafeFiles.copy(program, scratch.folder().resolve(RUN));
                }
                runBuildScript(scratch, builder.workspace().toolLibraries());
                if (!makeRunnable(scratch.folder().resolve(RUN))) {
                    throw new CompileException("its build script left no file named run");
                }
                builder.cache().publish(scratch.folder(), entry);
            }
        }
        return new Program(
                new Sources(SCRIPT, program, files, false, List.of(), List.of()),
                builder.toolchain(SCRIPT, rules, program.getParent()),
                entry,
                new BuildInfo("", StandardCharsets.UTF_8, List.of(), "", List.of()));
    }

    private static void runBuildScript(Scratch scratch, List<Path> libraries) throws CompileException {
        Path script = scratch.folder().resolve(BUILD);
        if (makeRunnable(script)) {
            Path log = scratch.file("log");
            String headers = Stream.concat(libraries.stream().map(Path::toString), Host.variable("CPATH").stream())
                    .collect(Collectors.joining(File.pathSeparator));
            Termination ending = Supervisor.run(new LaunchRequest(
                    List.of(script.toString()),
                    Map.of("CPATH", headers),
                    scratch.folder(),
                    Optional.of(scratch.emptyFile()),
                    Optional.of(log),
                    CompilerRun.BOUNDS));
            if (!ending.succeeded()) {
                throw new CompileException("its build script ended with " + ending.describe() + "\n"
                        + Printable.shorten((ending.standardError() + TextFiles.read(log)).strip(), 20_000));
            }
        }
    }

    /** An archive loses the right to execute, and Windows adds line ends that no shell takes. False if it is absent. */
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
