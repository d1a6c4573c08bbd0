package primejudge.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.bundle.Library;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.report.Table;
import primejudge.support.UserError;
import primejudge.support.terminal.Terminal;
import primejudge.template.Templates;

@Command(
        description = "List the templates, or print some with all that they need.",
        footer = {"  judge template Primality FastReader --copy", "  judge template --notebook -o notebook.html"})
final class TemplateCommand implements Subcommand {
    @Parameters(paramLabel = "NAME", description = "The templates. Default: list them all.")
    List<String> names = new ArrayList<>();

    @Option(names = "--for", paramLabel = "JUDGE", description = "Use the versions for this judge's Java.")
    String judge;

    @Option(names = "--snippets", description = "As a .code-snippets file for VS Code.")
    boolean snippets;

    @Option(names = "--notebook", description = "As a page to print, with a table of contents.")
    boolean notebook;

    @Mixin
    Destination destination = new Destination();

    @Override
    public int run(Terminal terminal) {
        if (snippets && notebook) {
            throw new UserError("choose --snippets or --notebook");
        }
        Workspace workspace = Workspace.current();
        JudgeProfile profile = judge == null
                ? workspace.rules().judge()
                : Subcommand.parse("--for", judge, workspace.catalog()::judge);
        Templates templates = new Templates(
                Library.of(workspace.libraries(), workspace.rules().get(Rules.ENCODING)), profile.java());
        List<Templates.Entry> chosen = templates.named(names);
        Outputs outputs = new Outputs(workspace, terminal);
        if (snippets || notebook) {
            destination.deliver(snippets ? templates.snippets(chosen) : templates.notebook(chosen), outputs, terminal);
        } else if (!names.isEmpty()) {
            destination.deliver(templates.source(chosen), outputs, terminal);
        } else {
            Table.print(
                    List.of("Template", "Range and cost"),
                    chosen.stream()
                            .map(entry -> List.of(entry.name(), "Range: " + entry.range() + " Cost: " + entry.cost()))
                            .toList(),
                    terminal);
        }
        return 0;
    }
}
