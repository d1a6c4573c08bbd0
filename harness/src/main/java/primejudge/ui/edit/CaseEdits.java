package primejudge.ui.edit;

import java.nio.charset.StandardCharsets;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import primejudge.bundle.source.CompileException;
import primejudge.cases.CaseStore;
import primejudge.cases.OutputAdoption;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.FileChange;
import primejudge.support.path.PathNames;

/** Changes a problem's stored cases as the commands do. What is removed or replaced can be brought back. */
public final class CaseEdits {
    private static final int MOST_UNDOABLE = 100;

    /** The case that was changed, and the ticket that undoes it; 0 where there is nothing to undo. */
    public record Done(String caseName, long undo) {}

    private final WorkspaceBoundary boundary;
    private final NavigableMap<Long, Runnable> undoable = new TreeMap<>();
    private long tickets = System.currentTimeMillis();

    public CaseEdits(WorkspaceBoundary boundary) {
        this.boundary = boundary;
    }

    public CaseTexts read(Problem problem, TestCase testCase) {
        return CaseTexts.read(
                stored(problem, testCase), Decoder.of(problem.rules().get(Rules.ENCODING)));
    }

    public synchronized Done add(Problem problem, String input, Optional<String> answer) {
        return new Done(
                casesOf(problem)
                        .add("custom", bytesOf(input), answer.map(CaseEdits::bytesOf))
                        .name(),
                0);
    }

    /** Writes only the file whose text differs. An answer that is taken away leaves the mark "no answer". */
    public synchronized Done edit(Problem problem, TestCase testCase, CaseTexts wanted) {
        TestCase.Stored stored = stored(problem, testCase);
        requireVersion(stored, wanted.version());
        CaseTexts now = read(problem, stored);
        FileChange change = casesOf(problem).begin();
        if (!now.input().equals(wanted.input())) {
            change.replace(stored.input(), bytesOf(wanted.input()));
        }
        if (wanted.answer().isEmpty() && now.answer().isPresent()) {
            change.remove(stored.answerFile()).replace(stored.noAnswerMark(), new byte[0]);
        } else if (wanted.answer().isPresent() && !wanted.answer().equals(now.answer())) {
            change.replace(stored.answerFile(), bytesOf(wanted.answer().get())).remove(stored.noAnswerMark());
        }
        return change.isEmpty() ? new Done(stored.name(), 0) : undoneUnlessChanged(stored, change);
    }

    public synchronized Done remove(Problem problem, TestCase testCase) {
        CaseStore cases = casesOf(problem);
        FileChange removal = cases.remove(stored(problem, testCase));
        return undoneBy(testCase, () -> cases.restore(removal));
    }

    public Done adopt(Problem problem, TestCase testCase, String version, ProgramBuilder builder) {
        TestCase.Stored stored = stored(problem, testCase);
        requireInside(problem);
        OutputAdoption adoption;
        try {
            adoption = OutputAdoption.of(problem, stored, builder, () -> requireVersion(stored, version));
        } catch (CompileException failure) {
            throw new UserError("nothing was adopted, as the solution does not compile");
        }
        adoption.error().ifPresent(error -> {
            throw new UserError(error);
        });
        return undoneUnlessChanged(stored, adoption.change().orElseThrow());
    }

    public synchronized void undo(long ticket) {
        Optional.ofNullable(undoable.get(ticket))
                .orElseThrow(() -> new UserError("there is nothing to undo"))
                .run();
        undoable.remove(ticket);
    }

    /** Refuses a case that is generated, or lies outside the workspace. */
    public TestCase.Stored stored(Problem problem, TestCase testCase) {
        TestCase.Stored stored = problem.requireStored(testCase);
        boundary.require(stored.input());
        boundary.require(stored.answerFile());
        return stored;
    }

    private Done undoneUnlessChanged(TestCase.Stored testCase, FileChange change) {
        String version = CaseTexts.versionOf(testCase);
        return undoneBy(testCase, () -> {
            requireVersion(testCase, version);
            change.undo();
        });
    }

    private synchronized Done undoneBy(TestCase testCase, Runnable undo) {
        undoable.put(++tickets, undo);
        undoable.remove(tickets - MOST_UNDOABLE);
        return new Done(testCase.name(), tickets);
    }

    private CaseStore casesOf(Problem problem) {
        requireInside(problem);
        return new CaseStore(problem.testFolder());
    }

    private void requireInside(Problem problem) {
        boundary.require(new CaseStore(boundary.require(problem.testFolder())).backupFolder());
    }

    private static void requireVersion(TestCase.Stored testCase, String version) {
        if (!CaseTexts.versionOf(testCase).equals(version)) {
            throw new EditConflict(testCase.input().resolveSibling(PathNames.stem(testCase.input())));
        }
    }

    /** With the last line end, which nobody types into a box. */
    private static byte[] bytesOf(String text) {
        return (text.isEmpty() || text.endsWith("\n") ? text : text + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
