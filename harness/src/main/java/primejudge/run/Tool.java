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
 * One of the problem's own programs: a generator, reference, validator, checker or interactor.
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

    /**
     * Runs it in a scratch folder. Without an input it reads an empty file; without an output, what it prints is
     * dropped.
     */
    public RunResult run(List<String> arguments, Optional<Path> input, Optional<Path> output) {
        try (Scratch scratch = cache.scratch()) {
            return runner.run(
                    invocation(arguments, scratch),
                    input.orElseGet(scratch::emptyFile),
                    output.orElseGet(() -> scratch.file("out")));
        }
    }

    /** Runs it as a generator. Throws a UserError that names it if it fails. */
    public void generate(List<String> arguments, Path output) {
        RunResult result = run(arguments, Optional.empty(), Optional.of(output));
        if (!result.succeeded()) {
            throw new UserError(describeFailure(result));
        }
        if (Host.WINDOWS) {
            // Validators, hashes and stored files must see the same data on every system.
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

    /** Describes it for messages, as in "the checker problems/A/Checker.java". */
    @Override
    public String toString() {
        return "the " + role + " " + PathNames.display(program.source());
    }
}
