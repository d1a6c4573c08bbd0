package primejudge.cli.option;

import picocli.CommandLine.Option;
import primejudge.support.UserError;
import primejudge.verdict.ParallelJudge;

/** The flag that sets how many cases run in parallel. */
public final class JobsOption {
    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Cases to run in parallel. Default: one per core, up to 8.")
    int jobs = ParallelJudge.defaultJobs();

    public int count() {
        if (jobs < 1 || jobs > 256) {
            throw new UserError("--jobs must be from 1 to 256");
        }
        return jobs;
    }
}
