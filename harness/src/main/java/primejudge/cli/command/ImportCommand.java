package primejudge.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.importer.Importer;
import primejudge.problem.Workspace;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;

@Command(
        description = "Import a problem package, or a folder or zip of cases.",
        footer = "  judge import hello.zip --id A")
final class ImportCommand implements Subcommand {
    @Parameters(paramLabel = "PATH", description = "A folder, a zip, or a .prob file of cph.")
    Path origin;

    @Option(names = "--id", paramLabel = "ID", description = "Default: the package's file name.")
    String id;

    @Override
    public int run(Terminal terminal) {
        Importer.importPackage(origin, Optional.ofNullable(id), Workspace.current())
                .forEach(line -> terminal.println(String.join("\n  ", Printable.wrap(line, Terminal.COLUMNS - 2))));
        return 0;
    }
}
