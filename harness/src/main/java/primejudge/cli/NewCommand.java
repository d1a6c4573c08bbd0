package primejudge.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.problem.Limits;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.scaffold.NewProblem;
import primejudge.support.UserError;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.PathNames;
import primejudge.support.text.Quantities;

@Command(
        description = "Start a problem from the workspace's template.",
        footer = {"  judge new A", "  judge new B --language cpp --for codeforces"})
final class NewCommand implements Subcommand {
    @Parameters(paramLabel = "ID", description = "The new problem's name.")
    String id;

    @Mixin
    LanguageOption language = new LanguageOption();

    @Option(names = "--for", paramLabel = "JUDGE", description = "Its online judge.")
    String judge;

    @Override
    public int run(Terminal terminal) {
        Workspace workspace = Workspace.current();
        Path file = workspace.problemFolder(NewProblem.requireName(id)).resolve(Problem.FILE_NAME);
        if (Files.exists(file)) {
            throw new UserError(file, "the problem already exists; nothing was changed");
        }
        Limits defaults = Rules.DEFAULT_LIMITS;
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("timeLimit", Quantities.time(defaults.timeMillis()));
        settings.put("memoryLimit", Quantities.size(defaults.memoryBytes()));
        if (judge != null) {
            settings.put(
                    "judge",
                    Subcommand.parse("--for", judge, workspace.catalog()::judge).spelling());
        }
        terminal.println(PathNames.display(NewProblem.create(workspace, id, language.in(workspace), settings)));
        return 0;
    }
}
