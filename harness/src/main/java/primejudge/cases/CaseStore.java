package primejudge.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import primejudge.problem.CaseFinder;
import primejudge.problem.TestCase;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;

/** Adds, removes and answers a problem's cases. What is removed or replaced is kept in a hidden folder among them. */
public record CaseStore(Path testFolder) {
    private static final String REMOVED = ".removed";

    /** Under the first free name of PREFIX-1, PREFIX-2 and so on, unless the same case is there. Returns its input. */
    public Path add(String prefix, byte[] input, Optional<byte[]> answer) {
        for (int number = 1; ; number++) {
            String name = prefix + "-" + number;
            TestCase.Stored slot = new TestCase.Stored(name, testFolder.resolve(name + ".in"), Optional.empty());
            Path answerFile = answer.isPresent() ? testFolder.resolve(name + ".out") : slot.noAnswerMark();
            if (holds(slot.input(), input) && holds(answerFile, answer.orElse(new byte[0]))) {
                return slot.input();
            }
            if (CaseFinder.answerFilesFor(slot.input()).stream().noneMatch(Files::exists)
                    && SafeFiles.create(slot.input(), input)) {
                SafeFiles.create(answerFile, answer.orElse(new byte[0]));
                return slot.input();
            }
        }
    }

    /** Returns the folder that now holds its files. */
    public Path remove(TestCase.Stored testCase) {
        List<Path> files = new ArrayList<>(List.of(testCase.input(), testCase.noAnswerMark()));
        testCase.answer().ifPresent(files::add);
        return setAside(files);
    }

    /** Makes that file the case's answer. Returns the folder that now holds the old answer, if there was one. */
    public Optional<Path> answer(TestCase.Stored testCase, Path output) {
        Path answer = testCase.answerFile();
        Folders.makeWritable(answer.getParent());
        Path draft = SafeFiles.copy(output, SafeFiles.temporaryBeside(answer));
        Optional<Path> aside = testCase.answer().map(old -> setAside(List.of(old)));
        SafeFiles.move(draft, answer);
        Folders.delete(testCase.noAnswerMark());
        return aside;
    }

    /** Takes its answer away, and says that it has none on purpose. Returns the folder that now holds the old answer. */
    public Optional<Path> dropAnswer(TestCase.Stored testCase) {
        Optional<Path> aside = testCase.answer().map(old -> setAside(List.of(old)));
        SafeFiles.create(testCase.noAnswerMark(), "");
        return aside;
    }

    /** Moves back what a folder of removed files holds. Where a name has been taken since, the case comes back as restored-N. */
    public void restore(Path aside) {
        List<Path> files = Folders.files(aside);
        if (files.isEmpty()) {
            throw new UserError(aside, "is empty, so there is nothing to bring back");
        }
        if (files.stream().noneMatch(file -> Files.exists(testFolder.resolve(aside.relativize(file))))) {
            files.forEach(file -> SafeFiles.move(file, testFolder.resolve(aside.relativize(file))));
        } else {
            TestCase.Stored removed = CaseFinder.find(aside).stream()
                    .findFirst()
                    .orElseThrow(
                            () -> new UserError(aside, "cannot be brought back, as another file has taken its place"));
            int number = 1;
            while (Files.exists(testFolder.resolve("restored-" + number + ".in"))) {
                number++;
            }
            TestCase.Stored slot =
                    new TestCase.Stored("", testFolder.resolve("restored-" + number + ".in"), Optional.empty());
            SafeFiles.move(removed.input(), slot.input());
            removed.answer()
                    .ifPresentOrElse(
                            answer -> SafeFiles.move(answer, slot.answerFile()),
                            () -> SafeFiles.create(slot.noAnswerMark(), ""));
        }
        Folders.delete(aside);
    }

    public Path removedFolder() {
        return testFolder.resolve(REMOVED);
    }

    private Path setAside(List<Path> files) {
        Path removed = removedFolder();
        int number = 1;
        while (Files.exists(removed.resolve(Integer.toString(number)))) {
            number++;
        }
        Path folder = removed.resolve(Integer.toString(number));
        for (Path file : files) {
            if (Files.exists(file)) {
                SafeFiles.move(file, folder.resolve(testFolder.toAbsolutePath().relativize(file.toAbsolutePath())));
            }
        }
        return folder;
    }

    private static boolean holds(Path file, byte[] bytes) {
        return Files.isRegularFile(file)
                && file.toFile().length() == bytes.length
                && Arrays.equals(TextFiles.readBytes(file), bytes);
    }
}
