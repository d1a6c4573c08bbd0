package primejudge.cli.command;

import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.cli.option.BuildOptions;
import primejudge.cli.option.FlagValues;
import primejudge.cli.option.ProblemArgument;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.Workspace;
import primejudge.report.TerminalReport;
import primejudge.submit.BrowserSubmission;
import primejudge.submit.SubmitPreparation;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Clipboard;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Quantities;

@Command(
        description = "Test, bundle and copy a solution, or hand it to your browser.",
        footer = {"  judge submit A", "  judge submit A --browser"})
final class SubmitCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID|FILE", description = "Default: the problem of this folder.")
    String id;

    @Option(names = "--force", description = "Go on although the tests fail or cannot run.")
    boolean force;

    @Option(names = "--browser", description = "Submit through the cph-submit or submitter extension.")
    boolean browser;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Where the extension asks. Default: 27121 for cph-submit.")
    Integer port;

    @Option(names = "--wait", paramLabel = "TIME", description = "How long to wait for it. Default: 60s.")
    String waitTime = "60s";

    @Mixin
    BuildOptions build = new BuildOptions();

    @Override
    public int run(Terminal terminal) {
        ProblemArgument argument = ProblemArgument.of(id).requireProblem();
        Workspace workspace = argument.workspace();
        Problem problem = argument.problem().with(build.rules(workspace));
        long millis = FlagValues.parse("--wait", waitTime, Quantities::parseMillis);
        Optional<BrowserSubmission> browserSubmission = browser
                ? Optional.of(BrowserSubmission.of(problem, problem.language(workspace.catalog())))
                : Optional.empty();
        SubmitPreparation.Ready ready;
        try {
            ready = new SubmitPreparation(problem, new ProgramBuilder(workspace), terminal)
                    .prepare(new TerminalReport(terminal), force);
        } catch (SubmitPreparation.Refusal refusal) {
            terminal.note(
                    switch (refusal.reason) {
                        case NOT_OWN ->
                            PathNames.display(argument.source())
                                    + " came with the package, so it was not submitted.\nStart your own with: judge new "
                                    + problem.id() + " --language "
                                    + workspace.language().name();
                        case NOT_ACCEPTED -> "Not accepted here, so nothing was bundled; --force goes on anyway.";
                        case NOT_BUNDLED -> refusal.getMessage();
                        case NOT_ALONE -> "So nothing was submitted; --force goes on anyway.";
                    });
            return refusal.exitStatus;
        }
        terminal.println("File:     " + ready.file()
                + (ready.copied() ? " (copied)" : "\n  (not copied: " + Clipboard.MISSING + ")"));
        terminal.println("Language: " + ready.language());
        terminal.println(
                "Page:     " + (ready.page().isEmpty() ? "unknown; set \"url\" in problem.json" : ready.page()));
        if (browserSubmission.isPresent()) {
            browserSubmission.get().send(ready.text(), Optional.ofNullable(port), millis, terminal);
            terminal.println("Handed to " + browserSubmission.get().extension()
                    + ". The judge's verdict appears in your browser.");
        }
        return 0;
    }
}
