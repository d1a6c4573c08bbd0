package primejudge.cli.command;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.cli.option.JobsOption;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.terminal.Terminal;
import primejudge.verify.Verification;

@Command(
        description = "Check problems themselves: inputs, answers, checker and wrong solutions.",
        footer = "  judge verify P1865")
final class VerifyCommand implements Subcommand {
    @Parameters(paramLabel = "ID", description = "The problems. Default: all in the workspace.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--skip-timing", description = "Pass over solutions that claim TLE, and give the rest a minute.")
    boolean skipTiming;

    @Option(names = "--write-answers", description = "First have the reference write the answers that are missing.")
    boolean writeAnswers;

    @Mixin
    JobsOption jobs = new JobsOption();

    @Override
    public int run(Terminal terminal) {
        Verification.Options options = new Verification.Options(skipTiming, jobs.count());
        Workspace workspace = Workspace.current();
        ProgramBuilder builder = new ProgramBuilder(workspace);
        boolean sound = true;
        for (Problem problem : workspace.problems(ids)) {
            if (writeAnswers) {
                Verification.writeMissingAnswers(problem, builder, terminal);
            }
            sound &= Verification.run(problem, builder, options, terminal);
        }
        return sound ? 0 : UserError.EXIT_STATUS;
    }
}
