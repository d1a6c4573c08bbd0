package primejudge.ui.edit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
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
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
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
        Path file = casesOf(problem).add("custom", bytesOf(input), answer.map(CaseEdits::bytesOf));
        return new Done(PathNames.stem(file), 0);
    }

    /** Writes only the file whose text differs. */
    public synchronized Done edit(Problem problem, TestCase testCase, CaseTexts wanted) {
        TestCase.Stored stored = stored(problem, testCase);
        requireVersion(stored, wanted.version());
        CaseTexts now = read(problem, stored);
        if (!now.input().equals(wanted.input())) {
            SafeFiles.replace(stored.input(), ended(wanted.input()));
        }
        if (wanted.answer().isEmpty() && now.answer().isPresent()) {
            casesOf(problem).dropAnswer(stored);
        } else if (wanted.answer().isPresent() && !wanted.answer().equals(now.answer())) {
            SafeFiles.replace(stored.answerFile(), ended(wanted.answer().get()));
            Folders.delete(stored.noAnswerMark());
        }
        return new Done(stored.name(), 0);
    }

    public synchronized Done remove(Problem problem, TestCase testCase) {
        CaseStore cases = casesOf(problem);
        Path aside = cases.remove(stored(problem, testCase));
        return undoneBy(testCase, () -> cases.restore(aside));
    }

    public Done adopt(Problem problem, TestCase testCase, String version, ProgramBuilder builder) {
        TestCase.Stored stored = stored(problem, testCase);
        CaseStore cases = casesOf(problem);
        OutputAdoption adoption;
        try {
            adoption = OutputAdoption.of(problem, stored, builder, () -> requireVersion(stored, version));
        } catch (CompileException failure) {
            throw new UserError("nothing was adopted, as the solution does not compile");
        }
        adoption.error().ifPresent(error -> {
            throw new UserError(error);
        });
        TestCase.Stored adopted = new TestCase.Stored(stored.name(), stored.input(), Optional.of(stored.answerFile()));
        String adoptedVersion = CaseTexts.versionOf(adopted);
        return undoneBy(testCase, () -> {
            requireVersion(adopted, adoptedVersion);
            cases.dropAnswer(adopted);
            adoption.oldAnswer().ifPresent(aside -> {
                cases.restore(aside);
                Folders.delete(adopted.noAnswerMark());
            });
        });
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

    private synchronized Done undoneBy(TestCase testCase, Runnable undo) {
        undoable.put(++tickets, undo);
        undoable.remove(tickets - MOST_UNDOABLE);
        return new Done(testCase.name(), tickets);
    }

    private CaseStore casesOf(Problem problem) {
        CaseStore cases = new CaseStore(boundary.require(problem.testFolder()));
        boundary.require(cases.removedFolder());
        return cases;
    }

    private static void requireVersion(TestCase.Stored testCase, String version) {
        if (!CaseTexts.versionOf(testCase).equals(version)) {
            throw new EditConflict(testCase.input().resolveSibling(PathNames.stem(testCase.input())));
        }
    }

    private static byte[] bytesOf(String text) {
        return ended(text).getBytes(StandardCharsets.UTF_8);
    }

    /** Nobody types the last line end into a box. */
    private static String ended(String text) {
        return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
    }
}
