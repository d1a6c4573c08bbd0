package primejudge.ui.view;

import java.util.List;
import java.util.Optional;
import primejudge.check.Excerpt;
import primejudge.problem.DescriptionFile;
import primejudge.stress.NearbyPrograms;
import primejudge.support.text.Printable;
import primejudge.ui.edit.DescriptionEdits;

/** What the editor of input.spec shows: the file, the first samples, and what a search would work with. */
public record DescriptionView(DescriptionEdits.Text file, List<Sample> samples, NearbyPrograms.Readiness readiness) {
    private static final int MAX_SAMPLES = 3;

    record Sample(String name, CaseDetail.Text input) {}

    public static DescriptionView of(
            DescriptionEdits.Text text, DescriptionFile file, NearbyPrograms.Readiness readiness) {
        return new DescriptionView(
                text,
                file.samples().stream()
                        .limit(MAX_SAMPLES)
                        .map(sample -> new Sample(
                                Printable.line(sample.name()),
                                CaseDetail.Text.of(Excerpt.page(sample.input()), Optional.empty())))
                        .toList(),
                readiness);
    }
}
