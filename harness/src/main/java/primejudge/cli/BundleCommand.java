package primejudge.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.build.BuildFailure;
import primejudge.build.Submission;
import primejudge.problem.Problem;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.PathNames;

@Command(
        description = "Make the one file to paste into an online judge.",
        footer = {"  judge bundle A --copy", "  judge bundle Solution.java --for poj --lib mylib -o Main.java"})
final class BundleCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID|FILE", description = "A problem, or a source.")
    String what;

    @Option(names = "--all", description = "Write every problem's bundle into the workspace's submit folder.")
    boolean all;

    @Mixin
    BuildOptions build = new BuildOptions();

    @Option(names = "--lib", paramLabel = "DIR", description = "A Java library of your own, besides the workspace's.")
    List<Path> libraries = new ArrayList<>();

    @Mixin
    Destination destination = new Destination();

    @Override
    public int run(Terminal terminal) {
        if (all ? what != null || destination.file != null || destination.copy : what == null) {
            throw new UserError("name one problem or file, or give --all without -o and --copy");
        }
        for (Path library : libraries) {
            if (!Files.isDirectory(library)) {
                throw new UserError(library, "--lib needs a folder, and this is none");
            }
        }
        try {
            if (all) {
                Workspace workspace = Workspace.current();
                for (Problem problem : workspace.problems(List.of())) {
                    Subject subject = Subject.of(workspace, problem);
                    Submission submission = bundle(subject, terminal);
                    Path written = subject.submitFile(submission);
                    subject.outputs(terminal).write(written, submission.text());
                    terminal.println(PathNames.display(written));
                }
            } else {
                Subject subject = Subject.of(what);
                destination.deliver(
                        bundle(subject, terminal).text(),
                        subject.outputs(terminal).protectRead(libraries),
                        terminal);
            }
            return 0;
        } catch (BuildFailure failure) {
            terminal.note(failure.getMessage());
            return 1;
        }
    }

    private Submission bundle(Subject subject, Terminal terminal) throws BuildFailure {
        Submission submission = subject.bundle(libraries, build.rules(subject.workspace()));
        submission.notes().forEach(terminal::warnAside);
        return submission;
    }
}
