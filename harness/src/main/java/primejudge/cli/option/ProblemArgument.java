package primejudge.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import primejudge.bundle.source.CompileException;
import primejudge.compile.ProgramBuilder;
import primejudge.compile.Submission;
import primejudge.output.OutputFiles;
import primejudge.problem.Problem;
import primejudge.problem.ProblemNames;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;

/**
 * What an {@code ID|FILE} argument means: a problem, with that file as its solution if one was named.
 *
 * @param isStandalone whether it is a source outside any problem, with the cases beside it
 */
public record ProblemArgument(Workspace workspace, Problem problem, boolean isStandalone) {
    /** With no word, the problem of the current folder. */
    public static ProblemArgument of(String word) {
        if (word == null) {
            return here().orElseThrow(() -> new UserError("name a problem, or run this inside its folder"));
        }
        Workspace current = Workspace.current();
        Path path = Path.of(word);
        if (current.exists() && current.problemIds().contains(word)) {
            return of(current, word);
        }
        Workspace workspace = current.exists() || !Files.exists(path) ? current : Workspace.around(path);
        boolean isSource = workspace.catalog().findLanguageOf(path).isPresent() && !Files.isDirectory(path);
        if (isSource && !Files.exists(path)) {
            throw new UserError(path, "no such file");
        }
        Optional<String> owner =
                Files.isRegularFile(path) ? new ProblemNames(workspace).ownerOf(path) : Optional.empty();
        if (Files.isRegularFile(path)
                && (isSource || (owner.isEmpty() && !PathNames.extension(path).isEmpty()))) {
            return owner.map(id -> of(workspace, id).withSource(path)).orElseGet(() -> standalone(workspace, path));
        }
        return of(workspace, word);
    }

    public static ProblemArgument of(Workspace workspace, String id) {
        return new ProblemArgument(workspace, workspace.problem(id), false);
    }

    public static ProblemArgument standalone(Workspace workspace, Path source) {
        return new ProblemArgument(
                workspace,
                Problem.standalone(source, source.toAbsolutePath().normalize().getParent(), workspace.rules()),
                true);
    }

    public static Optional<ProblemArgument> here() {
        Workspace workspace = Workspace.current();
        return new ProblemNames(workspace).ownerOf(Path.of("")).map(id -> of(workspace, id));
    }

    /** For a command that makes sense only for a problem of the workspace. */
    public ProblemArgument requireProblem() {
        if (isStandalone) {
            throw new UserError(source(), "belongs to no problem; start one with 'judge new ID'");
        }
        return this;
    }

    public Path source() {
        return problem.requiredSolution();
    }

    public ProblemArgument withSource(Path source) {
        return new ProblemArgument(workspace, problem.withSolution(source), isStandalone);
    }

    /** Under what the flags say. A generator or a checker is not held to the rules of its problem's judge. */
    public ProblemArgument with(BuildOptions flags) {
        Path real = SafeFiles.real(source());
        boolean isTool = !isStandalone
                && problem.toolSources().stream().map(SafeFiles::real).anyMatch(real::equals);
        Rules base = isTool ? Rules.NONE.with(Rules.JUDGE, workspace.rules().judge()) : Rules.NONE;
        return new ProblemArgument(
                workspace, problem.with(flags.rules(workspace).over(base)), isStandalone);
    }

    /** A loose file's folder may be a whole home, which is no place to look for words. */
    public ProgramBuilder builder() {
        return new ProgramBuilder(workspace)
                .withDecoder(isStandalone ? Decoder.of(problem.rules().get(Rules.ENCODING)) : problem.decoder());
    }

    public OutputFiles outputs(Terminal terminal) {
        OutputFiles outputs = new OutputFiles(workspace, terminal)
                .protectSource(source())
                .protectRead(problem.rules().libraries());
        return isStandalone ? outputs : outputs.protect(problem);
    }

    public Submission bundle(ProgramBuilder builder) throws CompileException {
        return builder.submission(source(), problem.rules(), problem.metadata().mainClass());
    }

    /** Where a problem's submission is kept. */
    public Path submitFile(Submission submission) {
        return workspace.submitFolder(problem.id()).resolve(submission.fileName());
    }
}
