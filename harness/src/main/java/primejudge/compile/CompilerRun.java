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

/** Runs an external compiler in a scratch folder, with as many of the judge's flags as it supports. */
final class CompilerRun {
    static final ResourceLimits LIMITS =
            new ResourceLimits(120_000, 0, 240_000, 4096 * Quantities.MB, 0, 1024 * Quantities.MB);

    /** The standard to try next if a compiler rejects one. A name with a letter is that standard's draft. */
    private static final Map<String, String> OLDER_STANDARDS = Map.of("23", "2b", "2b", "20", "20", "2a", "2a", "17");

    private static final String SANITIZERS = "-fsanitize=address,undefined";
    private static final Pattern LACKS_SANITIZERS = Pattern.compile(
            "-l(?:a|ub)san|lib(?:a|ub)san|library '(?:a|ub)san'|clang_rt\\.(?:a|ub)san|(?:unsupported|not supported|unrecognized).*-fsanitize|-fsanitize\\S* (?:is |are )?not supported");

    private final Sources sources;
    private final Toolchain toolchain;
    private final Scratch scratch;
    private final List<String> notes = new ArrayList<>();
    private final AsciiPaths asciiPaths;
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
        asciiPaths = new AsciiPaths(sources, scratch);
        stack = NativeStack.of(toolchain);
        stackFlag = stack.linkerFlag(command);
    }

    /**
     * Compiles, with the precompiled header if one is given. An error that it could have caused leads to a retry
     * without it.
     */
    void compile(Optional<Path> precompiled) throws CompileException {
        Optional<String> error = invoke(precompiled
                .map(folder -> command.withFlags("-I" + folder, "-fpch-deps"))
                .orElse(command));
        if (precompiled.isPresent()
                && error.filter(output -> !output.contains(": error: ")
                                || output.matches("(?is).*(pch|\\.gch|precompiled|internal compiler).*")
                                || output.startsWith("g++"))
                        .isPresent()) {
            error = invoke(command);
        }
        while (error.isPresent() && dropUnsupportedFlag(error.get())) {
            error = invoke(command);
        }
        if (!version().equals(toolchain.version())) {
            notes.add("The compiler here does not know " + LanguageProfile.displayName(toolchain.version()) + ", so "
                    + LanguageProfile.displayName(version()) + " was used instead.");
        }
        if (error.isPresent()) {
            String others = version.isEmpty()
                    ? ""
                    : toolchain.judge.otherVersionsHint(sources.language().name());
            throw new CompileException(Stream.concat(
                            Stream.of(
                                    error.get(), GnuLibrary.advice(error.get()).orElse(others)),
                            notes.stream())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("\n")));
        }
        stack.applyTo(scratch.folder().resolve(CompileCommand.EXECUTABLE)).ifPresent(notes::add);
    }

    /** Returns the files outside the build that the last invocation read. */
    HeaderList headersRead() {
        HeaderList read = HeaderList.fromMakeRule(scratch.folder().resolve(CompileCommand.DEPENDENCY_FILE))
                .without(suppliedHeaders);
        return new HeaderList(read.files().stream().map(asciiPaths::restore).toList());
    }

    /** Throws if the judge refuses some of the code. Preprocesses only if a file contains the rule's keyword. */
    void rejectForbiddenCode(List<Path> userFiles) throws CompileException {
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

    /** Returns the language version that was actually used. */
    String version() {
        return version.replace("++2b", "++23").replace("++2a", "++20");
    }

    String warnings() {
        return warnings;
    }

    /** Returns the command as it was last run, without the flags that the compiler rejected. */
    CompileCommand command() {
        return command;
    }

    /** Runs only the preprocessor, and returns its error message if it failed. */
    Optional<String> preprocess(Path output) {
        return invoke(command.withFlagReplaced(CompileCommand.EXECUTABLE, output.toString())
                .withFlags("-E"));
    }

    List<String> notes() {
        return notes;
    }

    /**
     * Drops or replaces a flag that this compiler lacks, which is not the source's fault. Returns whether it found one.
     */
    private boolean dropUnsupportedFlag(String error) {
        String older = OLDER_STANDARDS.get(version.substring(version.lastIndexOf('+') + 1));
        if (older != null && rejectsFlag(error, "-std=" + version)) {
            String next = version.substring(0, version.length() - 2) + older;
            command = command.withFlagReplaced("-std=" + version, "-std=" + next);
            version = next;
            return true;
        }
        for (String flag : toolchain.judge.language(sources.language().name()).flags()) {
            if (rejectsFlag(error, flag)) {
                command = command.withFlagReplaced(flag, "");
                notes.add("The compiler here does not take " + toolchain.judge.name() + "'s flag " + flag + ".");
                return true;
            }
        }
        if (command.words().contains(SANITIZERS)
                && LACKS_SANITIZERS.matcher(error).find()) {
            command = command.withFlagReplaced(SANITIZERS, "-fsanitize=undefined")
                    .withFlags("-fsanitize-undefined-trap-on-error");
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

    private boolean rejectsFlag(String error, String flag) {
        return command.words().contains(flag)
                && error.lines().limit(1).anyMatch(line -> line.contains(flag) && line.matches("(\\S+: )?error: .*"));
    }

    /** Runs the compiler once, and returns its error message if it failed. */
    private Optional<String> invoke(CompileCommand call) {
        Path log = scratch.file("log");
        Termination termination = Supervisor.run(adaptToHost(call).launchRequest(scratch, log, LIMITS));
        String output =
                restoreNames(termination.standardError() + TextFiles.read(log)).strip();
        if (!termination.succeeded()
                && suppliedHeaders.isEmpty()
                && call.isCCompiler()
                && GnuLibrary.lacksStdcppHeader(output)) {
            suppliedHeaders = Optional.of(scratch.file("include"));
            GnuLibrary.supplyStdcppHeader(suppliedHeaders.get());
            return invoke(call);
        }
        if (termination.succeeded()) {
            warnings = call.words().contains("-E")
                    ? warnings
                    : output.contains("warning") ? Printable.shorten(output, 20_000) : "";
            return Optional.empty();
        }
        if (output.contains("No space left on device") || output.contains("Disk quota exceeded")) {
            throw new UserError("the disk is full, so the compiler failed: " + Printable.shorten(output, 600));
        }
        if (termination.exitCode() == CommandTemplate.NOT_FOUND) {
            throw new UserError("cannot run the compiler " + call.words().get(0) + ": " + output);
        }
        String name = PathNames.display(sources.main());
        if (termination.exceeded().isPresent()) {
            return Optional.of(name + ": the compiler was stopped at its limits of 120 s and 4 GB");
        }
        return Optional.of(
                output.isEmpty()
                        ? name + ": the compiler ended with " + termination.describe()
                        : Printable.shorten(output, 20_000));
    }

    private CompileCommand adaptToHost(CompileCommand call) {
        List<String> flags = new ArrayList<>();
        suppliedHeaders.ifPresent(folder -> flags.addAll(List.of("-idirafter", folder.toString())));
        stackFlag.filter(any -> !call.words().contains("-E")).ifPresent(flags::add);
        return asciiPaths.rewrite(call.withFlags(flags.toArray(String[]::new)));
    }

    private String restoreNames(String message) {
        return sources.restoreNames(asciiPaths.restore(message), scratch.folder());
    }
}
