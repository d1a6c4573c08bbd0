package primejudge.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.build.BuildFailure;
import primejudge.build.Builder;
import primejudge.build.Submission;
import primejudge.problem.Language;
import primejudge.problem.Problem;
import primejudge.problem.Workspace;
import primejudge.report.TerminalReport;
import primejudge.support.UserError;
import primejudge.support.terminal.Clipboard;
import primejudge.support.terminal.Terminal;
import primejudge.verdict.Assignment;
import primejudge.verdict.Judging;
import primejudge.verdict.ProblemResult;

@Command(description = "Test, bundle and copy a solution, and show where to paste it.", footer = "  judge submit A")
final class SubmitCommand implements Subcommand {
    @Parameters(paramLabel = "ID", description = "The problem.")
    String id;

    @Option(names = "--force", description = "Go on although the tests fail or cannot run.")
    boolean force;

    @Override
    public int run(Terminal terminal) {
        Workspace workspace = Workspace.current();
        Problem problem = workspace.problem(id);
        int status = test(problem, workspace, terminal);
        if (status != 0 && !force) {
            terminal.note("Not accepted here, so nothing was bundled; --force goes on anyway.");
            return status;
        }
        Subject subject = Subject.of(workspace, problem);
        Submission submission;
        try {
            submission = subject.bundle(List.of(), problem.judge());
        } catch (BuildFailure failure) {
            terminal.note(failure.getMessage());
            return 1;
        }
        Path file = submission.save(workspace.submitFolder(problem.id()));
        terminal.println("File:     " + file
                + (Clipboard.copy(submission.text()) ? " (copied)" : " (not copied: " + Clipboard.MISSING + ")"));
        Language language = workspace.catalog().languageOf(subject.source());
        terminal.println("Language: " + (language.jvm() ? problem.judge().languageName() : language.name()));
        Problem.Listing listing = problem.listing();
        String page = listing.submitUrl().isEmpty() ? problem.judge().submitPageOf(listing.url()) : listing.submitUrl();
        terminal.println("Page:     "
                + (listing.submitUrl().isEmpty() && listing.url().isEmpty()
                        ? "unknown; set \"url\" in problem.json"
                        : page));
        return 0;
    }

    private int test(Problem problem, Workspace workspace, Terminal terminal) {
        try {
            Assignment all =
                    Assignment.of(problem, problem.requiredSolution(), problem.casesToJudge(), workspace.catalog());
            return ProblemResult.exitStatus(Judging.run(
                    List.of(all), new Builder(workspace), Judging.defaultJobs(), false, new TerminalReport(terminal)));
        } catch (UserError e) {
            terminal.note("judge: " + e.getMessage());
            return Main.FAULT;
        }
    }
}
