package primejudge.submit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.bundle.source.CompileException;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.compile.Submission;
import primejudge.output.OutputFiles;
import primejudge.problem.JudgeProfile;
import primejudge.problem.LanguageProfile;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.report.Diagnostics;
import primejudge.support.UserError;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Clipboard;
import primejudge.support.terminal.Messages;
import primejudge.verdict.CaseResult;
import primejudge.verdict.JudgeTask;
import primejudge.verdict.ParallelJudge;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.ProgressListener;
import primejudge.verdict.Verdict;

/** Tests a solution and, if it passes, writes the file to submit and copies it to the clipboard. It sends nothing. */
public final class SubmitPreparation {
    /**
     * A submission that is ready to be sent.
     *
     * @param language what to choose on the submit page
     * @param page the submit page's URL; empty if unknown
     */
    public record Ready(Path file, String text, boolean copied, String language, String page) {}

    public enum Reason {
        /** The solution came with an imported package. */
        NOT_OWN,
        NOT_ACCEPTED,
        NOT_BUNDLED,
        NOT_ALONE
    }

    /** Thrown when a solution must not be submitted. The message is the compiler's error, or empty. */
    public static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        public final Reason reason;
        public final int exitStatus;

        Refusal(Reason reason, int exitStatus, String message) {
            super(message);
            this.reason = reason;
            this.exitStatus = exitStatus;
        }
    }

    private final Problem problem;
    private final ProgramBuilder builder;
    private final Messages messages;

    public SubmitPreparation(Problem problem, ProgramBuilder builder, Messages messages) {
        this.problem = problem;
        this.builder = builder.withDecoder(problem.decoder());
        this.messages = messages;
    }

    /**
     * Tests, bundles and writes the submission. With {@code force}, only a source that cannot be bundled is refused.
     */
    public Ready prepare(ProgressListener progress, boolean force) throws Refusal {
        if (problem.origin().isPackageSolution() && !force) {
            throw new Refusal(Reason.NOT_OWN, UserError.EXIT_STATUS, "");
        }
        long started = System.currentTimeMillis();
        Optional<ProblemResult> result = test(progress);
        int status = exitStatusOf(result);
        if (status != 0 && !force) {
            throw new Refusal(Reason.NOT_ACCEPTED, status, "");
        }
        Path source = problem.requiredSolution();
        Submission submission;
        try {
            submission = builder.submission(
                    source, problem.rules(), problem.metadata().mainClass());
        } catch (CompileException failure) {
            throw new Refusal(Reason.NOT_BUNDLED, 1, Diagnostics.firstCause(failure.getMessage()));
        }
        Optional<Program> tested = result.flatMap(ProblemResult::program);
        requireUnchanged(started);
        warnOfMissingFiles(submission, tested);
        // The guarantee rests on content, not on file times: any other text than the judged one is judged itself.
        boolean needsTest = status == 0
                && tested.filter(submission::isSourceOf).filter(this::isCurrent).isEmpty();
        if ((!submission.missingHeaders().isEmpty() || (needsTest && !passesInIsolation(submission))) && !force) {
            throw new Refusal(Reason.NOT_ALONE, 1, "");
        }
        Path file = builder.workspace().submitFolder(problem.id()).resolve(submission.fileName());
        new OutputFiles(builder.workspace(), messages)
                .protectSource(source)
                .protect(problem)
                .protectRead(builder.dependencies())
                .write(file, submission.text());
        String language = tested.map(SubmitPreparation::languageOf)
                .orElseGet(() -> problem.language(builder.workspace().catalog()).title() + " (not tested)");
        return new Ready(file, submission.text(), Clipboard.copy(submission.text()), language, submitPage());
    }

    /** Returns empty, after saying why, if the problem cannot be judged. */
    private Optional<ProblemResult> test(ProgressListener progress) {
        try {
            return Optional.of(judge(problem, builder, progress));
        } catch (UserError e) {
            messages.note("judge: " + e.getMessage());
            return Optional.empty();
        }
    }

    private static int exitStatusOf(Optional<ProblemResult> result) {
        // Cases with no answer prove nothing.
        return result.filter(judged -> judged.verdict() != Verdict.NA)
                .map(judged -> ProblemResult.exitStatus(List.of(judged)))
                .orElse(UserError.EXIT_STATUS);
    }

    /** Judges the exact file that will be submitted, without access to the user's other files. */
    private boolean passesInIsolation(Submission submission) {
        Problem isolated = problem.withSolution(submission.writeIsolated(builder.cache()))
                .withRulesReplaced(problem.rules().withoutLibraries().without(List.of(Rules.SOURCE_SIZE)));
        ProblemResult result =
                judge(isolated, new ProgramBuilder(builder.workspace(), builder.cache()), ProgressListener.SILENT);
        Optional<CaseResult> failed =
                result.cases().stream().filter(CaseResult::failed).findFirst();
        failed.ifPresent(first -> messages.warn("Alone, the file to submit gets " + first.verdict() + " on "
                + first.name() + ": "
                + first.message().replace(PathNames.display(isolated.requiredSolution()), submission.fileName())));
        return result.verdict() == Verdict.AC;
    }

    private static ProblemResult judge(Problem problem, ProgramBuilder builder, ProgressListener progress) {
        JudgeTask all = JudgeTask.of(
                problem,
                problem.requiredSolution(),
                problem.casesToJudge(),
                builder.workspace().catalog());
        return ParallelJudge.run(List.of(all), builder, ParallelJudge.defaultJobs(), false, progress)
                .get(0);
    }

    /** Whether the files, including headers and library classes, still lead to that build in the cache. */
    private boolean isCurrent(Program tested) {
        try {
            return builder.build(problem.requiredSolution(), problem.rules())
                    .folder()
                    .equals(tested.folder());
        } catch (CompileException | UserError changedSinceTheTest) {
            return false;
        }
    }

    /** Throws a UserError if a file was saved since the test started, as the verdict just shown may not be its own. */
    private void requireUnchanged(long started) {
        builder.dependencies()
                .savedBetween(started + 1, System.currentTimeMillis())
                .ifPresent(file -> {
                    throw new UserError(file, "was saved while it was being tested; submit again");
                });
    }

    private void warnOfMissingFiles(Submission submission, Optional<Program> tested) {
        for (Path module : tested.map(program -> program.sources().modules()).orElse(List.of())) {
            messages.warn("The judge will lack " + PathNames.display(module)
                    + ": only one file is submitted. Paste in what it needs.");
        }
        for (String header : submission.missingHeaders()) {
            messages.warn(
                    "The judge is not known to have " + header + ". Put the library under --lib to have it inlined.");
        }
    }

    private String submitPage() {
        Problem.Metadata metadata = problem.metadata();
        return metadata.submitUrl().isEmpty() && !metadata.url().isEmpty()
                ? problem.judge().site().submitPageOf(metadata.url())
                : metadata.submitUrl();
    }

    /** Returns the language to choose on the submit page, and the tested version if that differs. */
    private static String languageOf(Program program) {
        JudgeProfile judge = program.judge();
        String chosen = LanguageProfile.displayName(
                judge.language(program.language().name()).version());
        String tested = LanguageProfile.displayName(program.info().version());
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
