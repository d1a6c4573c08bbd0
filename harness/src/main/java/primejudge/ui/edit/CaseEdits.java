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

/** Changes a problem's stored cases for the page, through the same code as the commands. Changes can be undone. */
public final class CaseEdits {
    private static final int MAX_UNDO_STEPS = 100;

    /** The changed case, and the ticket to pass to {@link #undo}; 0 if there is nothing to undo. */
    public record Result(String caseName, long undo) {}

    private final WorkspaceBoundary boundary;
    private final NavigableMap<Long, Runnable> undoByTicket = new TreeMap<>();
    private long lastTicket = System.currentTimeMillis();

    public CaseEdits(WorkspaceBoundary boundary) {
        this.boundary = boundary;
    }

    public CaseTexts read(Problem problem, TestCase testCase) {
        return CaseTexts.read(
                stored(problem, testCase), Decoder.of(problem.rules().get(Rules.ENCODING)));
    }

    public synchronized Result add(Problem problem, String input, Optional<String> answer) {
        return new Result(
                storeOf(problem)
                        .add("custom", bytesOf(input), answer.map(CaseEdits::bytesOf))
                        .name(),
                0);
    }

    /** Writes only the files whose text differs. Removing the answer marks the case as having none. */
    public synchronized Result edit(Problem problem, TestCase testCase, CaseTexts wanted) {
        TestCase.Stored stored = stored(problem, testCase);
        requireVersion(stored, wanted.version());
        CaseTexts now = read(problem, stored);
        CaseStore cases = storeOf(problem);
        FileChange change = cases.begin();
        if (!now.input().equals(wanted.input())) {
            cases.setInput(change, stored, bytesOf(wanted.input()));
        }
        if (!now.answer().equals(wanted.answer())) {
            cases.setAnswer(change, stored, wanted.answer().map(CaseEdits::bytesOf));
        }
        return change.isEmpty() ? new Result(stored.name(), 0) : registerVersionedUndo(stored, change);
    }

    public synchronized Result remove(Problem problem, TestCase testCase) {
        CaseStore cases = storeOf(problem);
        FileChange removal = cases.remove(stored(problem, testCase));
        return registerUndo(testCase, () -> cases.restore(removal));
    }

    public Result adopt(Problem problem, TestCase testCase, String version, ProgramBuilder builder) {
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
        return registerVersionedUndo(stored, adoption.change().orElseThrow());
    }

    public synchronized void undo(long ticket) {
        Optional.ofNullable(undoByTicket.get(ticket))
                .orElseThrow(() -> new UserError("there is nothing to undo"))
                .run();
        undoByTicket.remove(ticket);
    }

    /** Returns the case as a stored one. Throws a UserError if it is generated or lies outside the workspace. */
    public TestCase.Stored stored(Problem problem, TestCase testCase) {
        TestCase.Stored stored = problem.requireStored(testCase);
        boundary.require(stored.input());
        boundary.require(stored.answerFile());
        return stored;
    }

    private Result registerVersionedUndo(TestCase.Stored testCase, FileChange change) {
        String version = CaseTexts.versionOf(testCase);
        return registerUndo(testCase, () -> {
            requireVersion(testCase, version);
            change.undo();
        });
    }

    private synchronized Result registerUndo(TestCase testCase, Runnable undo) {
        undoByTicket.put(++lastTicket, undo);
        undoByTicket.remove(lastTicket - MAX_UNDO_STEPS);
        return new Result(testCase.name(), lastTicket);
    }

    private CaseStore storeOf(Problem problem) {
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

    /** Encodes the text with a final line break, which nobody types into a text box. */
    private static byte[] bytesOf(String text) {
        return (text.isEmpty() || text.endsWith("\n") ? text : text + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
