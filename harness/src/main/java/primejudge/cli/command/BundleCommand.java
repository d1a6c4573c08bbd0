package primejudge.cli.command;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.bundle.source.CompileException;
import primejudge.cli.option.BuildOptions;
import primejudge.cli.option.OutputOptions;
import primejudge.cli.option.ProblemArgument;
import primejudge.compile.ProgramBuilder;
import primejudge.compile.Submission;
import primejudge.output.OutputFiles;
import primejudge.problem.Workspace;
import primejudge.report.Diagnostics;
import primejudge.support.UserError;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;

@Command(
        description = "Make the one file to paste into an online judge.",
        footer = {
            "  judge bundle A --copy",
            "  judge bundle a.cpp --lib ac-library",
            "  judge bundle Solution.java --for poj --lib mylib -o Main.java"
        })
final class BundleCommand implements Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "ID|FILE",
            description = "A problem, or a source. Default: the problem of this folder.")
    String target;

    @Option(names = "--all", description = "Write every problem's bundle into the workspace's submit folder.")
    boolean all;

    @Mixin
    BuildOptions build = new BuildOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public int run(Terminal terminal) {
        if (all && (target != null || output.file != null || output.copy)) {
            throw new UserError("name one problem or file, or give --all without -o and --copy");
        }
        if (all) {
            Workspace workspace = Workspace.current();
            // Validate the flags first, so that a wrong one is reported once and not for each problem.
            build.rules(workspace);
            return AllProblems.forEach(
                    workspace,
                    workspace.requiredProblemIds(),
                    terminal,
                    argument -> bundle(argument.with(build), terminal));
        }
        return bundle(ProblemArgument.of(target).with(build), terminal);
    }

    private int bundle(ProblemArgument argument, Terminal terminal) {
        ProgramBuilder builder = argument.builder();
        Submission submission;
        try {
            submission = builder.submission(
                    argument.source(),
                    argument.problem().rules(),
                    argument.problem().metadata().mainClass());
        } catch (CompileException failure) {
            terminal.note(Diagnostics.firstCause(failure.getMessage()));
            return 1;
        }
        submission.notes().forEach(terminal::warnOnStandardError);
        submission
                .missingHeaders()
                .forEach(header -> terminal.warnOnStandardError("The judge may lack " + header + "."));
        OutputFiles outputs = argument.outputFiles(terminal).protectRead(builder.dependencies());
        if (all) {
            Path file =
                    argument.workspace().submitFolder(argument.problem().id()).resolve(submission.fileName());
            outputs.write(file, submission.text());
            terminal.println(PathNames.display(file));
        } else {
            output.write(submission.text(), outputs, terminal);
        }
        return 0;
    }
}
