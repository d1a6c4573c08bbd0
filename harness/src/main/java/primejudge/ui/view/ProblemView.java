package primejudge.ui.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.problem.Language;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.report.Diagnostics;
import primejudge.submit.BrowserSubmission;
import primejudge.support.path.PathNames;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;
import primejudge.ui.edit.Settings;
import primejudge.ui.edit.WorkspaceBoundary;
import primejudge.ui.state.LiveWorkspace;
import primejudge.ui.state.LoadedProblem;
import primejudge.ui.state.ProblemState;
import primejudge.ui.state.SubmitTask;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Score;
import primejudge.verdict.Verdict;

/**
 * The chosen problem, with only the cases that are in view.
 *
 * @param message why it cannot be judged, or the compiler's error
 * @param fileRevision changes when the description or the samples may have changed
 */
public record ProblemView(
        PageView.Entry entry,
        Optional<About> about,
        String message,
        String compilerWarnings,
        List<String> notes,
        List<SubtaskLine> subtasks,
        CaseList cases,
        long fileRevision,
        Optional<TaskView> stress,
        Optional<TaskView> submission) {

    /** Which cases are in view: a page of them, or the page that holds the one to reveal. */
    public record Window(int page, boolean failedOnly, Optional<String> reveal) {}

    /**
     * The problem's description and settings.
     *
     * @param url empty unless it is an HTTP or HTTPS address
     * @param extension the browser extension that Submit uses; empty if the file has to be pasted
     */
    record About(
            String url,
            String folder,
            String source,
            Settings settings,
            boolean interactive,
            boolean limitsVary,
            String extension) {
        static About of(LoadedProblem loaded, Language language, Path root) {
            Problem problem = loaded.requiredProblem();
            return new About(
                    webAddress(problem.metadata().url()),
                    Printable.line(root.relativize(problem.folder()).toString()),
                    Printable.line(PathNames.name(problem.requiredSolution())),
                    Settings.of(problem, language),
                    problem.rules().has(Rules.INTERACTOR),
                    problem.rules().limitsVary(),
                    SubmitTask.browserSubmissionOf(loaded)
                            .map(BrowserSubmission::extension)
                            .orElse(""));
        }
    }

    record SubtaskLine(String name, int depth, String points, boolean full, Verdict verdict, Optional<String> lacks) {}

    static ProblemView of(LiveWorkspace live, ProblemState problemState, Window window) {
        ProblemState.Snapshot state = problemState.snapshot();
        Optional<Score> score = state.result().flatMap(ProblemResult::score);
        boolean showsWarnings = state.result()
                .filter(result -> result.verdict() != Verdict.AC || state.debug())
                .isPresent();
        return new ProblemView(
                PageView.Entry.of(problemState, state),
                state.loaded().language().map(language -> About.of(state.loaded(), language, live.root())),
                Printable.text(Diagnostics.firstCause(state.message())),
                showsWarnings
                        ? Printable.text(Diagnostics.warnings(
                                state.result().orElseThrow().compilerWarnings()))
                        : "",
                Stream.concat(
                                live.arrivalNotes(problemState.id()).stream(),
                                state.result().stream().flatMap(result -> result.notes().stream()))
                        .map(Printable::text)
                        .toList(),
                score.stream()
                        .flatMap(whole -> whole.subtasks().stream())
                        .map(line -> new SubtaskLine(
                                Printable.line(line.name()),
                                line.depth(),
                                points(line.points()),
                                line.isFull(),
                                line.verdict(),
                                line.failedPrerequisite()))
                        .toList(),
                CaseList.of(state.rows(), score, window, new WorkspaceBoundary(live.root())),
                problemState.fileRevision(),
                live.tasks.stressOf(problemState.id()).map(TaskView::of),
                live.tasks.submissionOf(problemState.id()).map(task -> TaskView.of(task, live.root())));
    }

    /** Formats points as in "70/100", which needs no translation. */
    static String points(Score.Points points) {
        return Quantities.points(points.earned(), 2).toPlainString() + "/"
                + Quantities.points(points.max(), 2).toPlainString();
    }

    /** Returns the URL if it is HTTP or HTTPS, and otherwise "", since another scheme could run a script. */
    static String webAddress(String url) {
        return url.matches("(?i)https?://\\S+") ? url : "";
    }
}
