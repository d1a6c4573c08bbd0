package primejudge.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import primejudge.build.Program;
import primejudge.process.portable.PortableSpawner;
import primejudge.support.UserError;
import primejudge.support.system.Shutdown;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;

/** Runs a program on the user's own terminal and folder, with the judge's heap and stack but no other limit. */
public final class Foreground {
    private static final int LONGEST_LINE = 1 << 16;

    private Foreground() {}

    /** Returns its exit status. */
    public static int run(Program program, long memoryBytes, List<String> arguments, Terminal terminal) {
        try {
            Process process = PortableSpawner.builder(
                            program.command(memoryBytes, arguments),
                            program.judge().environment(),
                            program.nativeStackBytes(memoryBytes))
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                    .start();
            Shutdown.first(() -> {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.toHandle().destroyForcibly();
            });
            explainErrors(process.getErrorStream(), program, terminal);
            return process.waitFor();
        } catch (IOException | InterruptedException e) {
            throw new UserError(program.source(), "cannot be run: " + e.getMessage());
        }
    }

    /** Whole lines at a time, so that a stack frame is never split before it is translated. */
    private static void explainErrors(InputStream errors, Program program, Terminal terminal) throws IOException {
        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        for (int next = errors.read(); next >= 0 || lines.size() > 0; next = errors.read()) {
            if (next >= 0) {
                lines.write(next);
            }
            if (next < 0
                    || (next == '\n' && (errors.available() == 0 || lines.size() > LONGEST_LINE / 2))
                    || lines.size() > LONGEST_LINE) {
                terminal.note(program.explain(Printable.decode(lines.toByteArray(), 0, lines.size()))
                        .replace("\r\n", "\n")
                        .replaceFirst("\n\\z", ""));
                lines.reset();
            }
        }
    }
}
