package primejudge.cli.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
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
        Map<String, List<String>> rows = new LinkedHashMap<>();
        ids.forEach(id -> rows.put(id, List.of(id, "-", "-", "-", "-", "(cannot be read)")));
        int status = AllProblems.forEach(workspace, ids, terminal, argument -> {
            argument.problem().origin().notes().forEach(terminal::warnOnStandardError);
            rows.put(argument.problem().id(), row(argument.problem(), workspace));
            return 0;
        });
        Table.print(List.of("ID", "Time", "Memory", "Cases", "Judge", "Title"), List.copyOf(rows.values()), terminal);
        return status;
    }

    private static List<String> row(Problem problem, Workspace workspace) {
        Limits limits =
                problem.rules().limits(problem.findLanguage(workspace.catalog()).orElse(workspace.language()), 0);
        return List.of(
                problem.id(),
                Quantities.time(limits.timeMillis()),
                Quantities.size(limits.memoryBytes()),
                Integer.toString(problem.cases().size()),
                problem.judge().nameWithVersions(),
                problem.metadata().title());
    }
}
