package primejudge.run;

import java.nio.file.Path;

/** Runs a program from a file to a file, under its limits. */
public interface Runner {
    /** A process for each run: the only kind of run that a verdict may rest on. */
    Runner PROCESS = new ProcessRunner();

    RunResult run(Invocation invocation, Path input, Path output);
}
