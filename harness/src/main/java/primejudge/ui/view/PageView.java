package primejudge.ui.view;

import java.util.List;
import java.util.Optional;
import primejudge.support.path.PathNames;
import primejudge.support.text.Printable;
import primejudge.ui.state.LiveWorkspace;
import primejudge.ui.state.ProblemState;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Verdict;

/**
 * Everything that the page shows at once, except the texts of cases.
 *
 * @param complaint an error that concerns the whole page; empty if there is none
 */
public record PageView(
        String workspace,
        String complaint,
        LiveWorkspace.Focus focus,
        List<Entry> problems,
        Optional<ProblemView> chosen) {
    /**
     * A problem's entry in the sidebar.
     *
     * @param verdict present only while it is valid for the current files
     */
    public record Entry(
            String id,
            String title,
            ProblemState.Phase phase,
            Optional<Verdict> verdict,
            boolean debug,
            String points) {
        static Entry of(ProblemState problemState, ProblemState.Snapshot state) {
            return new Entry(
                    problemState.id(),
                    Printable.shorten(
                            Printable.line(state.loaded()
                                    .problem()
                                    .map(problem -> problem.metadata().title())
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

        private static Optional<Verdict> verdictOf(ProblemState.Snapshot state) {
            if (state.phase() == ProblemState.Phase.FAULT) {
                return Optional.of(Verdict.JE);
            }
            return state.result()
                    .map(ProblemResult::verdict)
                    .or(() -> Optional.of(Verdict.CE)
                            .filter(any -> !state.message().isEmpty()));
        }
    }

    public static PageView of(LiveWorkspace live, Optional<String> chosen, ProblemView.Window window) {
        return new PageView(
                PathNames.name(live.root()),
                Printable.text(live.error()),
                live.focus(),
                live.states().stream()
                        .map(problemState -> Entry.of(problemState, problemState.snapshot()))
                        .toList(),
                chosen.flatMap(live::find).map(problemState -> ProblemView.of(live, problemState, window)));
    }
}
