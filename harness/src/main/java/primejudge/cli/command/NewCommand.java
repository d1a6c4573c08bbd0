package primejudge.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.cli.option.FlagValues;
import primejudge.cli.option.LanguageOption;
import primejudge.problem.Language;
import primejudge.problem.Problem;
import primejudge.problem.ProblemNames;
import primejudge.problem.Workspace;
import primejudge.scaffold.NewProblem;
import primejudge.support.UserError;
import primejudge.support.path.PathNames;
import primejudge.support.path.PortableNames;
import primejudge.support.terminal.Terminal;

@Command(
        description = "Start problems from the workspace's template, or change one's language.",
        footer = {"  judge new A B C", "  judge new B --language cpp --for codeforces"})
final class NewCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "ID", description = "The new problems, or with --language any that exist.")
    List<String> ids;

    @Mixin
    LanguageOption language = new LanguageOption();

    @Option(names = "--for", paramLabel = "JUDGE", description = "Its online judge.")
    String judge;

    @Override
    public int run(Terminal terminal) {
        Workspace workspace = Workspace.current();
        Map<String, Optional<Problem>> named = new LinkedHashMap<>();
        ids.forEach(id -> named.put(id, existing(id, workspace)));
        PortableNames.clash(ids.stream().filter(id -> named.get(id).isEmpty()).toList())
                .ifPresent(clash -> {
                    throw new UserError(clash + "; nothing was made");
                });
        Map<String, Object> settings = NewProblem.defaultLimits();
        if (judge != null) {
            settings.put(
                    "judge",
                    FlagValues.parse("--for", judge, workspace.catalog()::judge).nameWithVersions());
        }
        Language chosen = language.resolve(workspace);
        named.forEach((id, existing) -> terminal.println(PathNames.display(
                existing.isPresent()
                        ? changeLanguage(workspace, existing.get(), chosen, terminal)
                        : NewProblem.create(workspace, id, chosen, settings))));
        return 0;
    }

    /** The note goes to standard error, since scripts read the solution's path from standard output. */
    private static Path changeLanguage(Workspace workspace, Problem problem, Language language, Terminal terminal) {
        Path solution = NewProblem.changeLanguage(workspace, problem, language);
        terminal.note("Switched " + problem.id() + " to " + language.title()
                + problem.ownSolution()
                        .filter(old -> !old.equals(solution))
                        .map(old -> "; " + PathNames.display(old) + " is kept.")
                        .orElse("."));
        return solution;
    }

    /**
     * Returns the problem whose language is to change, or empty for a valid new ID. Only with --language alone is the
     * word resolved as in other commands. Throws a UserError for an existing problem that would not change.
     */
    private Optional<Problem> existing(String word, Workspace workspace) {
        boolean changesLanguage = language.name != null && judge == null;
        Optional<String> id = (changesLanguage
                        ? new ProblemNames(workspace).find(word)
                        : Optional.of(word).filter(workspace.problemIds()::contains))
                .filter(found -> Files.exists(workspace.problemFolder(found).resolve(Problem.FILE_NAME)));
        if (id.isEmpty()) {
            NewProblem.requireName(workspace, word);
            return Optional.empty();
        }
        Problem problem = workspace.problem(id.get());
        if (!changesLanguage
                || (problem.ownSolution().isPresent()
                        && problem.findLanguage(workspace.catalog())
                                .equals(Optional.of(language.resolve(workspace))))) {
            throw new UserError(
                    problem.file(),
                    "the problem already exists; nothing was changed. --language alone gives it another language");
        }
        return Optional.of(problem);
    }
}
