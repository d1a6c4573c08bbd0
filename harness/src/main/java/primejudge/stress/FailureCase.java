package primejudge.stress;

import java.nio.file.Files;
import java.util.Optional;
import java.util.Set;
import primejudge.cases.CaseStore;
import primejudge.problem.CaseFinder;
import primejudge.problem.Problem;
import primejudge.problem.TestCase;
import primejudge.support.UserError;
import primejudge.support.files.FileChange;
import primejudge.support.files.Folders;
import primejudge.support.system.Shutdown;

/** The one case that a stress test saves. It is stored as soon as it is found, so that not even Ctrl-C can lose it. */
final class FailureCase {
    private final CaseStore store;
    private Optional<TestCase.Stored> added = Optional.empty();
    private byte[] addedInput = new byte[0];
    private Optional<byte[]> addedAnswer = Optional.empty();

    FailureCase(CaseStore store) {
        this.store = store;
        Shutdown.first(this::awaitSave);
    }

    /**
     * Stores a failure. A later, smaller one replaces the earlier one, unless the user has edited that.
     *
     * @param needsAnswer whether only an answer shows the failure. Without one the case is then left unmarked, so that {@code judge test} cannot pass until it has one.
     */
    synchronized TestCase.Stored save(byte[] input, Optional<byte[]> answer, boolean needsAnswer) {
        Optional<FileChange> removal = added.filter(this::isUnedited).map(store::remove);
        Set<String> before = Problem.namesOf(CaseFinder.find(store.testFolder()));
        TestCase.Stored stored;
        try {
            stored = store.add(InputJudge.CASE_NAME, input, answer);
        } catch (UserError e) {
            removal.ifPresent(FileChange::undo);
            throw e;
        }
        removal.ifPresent(FileChange::deleteBackup);
        // An identical case that already existed is the user's, and must not be replaced later.
        added = Optional.of(stored).filter(testCase -> !before.contains(testCase.name()));
        added.filter(testCase -> needsAnswer)
                .map(TestCase.Stored::noAnswerMarker)
                .ifPresent(Folders::delete);
        addedInput = input;
        addedAnswer = answer;
        return stored;
    }

    /** Keeps Ctrl-C from falling between the removal of the old case and the storing of the new one. */
    private synchronized void awaitSave() {
        // Getting the lock is all that it takes.
    }

    private boolean isUnedited(TestCase.Stored testCase) {
        return FileChange.hasContent(testCase.input(), addedInput)
                && addedAnswer
                        .map(answer -> FileChange.hasContent(testCase.answerFile(), answer))
                        .orElseGet(() -> !Files.exists(testCase.answerFile()));
    }
}
