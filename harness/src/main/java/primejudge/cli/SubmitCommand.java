package primejudge.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.build.BuildFailure;
import primejudge.build.Builder;
import primejudge.build.Program;
import primejudge.build.Submission;
import primejudge.problem.Dialect;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.report.TerminalReport;
import primejudge.support.UserError;
import primejudge.support.terminal.Clipboard;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.PathNames;
import primejudge.verdict.Assignment;
import primejudge.verdict.Judging;
import primejudge.verdict.ProblemResult;

@Command(description = "Test, bundle and copy a solution, and show where to paste it.", footer = "  judge submit A")
final class SubmitCommand implements Subcommand {
    @Parameters(paramLabel = "ID", description = "The problem.")
    String id;

    @Option(names = "--force", description = "Go on although the tests fail or cannot run.")
    boolean force;

    @Mixin
    BuildOptions build = new BuildOptions();

    @Override
    public int run(Terminal terminal) {
        Workspace workspace = Workspace.current();
        Problem problem = workspace.problem(id).with(build.rules(workspace));
        Builder builder = new Builder(workspace).reading(problem.decoder());
        int status = test(problem, builder, terminal);
        if (status != 0 && !force) {
            terminal.note("Not accepted here, so nothing was bundled; --force goes on anyway.");
            return status;
        }
        Subject subject = Subject.of(workspace, problem);
        Submission submission;
        try {
            submission = subject.bundle(List.of(), Rules.NONE);
        } catch (BuildFailure failure) {
            terminal.note(failure.getMessage());
            return 1;
        }
        Path file = subject.submitFile(submission);
        subject.outputs(terminal).protectRead(builder.filesRead()).write(file, submission.text());
        Optional<Program> tested = built(subject, problem, builder);
        for (Path needed : tested.map(program -> program.facts().companions()).orElse(List.of())) {
            terminal.warn(
                    "The judge will lack " + PathNames.display(needed) + ", unless it has a copy of its own: only "
                            + PathNames.name(subject.source()) + " is submitted. Paste in what it needs.");
        }
        terminal.println("File:     " + file
                + (Clipboard.copy(submission.text()) ? " (copied)" : " (not copied: " + Clipboard.MISSING + ")"));
        terminal.println("Language: "
                + tested.map(SubmitCommand::languageOf)
                        .orElse(workspace.catalog().languageOf(subject.source()).name() + " (not tested)"));
        Problem.Listing listing = problem.listing();
        String page = listing.submitUrl().isEmpty()
                ? problem.judge().site().submitPageOf(listing.url())
                : listing.submitUrl();
        terminal.println("Page:     "
                + (listing.submitUrl().isEmpty() && listing.url().isEmpty()
                        ? "unknown; set \"url\" in problem.json"
                        : page));
        return 0;
    }

    /** From the cache; empty under --force where it does not build. */
    private static Optional<Program> built(Subject subject, Problem problem, Builder builder) {
        try {
            return Optional.of(builder.build(subject.source(), problem.judge()));
        } catch (BuildFailure | UserError reportedByTheTest) {
            return Optional.empty();
        }
    }

    /** What to choose on the submit page, and what was tested where that is something else. */
    private static String languageOf(Program program) {
        JudgeProfile judge = program.judge();
        String chosen = Dialect.titleOf(judge.dialect(program.language().name()).version());
        String tested = Dialect.titleOf(program.facts().version());
        if (program.language().jvm()) {
            int jdk = Runtime.version().feature();
            return judge.site()
                    .javaName()
                    .map(name -> name + " (tested as " + tested + ", on JDK " + jdk + ")")
                    .orElse(tested + " (tested on JDK " + jdk + ")");
        }
        if (tested.isEmpty()) {
            return program.language().name() + " (tested with your own command)";
        }
        return tested.equals(chosen) ? tested : chosen + " (tested as " + tested + ")";
    }

    private int test(Problem problem, Builder builder, Terminal terminal) {
        try {
            Assignment all = Assignment.of(
                    problem,
                    problem.requiredSolution(),
                    problem.casesToJudge(),
                    builder.workspace().catalog());
            return ProblemResult.exitStatus(
                    Judging.run(List.of(all), builder, Judging.defaultJobs(), false, new TerminalReport(terminal)));
        } catch (UserError e) {
            terminal.note("judge: " + e.getMessage());
            return Main.FAULT;
        }
    }
}
