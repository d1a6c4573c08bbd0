package primejudge.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.problem.Problem;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.SafeFiles;

class WatchedFilesTest {
    @TempDir
    Path folder;

    private final List<Path> reported = new ArrayList<>();
    private final FilePoller poller = new FilePoller(reported::addAll);
    private final WatchedFiles watched = new WatchedFiles(poller);

    @Test
    void aHeaderSavedDuringTheBuildThatDiscoversItCountsAsChanged() {
        Path header = folder.resolve("util.h");
        watched.add(Problem.dependenciesIn(folder));
        SafeFiles.create(header, "");
        poller.pollNow(watched.roots());
        assertThat(watched.includes(header)).isFalse();
        reported.clear();

        watched.add(new FileDependencies().add(header), header.toFile().lastModified());
        poller.pollNow(watched.roots());
        assertThat(reported).containsExactly(header);

        watched.add(new FileDependencies().add(header), header.toFile().lastModified());
        assertThat(reported).as("a known file is left to the poller").hasSize(1);
    }

    @Test
    void aHeaderSavedBeforeTheBuildDoesNot() {
        Path header = folder.resolve("util.h");
        SafeFiles.create(header, "");
        watched.add(Problem.dependenciesIn(folder));
        watched.add(new FileDependencies().add(header), header.toFile().lastModified() + 1);
        poller.pollNow(watched.roots());
        assertThat(reported).isEmpty();
    }
}
