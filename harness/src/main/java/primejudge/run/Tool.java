package primejudge.run;

import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Limits;
import primejudge.problem.NormalizedText;
import primejudge.support.UserError;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.system.Host;
import primejudge.support.text.Printable;

/**
 * A program of the problem's own: a generator, a reference, a validator or a checker.
 *
 * @param role what messages call it
 */
public record Tool(Program program, String role, Limits limits, Cache cache, Runner runner) {

    public static Tool build(Path source, String role, Limits limits, ProgramBuilder builder, Runner runner) {
        return new Tool(
                builder.buildTool(source, role, builder.workspace().toolRules()),
                role,
                limits,
                builder.cache(),
                runner);
    }

    /** With no input it reads an empty file, and with no output what it prints is dropped. */
    public RunResult run(List<String> arguments, Optional<Path> input, Optional<Path> output) {
        try (Scratch scratch = cache.scratch()) {
            return runner.run(
                    invocation(arguments, scratch),
                    input.orElseGet(scratch::emptyFile),
                    output.orElseGet(() -> scratch.file("out")));
        }
    }

    /** Runs a generator. A failure is a UserError that names it. */
    public void generate(List<String> arguments, Path output) {
        RunResult result = run(arguments, Optional.empty(), Optional.of(output));
        if (!result.succeeded()) {
            throw new UserError(describeFailure(result));
        }
        if (Host.WINDOWS) {
            // So that validators, hashes and stored files see the same data on every system.
            SafeFiles.move(
                    NormalizedText.withoutWindowsLineEnds(output, SafeFiles.temporaryBeside(output)),
                    output,
                    StandardCopyOption.REPLACE_EXISTING);
        }
    }

    public Invocation invocation(List<String> arguments, Scratch scratch) {
        program.resourceFolder().ifPresent(folder -> Folders.copyInto(folder, scratch.folder()));
        return new Invocation(program, arguments, limits, scratch.folder(), Optional.empty());
    }

    public String describeFailure(RunResult result) {
        String standardError = Printable.shorten(result.standardError().strip(), 600);
        String cause = result.message().isEmpty() ? "exit status 0" : result.message();
        return this + " failed: " + cause + (standardError.isEmpty() ? "" : "\n" + standardError);
    }

    /** "the checker problems/A/Checker.java". */
    @Override
    public String toString() {
        return "the " + role + " " + PathNames.display(program.source());
    }
}
