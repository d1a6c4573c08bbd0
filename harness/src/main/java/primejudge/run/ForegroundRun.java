package primejudge.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import primejudge.cache.Scratch;
import primejudge.compile.Program;
import primejudge.problem.Rules;
import primejudge.process.portable.PortableSpawner;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.path.CurrentFolder;
import primejudge.support.path.PathNames;
import primejudge.support.system.Descendants;
import primejudge.support.system.Shutdown;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;
import primejudge.support.windows.WindowsConsole;

/** Runs a program on the user's own terminal and folder, with the judge's heap and stack but no other limit. */
public final class ForegroundRun {
    private static final int MAX_LINE_BYTES = 1 << 16;

    private final Program program;
    private final Rules rules;
    private final List<String> arguments;
    private final Terminal terminal;
    private final long memoryBytes;
    private Optional<CaseRun> caseRun = Optional.empty();
    private Optional<Path> input = Optional.empty();
    private Consumer<String> findingListener = lines -> {};

    public ForegroundRun(Program program, Rules rules, List<String> arguments, Terminal terminal) {
        this.program = program;
        this.rules = rules;
        this.arguments = arguments.isEmpty() ? rules.get(Rules.ARGUMENTS).orElse(arguments) : arguments;
        this.terminal = terminal;
        memoryBytes = rules.limits(program.language(), 0).memoryBytes();
    }

    /** Supplies the input as judging would: the program runs in the scratch folder, with any named files. */
    public void setInput(Path storedInput, Scratch scratch) {
        caseRun = Optional.of(CaseRun.prepare(program, rules, storedInput, 0, scratch));
        input = caseRun.map(CaseRun::placeInput);
    }

    /** The listener gets the {@link FindingLines} as they come, and they are left out of standard error. */
    public void setFindingListener(Consumer<String> listener) {
        findingListener = listener;
    }

    /** Whether the current folder lacks a file that the program is to read, so that {@link #setInput} is needed. */
    public boolean lacksFiles() {
        Stream<String> providedFiles = rules.get(Rules.FILES).orElse(List.of()).stream()
                .flatMap(path -> Files.isDirectory(path) ? Folders.list(path).stream() : Stream.of(path))
                .map(PathNames::name);
        return !Stream.concat(rules.get(Rules.INPUT_FILE).stream(), providedFiles)
                .map(CurrentFolder::resolve)
                .allMatch(Files::exists);
    }

    /** Runs the program and returns its exit status. */
    public int run() {
        return run(command());
    }

    List<String> command() {
        return program.command(memoryBytes, arguments);
    }

    Optional<Path> input() {
        return input;
    }

    int run(List<String> command) {
        ProcessBuilder builder = processBuilder(command).redirectError(ProcessBuilder.Redirect.PIPE);
        input.ifPresent(file -> builder.redirectInput(file.toFile()));
        return startAndWait(builder);
    }

    /** Returns a builder whose process inherits the user's standard streams. */
    ProcessBuilder processBuilder(List<String> command) {
        return PortableSpawner.builder(command, program.environment(), program.nativeStackBytes(memoryBytes))
                .inheritIO()
                .directory(caseRun.map(run -> run.invocation().folder())
                        .orElse(CurrentFolder.get())
                        .toFile());
    }

    int startAndWait(ProcessBuilder builder) {
        try {
            WindowsConsole.showUtf8();
            Process process = builder.start();
            Shutdown.first(() -> {
                Descendants.of(process).forEach(ProcessHandle::destroyForcibly);
                process.toHandle().destroyForcibly();
            });
            forwardStandardError(process.getErrorStream());
            int status = process.waitFor();
            caseRun.flatMap(CaseRun::namedOutput).ifPresent(file -> terminal.printContent(TextFiles.read(file)));
            return status;
        } catch (IOException | InterruptedException e) {
            throw new UserError(program.source(), "cannot be run: " + UserError.reason(e));
        }
    }

    /**
     * Forwards standard error with the user's paths, in whole lines so that no stack frame is split before translation.
     */
    private void forwardStandardError(InputStream errors) throws IOException {
        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        for (int next = errors.read(); next >= 0 || lines.size() > 0; next = errors.read()) {
            if (next >= 0) {
                lines.write(next);
            }
            if (next < 0
                    || (next == '\n' && (errors.available() == 0 || lines.size() > MAX_LINE_BYTES / 2))
                    || lines.size() > MAX_LINE_BYTES) {
                String text = program.withUserPaths(Printable.decode(lines.toByteArray(), 0, lines.size()))
                        .replace("\r\n", "\n");
                String own = FindingLines.without(text);
                if (!own.isEmpty()) {
                    terminal.note(own.replaceFirst("\n\\z", ""));
                }
                findingListener.accept(FindingLines.of(text));
                lines.reset();
            }
        }
    }
}
