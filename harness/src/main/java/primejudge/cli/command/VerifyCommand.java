package primejudge.cli.command;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.cli.option.JobsOption;
import primejudge.cli.option.ProblemArgument;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.terminal.Terminal;
import primejudge.verify.MissingAnswers;
import primejudge.verify.Verification;

@Command(
        description = "Check problems themselves: inputs, answers, checker and wrong solutions.",
        footer = "  judge verify P1865")
final class VerifyCommand implements Subcommand {
    @Parameters(paramLabel = "ID", description = "The problems. Default: all in the workspace.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--skip-timing", description = "Skip solutions that should get TLE, and give the rest a minute.")
    boolean skipTiming;

    @Option(names = "--write-answers", description = "First have the reference write the answers that are missing.")
    boolean writeAnswers;

    @Mixin
    JobsOption jobs = new JobsOption();

    @Override
    public int run(Terminal terminal) {
        Verification.Options options = new Verification.Options(skipTiming, jobs.count());
        if (ids.isEmpty()) {
            Workspace workspace = Workspace.current();
            return AllProblems.forEach(
                    workspace,
                    workspace.requiredProblemIds(),
                    terminal,
                    argument -> verify(argument, options, terminal));
        }
        int status = 0;
        for (ProblemArgument argument : ProblemArgument.ofAll(ids)) {
            status = Math.max(status, verify(argument.requireProblem(), options, terminal));
        }
        return status;
    }

    private int verify(ProblemArgument argument, Verification.Options options, Terminal terminal) {
        ProgramBuilder builder = argument.builder();
        if (writeAnswers) {
            MissingAnswers.write(argument.problem(), builder, terminal);
        }
        return Verification.run(argument.problem(), builder, options, terminal) ? 0 : UserError.EXIT_STATUS;
    }
}
