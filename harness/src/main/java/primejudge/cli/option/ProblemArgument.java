package primejudge.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import primejudge.compile.ProgramBuilder;
import primejudge.output.OutputFiles;
import primejudge.problem.Problem;
import primejudge.problem.ProblemNames;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.CurrentFolder;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;

/**
 * A resolved {@code ID|FILE} argument: a problem, with that file as its solution if one was named.
 *
 * @param isStandalone whether it is a source outside any problem, judged on the cases beside it
 */
public record ProblemArgument(Workspace workspace, Problem problem, boolean isStandalone) {
    /** Resolves an argument. Null means the problem of the current folder. */
    public static ProblemArgument of(String word) {
        if (word == null) {
            return ofCurrentFolder().orElseThrow(() -> new UserError("name a problem, or run this inside its folder"));
        }
        Workspace current = Workspace.current();
        Path path = CurrentFolder.resolve(word);
        if (current.exists() && current.problemIds().contains(word)) {
            return byId(current, word);
        }
        Workspace workspace = workspaceOf(path, current);
        boolean isSource = workspace.catalog().findLanguageOf(path).isPresent() && !Files.isDirectory(path);
        if (isSource && !Files.exists(path)) {
            throw new UserError(path, "no such file");
        }
        Optional<String> owner =
                Files.isRegularFile(path) ? new ProblemNames(workspace).ownerOf(path) : Optional.empty();
        if (Files.isRegularFile(path)
                && (isSource || (owner.isEmpty() && !PathNames.extension(path).isEmpty()))) {
            return owner.map(id -> byId(workspace, id).withSource(path)).orElseGet(() -> standalone(workspace, path));
        }
        return byId(workspace, new ProblemNames(workspace).resolve(word));
    }

    /**
     * Returns the current workspace, or the path's own if there is no current one or the path is in a problem there.
     */
    private static Workspace workspaceOf(Path path, Workspace current) {
        if (!Files.exists(path) || (current.exists() && path.normalize().startsWith(current.root()))) {
            return current;
        }
        Workspace other = Workspace.enclosing(path);
        return !current.exists() || new ProblemNames(other).ownerOf(path).isPresent() ? other : current;
    }

    /** Resolves the arguments, and drops those that repeat the same problem and solution. */
    public static List<ProblemArgument> ofAll(List<String> words) {
        Set<List<Object>> seen = new HashSet<>();
        return words.stream()
                .map(ProblemArgument::of)
                .filter(argument -> seen.add(List.of(argument.problem.file(), argument.problem.solution())))
                .toList();
    }

    public static ProblemArgument byId(Workspace workspace, String id) {
        return new ProblemArgument(workspace, workspace.problem(id), false);
    }

    /** Treats the source as standalone, even if it lies in a problem's folder. */
    public static ProblemArgument standalone(Path source) {
        return standalone(Workspace.enclosing(CurrentFolder.get(), source), source);
    }

    private static ProblemArgument standalone(Workspace workspace, Path source) {
        return new ProblemArgument(
                workspace,
                Problem.standalone(source, source.toAbsolutePath().normalize().getParent(), workspace.rules()),
                true);
    }

    public static Optional<ProblemArgument> ofCurrentFolder() {
        if (Workspace.findRoot(CurrentFolder.get())
                .filter(root -> !root.equals(CurrentFolder.get()))
                .isEmpty()) {
            // No problem is here, and reading a workspace would be a third of the time of judge gen.
            return Optional.empty();
        }
        Workspace workspace = Workspace.current();
        return new ProblemNames(workspace).ownerOf(CurrentFolder.get()).map(id -> byId(workspace, id));
    }

    /** Throws a UserError for a standalone source, for commands that need a problem of the workspace. */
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

    /**
     * Applies the build flags. If the source is the problem's reference or another of its tools, that role's rules
     * apply.
     */
    public ProblemArgument with(BuildOptions flags) {
        Path real = SafeFiles.real(source());
        Predicate<Path> isSource = other -> SafeFiles.real(other).equals(real);
        Rules rules = problem.rules();
        if (!isStandalone
                && workspace.problem(problem.id()).solution().filter(isSource).isEmpty()) {
            if (problem.tools().reference().filter(isSource).isPresent()) {
                rules = rules.forReference(workspace);
            } else if (problem.toolSources().stream().anyMatch(isSource)) {
                rules = workspace.toolRules().with(Rules.ENCODING, rules.get(Rules.ENCODING));
            }
        }
        return new ProblemArgument(
                workspace,
                problem.withRulesReplaced(flags.rules(workspace, rules).over(rules)),
                isStandalone);
    }

    /**
     * Returns a builder with the problem's decoder. A standalone source gets a plain one: its folder may be a whole
     * home folder, too large to sample for guessing an encoding.
     */
    public ProgramBuilder builder() {
        return new ProgramBuilder(workspace)
                .withDecoder(isStandalone ? Decoder.of(problem.rules().get(Rules.ENCODING)) : problem.decoder());
    }

    public OutputFiles outputFiles(Terminal terminal) {
        OutputFiles outputs = new OutputFiles(workspace, terminal)
                .protectSource(source())
                .protectRead(
                        new FileDependencies().addJavaSourcesIn(problem.rules().libraries()));
        return isStandalone ? outputs : outputs.protect(problem);
    }
}
