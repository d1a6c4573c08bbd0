package primejudge.submit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.bundle.source.CompileException;
import primejudge.compile.Builder;
import primejudge.compile.Program;
import primejudge.compile.Submission;
import primejudge.output.Outputs;
import primejudge.problem.Dialect;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Problem;
import primejudge.report.Diagnostics;
import primejudge.support.UserError;
import primejudge.support.files.Folders;
import primejudge.support.terminal.Clipboard;
import primejudge.support.terminal.Messages;
import primejudge.support.text.PathNames;
import primejudge.verdict.Assignment;
import primejudge.verdict.Judging;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Progress;
import primejudge.verdict.Verdict;

/** Tests a solution and, if all is well, writes and copies the one file for its judge. It sends nothing. */
public final class Submitting {
    /**
     * What is ready to be sent.
     *
     * @param language what to choose on the submit page
     * @param page empty where it is unknown
     */
    public record Receipt(Path file, String text, boolean copied, String language, String page) {}

    public enum Obstacle {
        NOT_ACCEPTED,
        NOT_BUNDLED,
        NOT_ALONE
    }

    /** The message is the compiler's, or empty. */
    public static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        public final Obstacle obstacle;
        public final int exitStatus;

        Refusal(Obstacle obstacle, int exitStatus, String message) {
            super(message);
            this.obstacle = obstacle;
            this.exitStatus = exitStatus;
        }
    }

    private final Problem problem;
    private final Builder builder;
    private final Messages messages;

    public Submitting(Problem problem, Builder builder, Messages messages) {
        this.problem = problem;
        this.builder = builder.reading(problem.decoder());
        this.messages = messages;
    }

    /** Under {@code force} only a source that cannot be bundled is refused. */
    public Receipt prepare(Progress progress, boolean force, boolean isPasted) throws Refusal {
        long started = System.currentTimeMillis();
        int status = test(progress);
        if (status != 0 && !force) {
            throw new Refusal(Obstacle.NOT_ACCEPTED, status, "");
        }
        Path source = problem.requiredSolution();
        Submission submission;
        try {
            submission = builder.submission(
                    source, problem.rules(), problem.listing().mainClass());
        } catch (CompileException failure) {
            throw new Refusal(Obstacle.NOT_BUNDLED, 1, Diagnostics.firstCause(failure.getMessage()));
        }
        Optional<Program> tested = built(source);
        requireUnchanged(started);
        if (!standsAlone(submission, tested, isPasted) && !force) {
            throw new Refusal(Obstacle.NOT_ALONE, 1, "");
        }
        Path file = builder.workspace().submitFolder(problem.id()).resolve(submission.fileName());
        new Outputs(builder.workspace(), messages)
                .protectSource(source)
                .protect(problem)
                .protectRead(problem.rules().libraries())
                .protectRead(builder.filesRead())
                .write(file, submission.text());
        String language = tested.map(Submitting::languageOf)
                .orElseGet(() -> builder.workspace()
                                .catalog()
                                .languageOf(source, problem.rules())
                                .title() + " (not tested)");
        return new Receipt(file, submission.text(), Clipboard.copy(submission.text()), language, page());
    }

    private int test(Progress progress) {
        try {
            Assignment all = Assignment.of(
                    problem,
                    problem.requiredSolution(),
                    problem.casesToJudge(),
                    builder.workspace().catalog());
            List<ProblemResult> results = Judging.run(List.of(all), builder, Judging.defaultJobs(), false, progress);
            // Cases with no answer vouch for nothing.
            return results.get(0).verdict() == Verdict.NA ? UserError.EXIT_STATUS : ProblemResult.exitStatus(results);
        } catch (UserError e) {
            messages.note("judge: " + e.getMessage());
            return UserError.EXIT_STATUS;
        }
    }

    /** From the cache; empty under force where it does not build. */
    private Optional<Program> built(Path source) {
        try {
            return Optional.of(builder.build(source, problem.rules()));
        } catch (CompileException | UserError reportedByTheTest) {
            return Optional.empty();
        }
    }

    /** What is submitted must be what was tested. */
    private void requireUnchanged(long started) {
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

    /** A module is only warned of where the user still has to paste the file, and so can add it. */
    private boolean standsAlone(Submission submission, Optional<Program> tested, boolean isPasted) {
        List<Path> modules = tested.map(program -> program.facts().modules()).orElse(List.of());
        for (Path module : modules) {
            messages.warn("The judge will lack " + PathNames.display(module)
                    + ": only one file is submitted. Paste in what it needs.");
        }
        for (String header : submission.lacking()) {
            messages.warn(
                    "The judge is not known to have " + header + ". Put the library under --lib to have it inlined.");
        }
        return submission.lacking().isEmpty() && (modules.isEmpty() || isPasted);
    }

    private String page() {
        Problem.Listing listing = problem.listing();
        return listing.submitUrl().isEmpty() && !listing.url().isEmpty()
                ? problem.judge().site().submitPageOf(listing.url())
                : listing.submitUrl();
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
}
