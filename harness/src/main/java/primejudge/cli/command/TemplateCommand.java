package primejudge.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.bundle.javac.Library;
import primejudge.cli.option.FlagValues;
import primejudge.cli.option.OutputOptions;
import primejudge.output.OutputFiles;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.report.Table;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.FileChange;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;
import primejudge.template.Insertion;
import primejudge.template.PastedFile;
import primejudge.template.Templates;

@Command(
        description = "List the templates, or print some with all that they need.",
        footer = {
            "  judge template Primality FastReader --into Main.java",
            "  judge template Gcd --copy",
            "  judge template --notebook -o notebook.html"
        })
final class TemplateCommand implements Subcommand {
    @Parameters(paramLabel = "NAME", description = "The templates. Default: list them all.")
    List<String> names = new ArrayList<>();

    @Option(names = "--for", paramLabel = "JUDGE", description = "Use the versions for this judge's Java.")
    String judge;

    @Option(names = "--into", paramLabel = "FILE", description = "Add to this Java file what it lacks of them.")
    Path into;

    @Option(names = "--snippets", description = "As a .code-snippets file for VS Code.")
    boolean snippets;

    @Option(names = "--notebook", description = "As pages to print. Default: what a person would type.")
    boolean notebook;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public int run(Terminal terminal) {
        if (snippets && notebook) {
            throw new UserError("choose --snippets or --notebook");
        }
        if (into != null && (snippets || notebook || output.file != null || output.copy)) {
            throw new UserError("--into goes with none of --snippets, --notebook, --output and --copy");
        }
        if (into != null && names.isEmpty()) {
            throw new UserError("name the templates to add, as in 'judge template Gcd --into Main.java'");
        }
        Workspace workspace = Workspace.current();
        JudgeProfile profile = judge == null
                ? workspace.rules().judge()
                : FlagValues.parse("--for", judge, workspace.catalog()::judge);
        Templates templates = new Templates(
                Library.of(workspace.libraries(), workspace.rules().get(Rules.ENCODING)), profile.java());
        List<Templates.Entry> chosen = templates.named(names);
        OutputFiles outputs = new OutputFiles(workspace, terminal);
        if (into != null) {
            PastedFile file = new PastedFile(into, Decoder.of(workspace.rules().get(Rules.ENCODING)));
            report(templates.paste(chosen, file), terminal);
            file.backup().ifPresent(backup -> terminal.note(FileChange.describeBackup(into, backup)));
        } else if (snippets || notebook) {
            output.write(snippets ? templates.snippets(chosen) : templates.notebook(names), outputs, terminal);
        } else if (!names.isEmpty()) {
            output.write(templates.source(chosen), outputs, terminal);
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

    private void report(Insertion.Result result, Terminal terminal) {
        String file = PathNames.display(into);
        terminal.note(
                result.added().isEmpty()
                        ? file + " has it all already."
                        : "Added to " + file + ": " + String.join(", ", result.added()));
        if (!result.differing().isEmpty()) {
            terminal.warnOnStandardError(file + " keeps its own version of " + String.join(", ", result.differing()));
        }
    }
}
