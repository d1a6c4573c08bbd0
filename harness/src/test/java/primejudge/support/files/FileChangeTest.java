package primejudge.support.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.support.UserError;
import primejudge.testing.Cli;

class FileChangeTest {
    private static final byte[] NEW = {'n'};

    private Cli files;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        files = new Cli(folder);
    }

    @Test
    void undoBringsBackWhatWasReplacedOrRemovedAndKeepsWhatWasNew() {
        Path replaced = files.write("deep/replaced", "old");
        Path removed = files.write("removed", "gone");
        Path added = files.folder.resolve("added");
        FileChange change = FileChange.below(files.folder)
                .replace(replaced, NEW)
                .remove(removed)
                .replace(added, NEW);
        assertThat(files.read(".removed/1/deep/replaced")
                        + files.read(".removed/1/removed")
                        + files.read("deep/replaced"))
                .isEqualTo("oldgonen");
        change.undo();
        assertThat(files.read("deep/replaced") + files.read("removed")).isEqualTo("oldgone");
        assertThat(added).doesNotExist();
        assertThat(files.read(".removed/2/added") + files.read(".removed/2/deep/replaced"))
                .isEqualTo("nn");
    }

    @Test
    void noBackupOverwritesAnother() {
        Path file = files.write("a", "first");
        FileChange.keepingBakFiles().replace(file, NEW);
        FileChange.keepingBakFiles().replace(file, new byte[0]);
        assertThat(files.read("a.bak") + files.read("a.bak2")).isEqualTo("firstn");
    }

    @Test
    void aFileThatCannotBeKeptIsNotReplaced() {
        Path file = files.write("a", "old");
        files.write(".removed", "no folder");
        assertThatThrownBy(() -> FileChange.below(files.folder).replace(file, NEW))
                .isInstanceOf(UserError.class);
        assertThat(file).hasContent("old");
    }

    @Test
    void permissionsStayAndTheSameBytesAreNoChange() {
        Path script = files.writeScript("script", "true");
        assertThat(FileChange.below(files.folder).replace(script, NEW).isEmpty())
                .isFalse();
        assertThat(script).isExecutable();
        assertThat(FileChange.below(files.folder).replace(script, NEW).isEmpty())
                .isTrue();
    }

    @Test
    void changesAtOnceNeverShareABackup() {
        List<CompletableFuture<Void>> threads = IntStream.range(0, 4)
                .mapToObj(thread -> CompletableFuture.runAsync(
                        () -> {
                            for (int round = 0; round < 200; round++) {
                                Path file = files.write("file" + thread, "old");
                                FileChange change =
                                        FileChange.below(files.folder).remove(file);
                                Path backup = change.backup().orElseThrow();
                                assertThat(Folders.list(backup)).containsExactly(backup.resolve(file.getFileName()));
                                change.deleteBackup();
                            }
                        },
                        task -> new Thread(task).start()))
                .toList();
        threads.forEach(CompletableFuture::join);
    }
}
