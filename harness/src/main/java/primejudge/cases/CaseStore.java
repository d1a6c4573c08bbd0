package primejudge.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import primejudge.problem.CaseFinder;
import primejudge.problem.TestCase;
import primejudge.support.UserError;
import primejudge.support.files.FileChange;
import primejudge.support.files.SafeFiles;

/** Adds, changes and removes a problem's cases. Removed and replaced files are kept in {@code .removed/} among them. */
public record CaseStore(Path testFolder) {
    /**
     * Stores a case under the first free name of PREFIX-1, PREFIX-2 and so on, or returns an identical one among those.
     */
    public TestCase.Stored add(String prefix, byte[] input, Optional<byte[]> answer) {
        for (int number = 1; ; number++) {
            TestCase.Stored slot = slot(prefix + "-" + number, answer.isPresent());
            Path second = answer.isPresent() ? slot.answerFile() : slot.noAnswerMarker();
            if (FileChange.hasContent(slot.input(), input)
                    && FileChange.hasContent(second, answer.orElse(new byte[0]))) {
                return slot;
            }
            if (isFree(slot) && SafeFiles.create(slot.input(), input)) {
                SafeFiles.create(second, answer.orElse(new byte[0]));
                return slot;
            }
        }
    }

    /** Like {@link #add}, but skips a sample whose input the user has since marked as having no answer. */
    public void addSample(byte[] input, byte[] answer) {
        if (CaseFinder.find(testFolder).stream()
                .noneMatch(stored -> stored.isMarkedNoAnswer() && FileChange.hasContent(stored.input(), input))) {
            add("sample", input, Optional.of(answer));
        }
    }

    public FileChange remove(TestCase.Stored testCase) {
        FileChange change = begin().remove(testCase.input()).remove(testCase.noAnswerMarker());
        testCase.answer().ifPresent(change::remove);
        return change;
    }

    /** Undoes {@link #remove}. If its name has been taken since, the case comes back as restored-N. */
    public void restore(FileChange removal) {
        if (!removal.isNameTaken()) {
            removal.undo();
            return;
        }
        Path backup = removal.backup().orElseThrow();
        TestCase.Stored removed = CaseFinder.find(backup).stream()
                .findFirst()
                .orElseThrow(
                        () -> new UserError(backup, "cannot be brought back, as another file has taken its place"));
        int number = 1;
        while (!isFree(slot("restored-" + number, true))) {
            number++;
        }
        TestCase.Stored slot = slot("restored-" + number, true);
        if (removed.isMarkedNoAnswer()) {
            SafeFiles.move(removed.noAnswerMarker(), slot.noAnswerMarker());
        }
        removed.answer().ifPresent(answer -> SafeFiles.move(answer, slot.answerFile()));
        SafeFiles.move(removed.input(), slot.input());
        removal.deleteBackup();
    }

    /** Makes a copy of that file the case's answer. */
    public FileChange setAnswer(TestCase.Stored testCase, Path answer) {
        return unlink(begin(), testCase.answerFile())
                .replaceWithCopy(testCase.answerFile(), answer)
                .remove(testCase.noAnswerMarker());
    }

    /** Adds to the change a new input for the case. */
    public void setInput(FileChange change, TestCase.Stored testCase, byte[] input) {
        unlink(change, testCase.input()).replace(testCase.input(), input);
    }

    /** Adds to the change a new answer for the case, or else the mark that it has none. */
    public void setAnswer(FileChange change, TestCase.Stored testCase, Optional<byte[]> answer) {
        Path file = testCase.answerFile();
        if (answer.isPresent()) {
            unlink(change, file).replace(file, answer.get()).remove(testCase.noAnswerMarker());
        } else {
            change.remove(file).replace(testCase.noAnswerMarker(), new byte[0]);
        }
    }

    /** Starts a change, to which the caller adds the files of one case. */
    public FileChange begin() {
        return FileChange.below(testFolder);
    }

    public Path backupFolder() {
        return testFolder.resolve(FileChange.BACKUP_FOLDER);
    }

    /** Removes a link before it is written to, since other cases may share its target. */
    private static FileChange unlink(FileChange change, Path file) {
        return Files.isSymbolicLink(file) ? change.remove(file) : change;
    }

    private TestCase.Stored slot(String name, boolean hasAnswer) {
        return new TestCase.Stored(
                name,
                testFolder.resolve(name + ".in"),
                Optional.of(testFolder.resolve(name + ".out")).filter(any -> hasAnswer));
    }

    private static boolean isFree(TestCase.Stored slot) {
        return !Files.exists(slot.input())
                && !Files.exists(slot.noAnswerMarker())
                && CaseFinder.answerFilesFor(slot.input()).stream().noneMatch(Files::exists);
    }
}
