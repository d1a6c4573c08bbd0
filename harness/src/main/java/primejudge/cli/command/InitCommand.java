package primejudge.cli.command;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import primejudge.scaffold.Starter;
import primejudge.support.path.CurrentFolder;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Quantities;

@Command(description = "Make a workspace.", footer = "  judge init contest")
final class InitCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "Default: the current folder.")
    Path folder = CurrentFolder.get();

    @Override
    public int run(Terminal terminal) {
        int written = Starter.init(folder);
        terminal.println("Workspace " + folder.toAbsolutePath().normalize() + ": wrote "
                + Quantities.count(written, "file") + ".\nIn it, run 'judge new ID' or 'judge listen'.");
        return 0;
    }
}
