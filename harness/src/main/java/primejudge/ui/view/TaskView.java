package primejudge.ui.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.submit.SubmitPreparation;
import primejudge.support.text.Printable;
import primejudge.ui.state.BackgroundTask;
import primejudge.ui.state.StressTask;
import primejudge.ui.state.SubmitTask;

/**
 * The state of a background task.
 *
 * @param search present for a stress test
 * @param parcel present for a submission
 */
record TaskView(
        BackgroundTask.Stage stage,
        boolean busy,
        String message,
        List<String> notes,
        Optional<StressProgress> search,
        Optional<SubmitProgress> parcel) {
    record StressProgress(
            StressTask.Speed speed,
            boolean checksAnswers,
            List<String> warnings,
            Optional<StressTask.FoundFailure> failure) {
        static StressProgress of(StressTask task) {
            return new StressProgress(
                    task.speed(),
                    task.checksAnswers(),
                    printable(task.warnings()),
                    task.foundFailure()
                            .map(found -> new StressTask.FoundFailure(
                                    found.origin(), found.verdict(), found.caseName(), printable(found.notes()))));
        }
    }

    record SubmitProgress(boolean copyOnly, Optional<SubmitPreparation.Reason> obstacle, Optional<Ready> ready) {}

    record Ready(String file, boolean copied, String language, String page) {}

    static TaskView of(StressTask task) {
        BackgroundTask.Stage stage = task.stage();
        return of(task, stage, Optional.of(StressProgress.of(task)), Optional.empty());
    }

    static TaskView of(SubmitTask task, Path root) {
        BackgroundTask.Stage stage = task.stage();
        Optional<Ready> ready = task.ready()
                .map(prepared -> new Ready(
                        Printable.line(
                                (prepared.file().startsWith(root) ? root.relativize(prepared.file()) : prepared.file())
                                        .toString()),
                        prepared.copied(),
                        prepared.language(),
                        ProblemView.webAddress(prepared.page())));
        return of(
                task, stage, Optional.empty(), Optional.of(new SubmitProgress(task.copyOnly(), task.refusal(), ready)));
    }

    /** Callers read the stage first, since a task sets its other fields before it enters the stage that needs them. */
    private static TaskView of(
            BackgroundTask task,
            BackgroundTask.Stage stage,
            Optional<StressProgress> stressProgress,
            Optional<SubmitProgress> submitProgress) {
        return new TaskView(
                stage,
                stage.busy,
                Printable.text(task.message()),
                printable(task.notes()),
                stressProgress,
                submitProgress);
    }

    private static List<String> printable(List<String> texts) {
        return texts.stream().map(Printable::text).toList();
    }
}
