package primejudge.cli.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.bundle.source.CompileException;
import primejudge.cli.option.BuildOptions;
import primejudge.cli.option.Destination;
import primejudge.cli.option.Subject;
import primejudge.compile.Builder;
import primejudge.compile.Submission;
import primejudge.problem.Workspace;
import primejudge.report.Diagnostics;
import primejudge.support.UserError;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.PathNames;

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
    Destination destination = new Destination();

    @Override
    public int run(Terminal terminal) {
        if (all && (what != null || destination.file != null || destination.copy)) {
            throw new UserError("name one problem or file, or give --all without -o and --copy");
        }
        try {
            if (all) {
                Workspace workspace = Workspace.current();
                for (String id : workspace.requiredProblemIds()) {
                    Subject subject = Subject.of(workspace, id).with(build);
                    Builder builder = subject.builder();
                    Submission submission = bundle(subject, builder, terminal);
                    subject.outputs(terminal)
                            .protectRead(builder.filesRead())
                            .write(subject.submitFile(submission), submission.text());
                    terminal.println(PathNames.display(subject.submitFile(submission)));
                }
            } else {
                Subject subject = Subject.of(what).with(build);
                Builder builder = subject.builder();
                String text = bundle(subject, builder, terminal).text();
                destination.deliver(text, subject.outputs(terminal).protectRead(builder.filesRead()), terminal);
            }
            return 0;
        } catch (CompileException failure) {
            terminal.note(Diagnostics.firstCause(failure.getMessage()));
            return 1;
        }
    }

    private static Submission bundle(Subject subject, Builder builder, Terminal terminal) throws CompileException {
        Submission submission = subject.bundle(builder);
        submission.notes().forEach(terminal::warnAside);
        submission.lacking().forEach(header -> terminal.warnAside("The judge may lack " + header + "."));
        return submission;
    }
}
