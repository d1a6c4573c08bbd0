package primejudge.cli.option;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import primejudge.output.OutputFiles;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Clipboard;
import primejudge.support.terminal.Terminal;

/** The flags that say where a command's text goes. */
public final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, not to standard output.")
    public Path file;

    @Option(names = "--copy", description = "Put it on the clipboard.")
    public boolean copy;

    /** Writes the text to the file and the clipboard as asked. If it reaches neither, it goes to standard output. */
    public void write(String text, OutputFiles outputs, Terminal terminal) {
        if (file != null) {
            outputs.write(file, text);
            terminal.note("Wrote " + PathNames.display(file));
        }
        boolean copied = copy && Clipboard.copy(text);
        if (file == null && !copied) {
            terminal.printContent(text);
        }
        if (copy) {
            terminal.note(copied ? "Copied to the clipboard." : "Not copied: " + Clipboard.MISSING + ".");
        }
    }
}
