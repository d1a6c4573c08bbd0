package primejudge.cli;

import java.util.Locale;
import primejudge.cli.command.Commands;
import primejudge.cli.startup.Utf8Restart;
import primejudge.cli.startup.WindowsLauncher;
import primejudge.compile.PrecompiledHeader;
import primejudge.process.supervision.Spawners;
import primejudge.support.UserError;
import primejudge.support.system.Host;
import primejudge.support.system.Shutdown;
import primejudge.support.terminal.Terminal;
import primejudge.support.windows.WideArguments;

/** The entry point. Any exception ends as one message and exit status 2. */
public final class Main {

    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        Utf8Restart.ifNeeded();
        if (Host.WINDOWS) {
            WindowsLauncher.exitIfStale();
        }
        if (arguments.length > 0 && arguments[0].equals("test")) {
            Spawners.preload();
        }
        int status = execute(Host.WINDOWS ? WideArguments.restore(arguments) : arguments, new Terminal());
        PrecompiledHeader.startRequested();
        System.exit(status);
    }

    /** Runs one command, and returns its exit status. */
    public static int execute(String[] arguments, Terminal terminal) {
        int status;
        try {
            status = Commands.execute(arguments, terminal);
        } catch (RuntimeException | Error e) {
            Shutdown.blockIfShuttingDown();
            terminal.error("judge: " + UserError.explain(e));
            status = UserError.EXIT_STATUS;
        }
        terminal.clearStatus();
        return status;
    }
}
