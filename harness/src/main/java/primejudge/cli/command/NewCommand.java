package primejudge.cli.command;

import java.io.File;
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
                    FlagValues.parse("--for", judge, workspace.catalog()::judge).spelling());
        }
        Language chosen = language.in(workspace);
        named.forEach((id, existing) -> terminal.println(PathNames.display(
                existing.isPresent()
                        ? NewProblem.changeLanguage(workspace, existing.get(), chosen)
                        : NewProblem.create(workspace, id, chosen, settings))));
        return 0;
    }

    /** Only a change of language may name a problem that exists, and only by its whole ID or its place: B may be new. */
    private Optional<Problem> existing(String id, Workspace workspace) {
        boolean isPlace = language.name != null
                && new File(id).exists()
                && new ProblemNames(workspace).ownerOf(Path.of(id)).isPresent();
        if (!isPlace
                && !Files.exists(workspace
                        .problemFolder(NewProblem.requireName(workspace, id))
                        .resolve(Problem.FILE_NAME))) {
            return Optional.empty();
        }
        Problem problem = workspace.problem(id);
        if (language.name == null
                || judge != null
                || problem.solution()
                        .flatMap(workspace.catalog()::findLanguageOf)
                        .map(any -> workspace.catalog().languageOf(problem.requiredSolution(), problem.rules()))
                        .equals(Optional.of(language.in(workspace)))) {
            throw new UserError(
                    problem.file(),
                    "the problem already exists; nothing was changed. --language alone gives it another language");
        }
        return Optional.of(problem);
    }
}
