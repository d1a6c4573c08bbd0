package primejudge.cli.command;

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
    String what;

    @Option(names = "--all", description = "Write every problem's bundle into the workspace's submit folder.")
    boolean all;

    @Mixin
    BuildOptions build = new BuildOptions();

    @Mixin
    OutputOptions destination = new OutputOptions();

    @Override
    public int run(Terminal terminal) {
        if (all && (what != null || destination.file != null || destination.copy)) {
            throw new UserError("name one problem or file, or give --all without -o and --copy");
        }
        try {
            if (all) {
                Workspace workspace = Workspace.current();
                for (String id : workspace.requiredProblemIds()) {
                    ProblemArgument argument = ProblemArgument.of(workspace, id).with(build);
                    ProgramBuilder builder = argument.builder();
                    Submission submission = bundle(argument, builder, terminal);
                    argument.outputs(terminal)
                            .protectRead(builder.filesRead())
                            .write(argument.submitFile(submission), submission.text());
                    terminal.println(PathNames.display(argument.submitFile(submission)));
                }
            } else {
                ProblemArgument argument = ProblemArgument.of(what).with(build);
                ProgramBuilder builder = argument.builder();
                String text = bundle(argument, builder, terminal).text();
                destination.deliver(text, argument.outputs(terminal).protectRead(builder.filesRead()), terminal);
            }
            return 0;
        } catch (CompileException failure) {
            terminal.note(Diagnostics.firstCause(failure.getMessage()));
            return 1;
        }
    }

    private static Submission bundle(ProblemArgument argument, ProgramBuilder builder, Terminal terminal)
            throws CompileException {
        Submission submission = argument.bundle(builder);
        submission.notes().forEach(terminal::warnOnStandardError);
        submission
                .missingHeaders()
                .forEach(header -> terminal.warnOnStandardError("The judge may lack " + header + "."));
        return submission;
    }
}
