package primejudge.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Scratch;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Rules;
import primejudge.support.UserError;
import primejudge.support.system.Host;
import primejudge.support.system.WindowsCommand;
import primejudge.support.terminal.Terminal;

/** Runs a debug build under a debugger: a JVM waits on loopback for one to attach, and a native program starts in gdb. */
public record Debugger(ForegroundRun foreground, ProgramBuilder builder, Rules rules, int port) {
    /** Returns the exit status. */
    public int run(Program program, Terminal terminal) throws CompileException {
        if (program.language().runsOnJvm()) {
            return runWithJdwp(program, terminal);
        }
        if (!program.language().isNative()) {
            throw new UserError("--debugger knows the JVM and gdb, and "
                    + program.language().title() + " runs on neither");
        }
        Path gdb = Host.which("gdb").orElseThrow(() -> new UserError("--debugger needs gdb, which is not on PATH"));
        Map<String, String> variables = new HashMap<>();
        StringBuilder start = new StringBuilder("start");
        foreground.command().stream()
                .skip(1)
                .forEach(argument -> start.append(' ').append(gdbArgument(argument, variables)));
        foreground
                .input()
                .ifPresent(file -> start.append(" < ")
                        .append(gdbArgument(file.toAbsolutePath().toString(), variables)));
        ProcessBuilder session = foreground.processBuilder(List.of(
                gdb.toString(),
                "-quiet",
                "-ex",
                start.toString(),
                foreground.command().get(0)));
        session.environment().putAll(variables);
        return foreground.startAndWait(session);
    }

    /**
     * Quotes a word for gdb's start command. Gdb passes that to a shell, so the word goes in an environment variable,
     * except on Windows, where gdb uses no shell.
     */
    private static String gdbArgument(String word, Map<String, String> variables) {
        if (Host.WINDOWS) {
            return WindowsCommand.quoted(word);
        }
        String name = "PRIMEJUDGE_WORD_" + variables.size();
        variables.put(name, word);
        return "\"$" + name + "\"";
    }

    /**
     * Runs a JVM that waits for a debugger. Java is compiled without bundling, so that breakpoints find their lines.
     */
    private int runWithJdwp(Program program, Terminal terminal) throws CompileException {
        try (Scratch classes = builder.cache().scratch()) {
            List<String> command = new ArrayList<>(foreground.command());
            int classPath = command.indexOf(program.folder().toString());
            if (program.language().jvm() && classPath >= 0) {
                command.set(classPath, classes.folder().toString());
                command.set(classPath + 1, builder.compileUnbundled(program.source(), rules, classes.folder()));
            }
            command.add(1, "-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address=127.0.0.1:" + port);
            terminal.note("Waiting for a debugger on 127.0.0.1:" + port + "; Ctrl-C stops.");
            return foreground.run(command);
        }
    }
}
