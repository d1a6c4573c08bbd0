package primejudge.report;

import java.util.List;
import primejudge.problem.TestCase;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;
import primejudge.support.terminal.Terminal.Colour;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;
import primejudge.verdict.CaseResult;
import primejudge.verdict.JudgeTask;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.ProgressListener;
import primejudge.verdict.Score;
import primejudge.verdict.Verdict;

/** Prints one line per case as the results come in. */
public final class TerminalReport implements ProgressListener {
    /** More would push the first failure off the screen. */
    private static final int FAILURES_IN_DETAIL = 3;

    private static final int MAX_NAME_WIDTH = 32;

    /** The width of a case's line without its name and its message. */
    private static final int FIXED_COLUMNS_WIDTH = 41;

    private final Terminal terminal;
    private JudgeTask task;
    private int nameWidth;
    private int finishedCases;
    private int failuresShown;

    public TerminalReport(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void problemStarted(JudgeTask started) {
        task = started;
        finishedCases = 0;
        failuresShown = 0;
        nameWidth = 0;
        for (TestCase testCase : started.cases()) {
            nameWidth = Math.max(nameWidth, Math.min(MAX_NAME_WIDTH, Printable.width(testCase.name())));
        }
        String id = Printable.line(started.problem().id());
        String source = "  " + Printable.line(PathNames.brief(started.source()));
        String limits = started.error().isPresent() ? "" : "  (" + UsageText.limits(started) + ")";
        boolean fits = Printable.width(id + source + limits) <= Terminal.COLUMNS;
        terminal.line()
                .add(Colour.BOLD, id)
                .add(Colour.DIM, fits ? source + limits : limits + "\n" + source)
                .print();
        showStatus();
    }

    @Override
    public void caseFinished(CaseResult result) {
        finishedCases++;
        if (result.verdict() != Verdict.CE && task.error().isEmpty()) {
            printCase(result);
        }
        if (result.evidence().isPresent() && result.verdict() == Verdict.AC) {
            new EvidenceView(terminal).printOutputs(result.evidence().get());
        } else if (result.evidence().isPresent() && (!result.failed() || failuresShown++ < FAILURES_IN_DETAIL)) {
            new EvidenceView(terminal).print(result.evidence().get());
        }
        showStatus();
    }

    @Override
    public void problemFinished(ProblemResult result) {
        if (!result.message().isEmpty()) {
            Printable.wrap(Diagnostics.firstCause(result.message()), Terminal.COLUMNS - 2)
                    .forEach(line -> terminal.println("  " + line));
        }
        if (result.verdict().exitStatus() > 0 || result.task().problem().rules().isDebug()) {
            new EvidenceView(terminal)
                    .section("the compiler's warnings", Diagnostics.warnings(result.compilerWarnings()));
        }
        if (result.score().isPresent() && result.message().isEmpty()) {
            printSubtasks(result.score().get().subtasks());
        }
        result.notes().forEach(terminal::warn);
        terminal.line()
                .add(colourOf(result.verdict()), result.verdict().name())
                .add(" " + Printable.line(result.task().problem().id()) + ": ")
                .add(
                        result.message().isEmpty()
                                ? UsageText.summary(result)
                                : result.verdict().meaning())
                .print();
        terminal.println("");
    }

    /** Prints the closing line of a run over several problems. */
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
                        .append(Printable.line(result.task().problem().id()) + " " + result.verdict())
                        .append(result.score()
                                .map(score -> " (" + score.total() + ")")
                                .orElse(""));
            }
        }
        terminal.line()
                .add(
                        accepted == problems ? Colour.GREEN : Colour.RED,
                        String.join(
                                "\n  ",
                                Printable.wrap(
                                        accepted + " of " + Quantities.count(problems, "problem") + " accepted"
                                                + failed,
                                        Terminal.COLUMNS - 2)))
                .print();
    }

    private static Colour colourOf(Verdict verdict) {
        return verdict == Verdict.AC ? Colour.GREEN : verdict == Verdict.NA ? Colour.YELLOW : Colour.RED;
    }

    private void printCase(CaseResult result) {
        List<String> lines = result.message().lines().toList();
        int availableWidth =
                Terminal.COLUMNS - FIXED_COLUMNS_WIDTH - Math.max(nameWidth, Printable.width(result.name()));
        int inlineLines = !lines.isEmpty() && Printable.width(Printable.text(lines.get(0))) <= availableWidth ? 1 : 0;
        terminal.line()
                .add("  ")
                .add(colourOf(result.verdict()), Terminal.pad(result.verdict().name(), 4))
                .add(Terminal.pad(Printable.line(result.name()), nameWidth))
                .add(result.nearLimit() ? Colour.YELLOW : Colour.NONE, padLeft(UsageText.time(result), 9))
                .add(padLeft(UsageText.memory(result), 10))
                .add(Colour.DIM, padLeft(UsageText.wall(result), 9) + " wall  ")
                .add(result.nearLimit() ? Colour.YELLOW : Colour.NONE, inlineLines == 1 ? lines.get(0) : "")
                .print();
        for (String line : lines.subList(inlineLines, lines.size())) {
            Printable.wrap(line, Terminal.COLUMNS - EvidenceView.INDENT.length())
                    .forEach(part -> terminal.println(EvidenceView.INDENT + part));
        }
    }

    private void printSubtasks(List<Score.SubtaskScore> subtasks) {
        List<String> names = subtasks.stream()
                .map(line -> "  ".repeat(line.depth()) + Printable.line(line.name()))
                .toList();
        int width = Math.min(
                MAX_NAME_WIDTH, names.stream().mapToInt(Printable::width).max().orElse(0));
        for (int i = 0; i < subtasks.size(); i++) {
            Score.SubtaskScore line = subtasks.get(i);
            terminal.line()
                    .add("  subtask " + Terminal.pad(names.get(i), width))
                    .add(
                            line.isFull() ? Colour.GREEN : line.points().earned() > 0 ? Colour.YELLOW : Colour.RED,
                            padLeft(line.points().toString(), 14))
                    .add(Colour.DIM, line.isFull() ? "" : "  " + Printable.line(line.remark()))
                    .print();
        }
    }

    private void showStatus() {
        if (terminal.isLive() && finishedCases < task.cases().size()) {
            terminal.status(
                    "  judging " + (finishedCases + 1) + " of " + task.cases().size() + ": "
                            + task.cases().get(finishedCases).name());
        }
    }

    private static String padLeft(String text, int width) {
        return " ".repeat(Math.max(1, width - text.length())) + text;
    }
}
