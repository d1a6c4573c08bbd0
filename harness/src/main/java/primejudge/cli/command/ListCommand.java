package primejudge.cli.command;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import primejudge.problem.Language;
import primejudge.problem.Limits;
import primejudge.problem.Problem;
import primejudge.problem.Workspace;
import primejudge.report.Table;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Quantities;

@Command(description = "List the problems, with their limits and case counts.", footer = "  judge list")
final class ListCommand implements Subcommand {
    @Option(names = "--ids", description = "Print only the IDs, one a line.")
    boolean idsOnly;

    @Override
    public int run(Terminal terminal) {
        Workspace workspace = Workspace.current();
        List<String> ids = workspace.problemIds();
        if (idsOnly) {
            ids.forEach(terminal::println);
            return 0;
        }
        workspace.notes().forEach(terminal::warnOnStandardError);
        List<List<String>> rows = new ArrayList<>();
        for (Problem problem : ids.isEmpty() ? List.<Problem>of() : workspace.problems(List.of())) {
            Language language = problem.solution()
                    .filter(source -> workspace.catalog().findLanguageOf(source).isPresent())
                    .map(source -> workspace.catalog().languageOf(source, problem.rules()))
                    .orElse(workspace.language());
            problem.origin().notes().forEach(terminal::warnOnStandardError);
            Limits limits = problem.rules().limits(language, 0);
            rows.add(List.of(
                    problem.id(),
                    Quantities.time(limits.timeMillis()),
                    Quantities.size(limits.memoryBytes()),
                    Integer.toString(problem.cases().size()),
                    problem.judge().spelling(),
                    problem.metadata().title()));
        }
        Table.print(List.of("ID", "Time", "Memory", "Cases", "Judge", "Title"), rows, terminal);
        return 0;
    }
}
