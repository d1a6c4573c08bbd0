package primejudge.ui.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.submit.Submitting;
import primejudge.support.text.Printable;
import primejudge.ui.state.Errand;
import primejudge.ui.state.StressErrand;
import primejudge.ui.state.SubmitErrand;

/** A stress test or a submission; the figures of the other kind are absent. */
record ErrandView(
        Errand.Stage stage,
        boolean busy,
        String message,
        List<String> notes,
        Optional<Hunt> hunt,
        Optional<Parcel> parcel) {
    record Hunt(StressErrand.Speed speed, Optional<StressErrand.Find> find) {}

    record Parcel(boolean copyOnly, Optional<Submitting.Obstacle> obstacle, Optional<Ready> ready) {}

    record Ready(String file, boolean copied, String language, String page) {}

    static ErrandView of(StressErrand errand) {
        Errand.Stage stage = errand.stage();
        return of(errand, stage, Optional.of(new Hunt(errand.speed(), errand.find())), Optional.empty());
    }

    static ErrandView of(SubmitErrand errand, Path root) {
        Errand.Stage stage = errand.stage();
        Optional<Ready> ready = errand.receipt()
                .map(receipt -> new Ready(
                        Printable.line(
                                (receipt.file().startsWith(root) ? root.relativize(receipt.file()) : receipt.file())
                                        .toString()),
                        receipt.copied(),
                        receipt.language(),
                        ProblemView.webAddress(receipt.page())));
        return of(
                errand, stage, Optional.empty(), Optional.of(new Parcel(errand.copyOnly(), errand.obstacle(), ready)));
    }

    /** The stage is read first, since an errand sets its figures before it enters the stage that needs them. */
    private static ErrandView of(Errand errand, Errand.Stage stage, Optional<Hunt> hunt, Optional<Parcel> parcel) {
        return new ErrandView(
                stage,
                stage.busy,
                Printable.text(errand.message()),
                errand.notes().stream().map(Printable::text).toList(),
                hunt,
                parcel);
    }
}
