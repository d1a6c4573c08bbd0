package primejudge.compile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Scratch;
import primejudge.compile.dependency.HeaderList;
import primejudge.compile.system.AsciiPaths;
import primejudge.compile.system.GnuLibrary;
import primejudge.compile.system.NativeStack;
import primejudge.compile.toolchain.CommandTemplate;
import primejudge.compile.toolchain.CompileCommand;
import primejudge.compile.toolchain.Toolchain;
import primejudge.problem.LanguageProfile;
import primejudge.problem.Sources;
import primejudge.process.ResourceLimits;
import primejudge.process.Termination;
import primejudge.process.supervision.Supervisor;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.path.PathNames;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;

/** Runs an outside compiler in a scratch folder, as near to the judge's way as it can go. */
final class CompilerRun {
    static final ResourceLimits BOUNDS =
            new ResourceLimits(120_000, 0, 240_000, 4096 * Quantities.MB, 0, 1024 * Quantities.MB);

    /** What an older compiler may know in place of a standard; a name with a letter is that standard's draft. */
    private static final Map<String, String> OLDER = Map.of("23", "2b", "2b", "20", "20", "2a", "2a", "17");

    private static final String SANITIZERS = "-fsanitize=address,undefined";
    private static final Pattern LACKS_SANITIZERS = Pattern.compile(
            "-l(?:a|ub)san|lib(?:a|ub)san|library '(?:a|ub)san'|clang_rt\\.(?:a|ub)san|(?:unsupported|not supported|unrecognized).*-fsanitize|-fsanitize\\S* (?:is |are )?not supported");

    private final Sources sources;
    private final Toolchain toolchain;
    private final Scratch scratch;
    private final List<String> notes = new ArrayList<>();
    private final AsciiPaths plainPaths;
    private final NativeStack stack;
    private Optional<String> stackFlag;
    private Optional<Path> suppliedHeaders = Optional.empty();
    private CompileCommand command;
    private String version;
    private String warnings = "";

    CompilerRun(Sources sources, Toolchain toolchain, CompileCommand command, Scratch scratch) {
        this.sources = sources;
        this.toolchain = toolchain;
        this.command = command;
        this.scratch = scratch;
        version = toolchain.version();
        plainPaths = new AsciiPaths(sources, scratch);
        stack = NativeStack.of(toolchain);
        stackFlag = stack.linkerFlag(command);
    }

    /** With a precompiled header if there is one. Any fault that it could have caused is looked for again without it. */
    void compile(Optional<Path> precompiled) throws CompileException {
        Optional<String> error = attempt(precompiled
                .map(folder -> command.adding("-I" + folder, "-fpch-deps"))
                .orElse(command));
        if (precompiled.isPresent()
                && error.filter(said -> !said.contains(": error: ")
                                || said.matches("(?is).*(pch|\\.gch|precompiled|internal compiler).*")
                                || said.startsWith("g++"))
                        .isPresent()) {
            error = attempt(command);
        }
        while (error.isPresent() && dropUnsupportedFlag(error.get())) {
            error = attempt(command);
        }
        if (!version().equals(toolchain.version())) {
            notes.add("The compiler here does not know " + LanguageProfile.titleOf(toolchain.version()) + ", so "
                    + LanguageProfile.titleOf(version()) + " stood in.");
        }
        if (error.isPresent()) {
            String others = version.isEmpty()
                    ? ""
                    : toolchain.judge.otherVersions(sources.language().name());
            throw new CompileException(Stream.concat(
                            Stream.of(
                                    error.get(), GnuLibrary.advice(error.get()).orElse(others)),
                            notes.stream())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("\n")));
        }
        stack.applyTo(scratch.folder().resolve(CompileCommand.EXECUTABLE)).ifPresent(notes::add);
    }

    /** The files outside the build that the last call read. */
    HeaderList dependencies() {
        HeaderList read = HeaderList.fromMakeRule(scratch.folder().resolve(CompileCommand.DEPENDENCY_FILE))
                .without(suppliedHeaders);
        return new HeaderList(read.files().stream().map(plainPaths::restore).toList());
    }

    /** Only code that has a rule's word in it is worth preprocessing. */
    void refuseForbidden(List<Path> userFiles) throws CompileException {
        for (var rule :
                toolchain.judge.language(sources.language().name()).forbidden().entrySet()) {
            Path preprocessed = scratch.file("preprocessed");
            if (command.isCCompiler()
                    && userFiles.stream().anyMatch(file -> TextFiles.read(file).contains(rule.getKey()))
                    && preprocess(preprocessed).isEmpty()
                    && Files.exists(preprocessed)) {
                Optional<String> error = ForbiddenCode.find(preprocessed, rule.getValue(), toolchain.judge.name());
                if (error.isPresent()) {
                    throw new CompileException(restoreNames(error.get()));
                }
            }
        }
    }

    /** The version that was really used. */
    String version() {
        return version.replace("++2b", "++23").replace("++2a", "++20");
    }

    String warnings() {
        return warnings;
    }

    /** As it was last used. */
    CompileCommand command() {
        return command;
    }

    /** Runs the preprocessor alone, and says what it said if it failed. */
    Optional<String> preprocess(Path output) {
        return attempt(
                command.replacing(CompileCommand.EXECUTABLE, output.toString()).adding("-E"));
    }

    List<String> notes() {
        return notes;
    }

    /** A flag of the judge's that this compiler lacks is no fault of the source. */
    private boolean dropUnsupportedFlag(String error) {
        String older = OLDER.get(version.substring(version.lastIndexOf('+') + 1));
        if (older != null && refuses(error, "-std=" + version)) {
            String next = version.substring(0, version.length() - 2) + older;
            command = command.replacing("-std=" + version, "-std=" + next);
            version = next;
            return true;
        }
        for (String flag : toolchain.judge.language(sources.language().name()).flags()) {
            if (refuses(error, flag)) {
                command = command.replacing(flag, "");
                notes.add("The compiler here does not take " + toolchain.judge.name() + "'s flag " + flag + ".");
                return true;
            }
        }
        if (command.words().contains(SANITIZERS)
                && LACKS_SANITIZERS.matcher(error).find()) {
            command =
                    command.replacing(SANITIZERS, "-fsanitize=undefined").adding("-fsanitize-undefined-trap-on-error");
            notes.add(
                    "The compiler here has no sanitizer libraries, so bad pointers and heap arrays go unchecked. Containers are checked, and an overflow or an index outside a plain array stops the program as an illegal instruction or a trap.");
            return true;
        }
        if (stackFlag.isPresent() && error.contains("ack_size")) {
            stackFlag = Optional.empty();
            notes.add("The linker here does not set the stack, which may therefore be smaller than the judge's.");
            return true;
        }
        return false;
    }

    private boolean refuses(String error, String flag) {
        return command.words().contains(flag)
                && error.lines().limit(1).anyMatch(line -> line.contains(flag) && line.matches("(\\S+: )?error: .*"));
    }

    /** What the compiler said, if it failed. */
    private Optional<String> attempt(CompileCommand call) {
        Path log = scratch.file("log");
        Termination ending = Supervisor.run(forThisMachine(call).launch(scratch, log, BOUNDS));
        String said = restoreNames(ending.standardError() + TextFiles.read(log)).strip();
        if (!ending.succeeded()
                && suppliedHeaders.isEmpty()
                && call.isCCompiler()
                && GnuLibrary.lacksStdcppHeader(said)) {
            suppliedHeaders = Optional.of(scratch.file("include"));
            GnuLibrary.supplyStdcppHeader(suppliedHeaders.get());
            return attempt(call);
        }
        if (ending.succeeded()) {
            warnings = call.words().contains("-E")
                    ? warnings
                    : said.contains("warning") ? Printable.shorten(said, 20_000) : "";
            return Optional.empty();
        }
        if (said.contains("No space left on device") || said.contains("Disk quota exceeded")) {
            throw new UserError("the disk is full, so the compiler failed: " + Printable.shorten(said, 600));
        }
        if (ending.exitCode() == CommandTemplate.NOT_FOUND) {
            throw new UserError("cannot run the compiler " + call.words().get(0) + ": " + said);
        }
        String name = PathNames.display(sources.main());
        if (ending.exceeded().isPresent()) {
            return Optional.of(name + ": the compiler was stopped at its limits of 120 s and 4 GB");
        }
        return Optional.of(
                said.isEmpty()
                        ? name + ": the compiler ended with " + ending.describe()
                        : Printable.shorten(said, 20_000));
    }

    private CompileCommand forThisMachine(CompileCommand call) {
        List<String> flags = new ArrayList<>();
        suppliedHeaders.ifPresent(folder -> flags.addAll(List.of("-idirafter", folder.toString())));
        stackFlag.filter(any -> !call.words().contains("-E")).ifPresent(flags::add);
        return plainPaths.of(call.adding(flags.toArray(String[]::new)));
    }

    private String restoreNames(String message) {
        return sources.restoreNames(plainPaths.restore(message), scratch.folder());
    }
}
