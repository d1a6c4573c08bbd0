package primejudge.ui.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.submit.SubmitPreparation;
import primejudge.support.text.Printable;
import primejudge.ui.state.BackgroundTask;
import primejudge.ui.state.StressTask;
import primejudge.ui.state.SubmitTask;

/** A stress test or a submission; the figures of the other kind are absent. */
record TaskView(
        BackgroundTask.Stage stage,
        boolean busy,
        String message,
        List<String> notes,
        Optional<Hunt> hunt,
        Optional<Parcel> parcel) {
    record Hunt(StressTask.Speed speed, Optional<StressTask.FoundFailure> find) {}

    record Parcel(boolean copyOnly, Optional<SubmitPreparation.Reason> obstacle, Optional<Ready> ready) {}

    record Ready(String file, boolean copied, String language, String page) {}

    static TaskView of(StressTask task) {
        BackgroundTask.Stage stage = task.stage();
        return of(task, stage, Optional.of(new Hunt(task.speed(), task.find())), Optional.empty());
    }

    static TaskView of(SubmitTask task, Path root) {
        BackgroundTask.Stage stage = task.stage();
        Optional<Ready> ready = task.ready()
                .map(receipt -> new Ready(
                        Printable.line(
                                (receipt.file().startsWith(root) ? root.relativize(receipt.file()) : receipt.file())
                                        .toString()),
                        receipt.copied(),
                        receipt.language(),
                        ProblemView.webAddress(receipt.page())));
        return of(task, stage, Optional.empty(), Optional.of(new Parcel(task.copyOnly(), task.refusal(), ready)));
    }

    /** The stage is read first, since an errand sets its figures before it enters the stage that needs them. */
    private static TaskView of(
            BackgroundTask task, BackgroundTask.Stage stage, Optional<Hunt> hunt, Optional<Parcel> payload) {
        return new TaskView(
                stage,
                stage.busy,
                Printable.text(task.message()),
                task.notes().stream().map(Printable::text).toList(),
                hunt,
                payload);
    }
}
