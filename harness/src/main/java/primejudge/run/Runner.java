package primejudge.run;

import java.nio.file.Path;

/** Runs a program under its limits, with standard input and output redirected to files. */
public interface Runner {
    /** Starts a process for each run. A verdict may be based only on this kind of run. */
    Runner PROCESS = new ProcessRunner();

    RunResult run(Invocation invocation, Path input, Path output);
}
