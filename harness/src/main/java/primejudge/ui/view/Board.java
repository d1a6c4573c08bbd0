package primejudge.ui.view;

import java.util.List;
import java.util.Optional;
import primejudge.support.text.PathNames;
import primejudge.support.text.Printable;
import primejudge.ui.state.Contest;
import primejudge.ui.state.Standing;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Verdict;

/**
 * All that the page shows at once, but the texts of cases.
 *
 * @param complaint what is wrong with the whole page; empty if nothing is
 */
public record Board(
        String workspace, String complaint, Contest.Focus focus, List<Entry> problems, Optional<ProblemView> chosen) {
    /**
     * A problem's line at the side.
     *
     * @param verdict only while it holds for the files as they are
     */
    public record Entry(
            String id, String title, Standing.Phase phase, Optional<Verdict> verdict, boolean debug, String points) {
        static Entry of(Standing standing, Standing.State state) {
            return new Entry(
                    standing.id(),
                    Printable.shorten(
                            Printable.line(state.loaded()
                                    .problem()
                                    .map(problem -> problem.listing().title())
                                    .orElse("")),
                            200),
                    state.phase(),
                    verdictOf(state),
                    state.debug(),
                    state.result()
                            .flatMap(ProblemResult::score)
                            .map(score -> ProblemView.points(score.total()))
                            .orElse(""));
        }

        private static Optional<Verdict> verdictOf(Standing.State state) {
            if (state.phase() == Standing.Phase.FAULT) {
                return Optional.of(Verdict.JE);
            }
            return state.result()
                    .map(ProblemResult::verdict)
                    .or(() -> Optional.of(Verdict.CE)
                            .filter(any -> !state.message().isEmpty()));
        }
    }

    public static Board of(Contest contest, Optional<String> chosen, ProblemView.Window window) {
        return new Board(
                PathNames.name(contest.root()),
                Printable.text(contest.complaint()),
                contest.focus(),
                contest.standings().stream()
                        .map(standing -> Entry.of(standing, standing.state()))
                        .toList(),
                chosen.flatMap(contest::find).map(standing -> ProblemView.of(contest, standing, window)));
    }
}
