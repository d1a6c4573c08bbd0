package primejudge.cli;

import java.nio.file.Files;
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
import primejudge.report.Diagnostics;
import primejudge.report.TerminalReport;
import primejudge.submit.BrowserRoute;
import primejudge.support.UserError;
import primejudge.support.files.Folders;
import primejudge.support.terminal.Clipboard;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.PathNames;
import primejudge.support.text.Quantities;
import primejudge.verdict.Assignment;
import primejudge.verdict.Judging;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Verdict;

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
    String patience = "60s";

    @Mixin
    BuildOptions build = new BuildOptions();

    @Override
    public int run(Terminal terminal) {
        Subject named = Subject.of(id).requireProblem();
        Subject subject = new Subject(named.workspace(), named.problem().with(build.rules(named.workspace())), false);
        Problem problem = subject.problem();
        long millis = Subcommand.parse("--wait", patience, Quantities::parseMillis);
        Optional<BrowserRoute> route = browser
                ? Optional.of(BrowserRoute.of(
                        problem, subject.workspace().catalog().languageOf(subject.source(), problem.rules())))
                : Optional.empty();
        Builder builder = subject.builder();
        long started = System.currentTimeMillis();
        int status = test(problem, builder, terminal);
        if (status != 0 && !force) {
            terminal.note("Not accepted here, so nothing was bundled; --force goes on anyway.");
            return status;
        }
        Submission submission;
        try {
            submission = subject.bundle(builder);
        } catch (BuildFailure failure) {
            terminal.note(Diagnostics.firstCause(failure.getMessage()));
            return 1;
        }
        Optional<Program> tested = built(subject, problem, builder);
        requireUnchanged(builder, started);
        if (!standsAlone(submission, tested, terminal) && !force) {
            terminal.note("So nothing was submitted; --force goes on anyway.");
            return 1;
        }
        Path file = subject.submitFile(submission);
        subject.outputs(terminal).protectRead(builder.filesRead()).write(file, submission.text());
        describe(subject, file, Clipboard.copy(submission.text()), tested, terminal);
        return route.map(way -> handOver(way, submission, millis, terminal)).orElse(0);
    }

    private int handOver(BrowserRoute route, Submission submission, long millis, Terminal terminal) {
        if (route.language().equals("Java 8")) {
            terminal.warn("The extension chooses the newest Java on the page, whichever was tested.");
        }
        if (!route.carrying(submission.text()).offer(Optional.ofNullable(port), millis, terminal)) {
            throw new UserError("the " + route.extension() + " extension did not ask within " + Quantities.time(millis)
                    + ", so nothing was sent. Is the browser open, with the extension on?");
        }
        terminal.println("Handed to " + route.extension() + ". The judge's verdict appears in your browser.");
        return 0;
    }

    /** A module is only warned of where the user still has to paste the file, and so can add it. */
    private boolean standsAlone(Submission submission, Optional<Program> tested, Terminal terminal) {
        List<Path> modules = tested.map(program -> program.facts().modules()).orElse(List.of());
        for (Path module : modules) {
            terminal.warn("The judge will lack " + PathNames.display(module)
                    + ": only one file is submitted. Paste in what it needs.");
        }
        for (String header : submission.lacking()) {
            terminal.warn(
                    "The judge is not known to have " + header + ". Put the library under --lib to have it inlined.");
        }
        return submission.lacking().isEmpty() && (modules.isEmpty() || !browser);
    }

    /** What is submitted must be what was tested. */
    private static void requireUnchanged(Builder builder, long started) {
        long now = System.currentTimeMillis();
        for (Path read : builder.filesRead()) {
            for (Path file : Files.isDirectory(read) ? Folders.files(read) : List.of(read)) {
                long saved = file.toFile().lastModified();
                if (saved > started
                        && saved <= now
                        && (file.equals(read) || PathNames.extension(file).equals("java"))) {
                    throw new UserError(file, "was saved while it was being tested; submit again");
                }
            }
        }
    }

    private static void describe(
            Subject subject, Path file, boolean copied, Optional<Program> tested, Terminal terminal) {
        Problem problem = subject.problem();
        terminal.println("File:     " + file + (copied ? " (copied)" : "\n  (not copied: " + Clipboard.MISSING + ")"));
        terminal.println("Language: "
                + tested.map(SubmitCommand::languageOf)
                        .orElseGet(() ->
                                subject.workspace()
                                                .catalog()
                                                .languageOf(subject.source(), problem.rules())
                                                .title() + " (not tested)"));
        Problem.Listing listing = problem.listing();
        String page = listing.submitUrl().isEmpty()
                ? problem.judge().site().submitPageOf(listing.url())
                : listing.submitUrl();
        terminal.println("Page:     "
                + (listing.submitUrl().isEmpty() && listing.url().isEmpty()
                        ? "unknown; set \"url\" in problem.json"
                        : page));
    }

    /** From the cache; empty under --force where it does not build. */
    private static Optional<Program> built(Subject subject, Problem problem, Builder builder) {
        try {
            return Optional.of(builder.build(subject.source(), problem.rules()));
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
            return program.language().title() + (chosen.isEmpty() ? "" : " (tested with your own command)");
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
            List<ProblemResult> results =
                    Judging.run(List.of(all), builder, Judging.defaultJobs(), false, new TerminalReport(terminal));
            // Cases with no answer vouch for nothing.
            return results.get(0).verdict() == Verdict.NA ? Main.FAULT : ProblemResult.exitStatus(results);
        } catch (UserError e) {
            terminal.note("judge: " + e.getMessage());
            return Main.FAULT;
        }
    }
}
