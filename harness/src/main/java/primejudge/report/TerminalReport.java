package primejudge.report;

import java.util.List;
import primejudge.problem.TestCase;
import primejudge.support.terminal.Terminal;
import primejudge.support.terminal.Terminal.Colour;
import primejudge.support.text.PathNames;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;
import primejudge.verdict.Assignment;
import primejudge.verdict.CaseResult;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Progress;
import primejudge.verdict.Verdict;

/** A line a case, as the results come in. */
public final class TerminalReport implements Progress {
    /** More would push the first failure off the screen. */
    private static final int FAILURES_IN_DETAIL = 3;

    private static final int WIDEST_NAME = 32;

    private final Terminal terminal;
    private Assignment assignment;
    private int nameWidth;
    private int done;
    private int detailed;

    public TerminalReport(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void problemStarted(Assignment started) {
        assignment = started;
        done = 0;
        detailed = 0;
        nameWidth = 0;
        for (TestCase testCase : started.cases()) {
            nameWidth = Math.max(nameWidth, Math.min(WIDEST_NAME, Terminal.width(testCase.name())));
        }
        terminal.line()
                .add(Colour.BOLD, Printable.line(started.problem().id()))
                .add(Colour.DIM, "  " + Printable.line(PathNames.display(started.source())))
                .add(Colour.DIM, "  (" + Figures.limits(started) + ")")
                .print();
        showStatus();
    }

    @Override
    public void caseFinished(CaseResult result) {
        done++;
        if (result.verdict() != Verdict.CE) {
            printCase(result);
        }
        if (result.evidence().isPresent() && detailed++ < FAILURES_IN_DETAIL) {
            new EvidenceView(terminal).print(result.evidence().get());
        }
        showStatus();
    }

    @Override
    public void problemFinished(ProblemResult result) {
        if (!result.message().isEmpty()) {
            Printable.clip(result.message(), 40, 2).lines().forEach(line -> terminal.println("  " + line));
        }
        result.notes().forEach(terminal::warn);
        terminal.line()
                .add(colourOf(result.verdict()), result.verdict().name())
                .add(" " + Printable.line(result.assignment().problem().id()) + ": ")
                .add(
                        result.message().isEmpty()
                                ? Figures.tally(result)
                                : result.verdict().meaning())
                .print();
        terminal.println("");
    }

    /** The closing line of a run over several problems. */
    public void summarise(List<ProblemResult> results, int problems) {
        if (problems < 2) {
            return;
        }
        StringBuilder failed = new StringBuilder();
        int accepted = 0;
        for (ProblemResult result : results) {
            if (result.verdict() == Verdict.AC) {
                accepted++;
            } else {
                failed.append(failed.isEmpty() ? "; " : ", ")
                        .append(Printable.line(result.assignment().problem().id()) + " " + result.verdict());
            }
        }
        terminal.line()
                .add(
                        accepted == problems ? Colour.GREEN : Colour.RED,
                        accepted + " of " + Quantities.count(problems, "problem") + " accepted" + failed)
                .print();
    }

    private static Colour colourOf(Verdict verdict) {
        return verdict == Verdict.AC ? Colour.GREEN : Colour.RED;
    }

    private void printCase(CaseResult result) {
        int firstEnd = result.message().indexOf('\n');
        terminal.line()
                .add("  ")
                .add(colourOf(result.verdict()), Terminal.pad(result.verdict().name(), 4))
                .add(Terminal.pad(Printable.line(result.name()), nameWidth))
                .add(result.nearLimit() ? Colour.YELLOW : Colour.NONE, right(Figures.time(result), 9))
                .add(right(Figures.memory(result), 10))
                .add(Colour.DIM, right(Figures.wall(result), 9) + " wall  ")
                .add(
                        result.nearLimit() ? Colour.YELLOW : Colour.NONE,
                        firstEnd < 0 ? result.message() : result.message().substring(0, firstEnd))
                .print();
        if (firstEnd >= 0) {
            result.message().lines().skip(1).forEach(line -> terminal.println(EvidenceView.INDENT + line));
        }
    }

    private void showStatus() {
        if (terminal.isLive() && done < assignment.cases().size()) {
            terminal.status(
                    "  judging " + (done + 1) + " of " + assignment.cases().size() + ": "
                            + assignment.cases().get(done).name());
        }
    }

    private static String right(String text, int width) {
        return " ".repeat(Math.max(1, width - text.length())) + text;
    }
}
