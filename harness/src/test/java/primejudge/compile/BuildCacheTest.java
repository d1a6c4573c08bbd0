package primejudge.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Cache;
import primejudge.problem.Workspace;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.Sha256;
import primejudge.testing.Cli;

class BuildCacheTest {
    private Cli files;
    private Cache cache;
    private FileDependencies recorded;
    private int builds;

    @BeforeEach
    void makeFiles(@TempDir Path folder) {
        files = new Cli(folder);
        files.write("primejudge.json", "{}");
        files.write("lib/A.java", "a");
        assertThat(files.write("header.h", "1").toFile().setLastModified(1000)).isTrue();
        cache = Cache.onWorkspaceDrive(Workspace.enclosing(folder));
    }

    private Path obtain(String recipe, Runnable meanwhile) throws CompileException {
        recorded = new FileDependencies();
        return new BuildCache(cache, recorded)
                .getOrBuild(
                        new Sha256().add(recipe),
                        new FileDependencies().addSourcesIn(files.folder.resolve("lib"), "java"),
                        (scratch, discovered) -> {
                            builds++;
                            discovered.add(files.folder.resolve("header.h"));
                            meanwhile.run();
                        });
    }

    private Path obtain() throws CompileException {
        return obtain("recipe", () -> {});
    }

    @Test
    void aCachedBuildRecordsTheSameFilesAsAFreshOne() throws CompileException {
        Path entry = obtain();
        List<Path> fresh = recorded.paths();
        files.write("lib/notes.txt", "no source");
        assertThat(obtain()).isEqualTo(entry);
        assertThat(builds).isOne();
        assertThat(recorded.paths())
                .isEqualTo(fresh)
                .containsExactly(files.folder.resolve("lib"), files.folder.resolve("header.h"));
        assertThat(obtain("another", () -> {})).isNotEqualTo(entry);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lib/A.java", "lib/deep/New.java", "header.h"})
    void whatIsRecordedIsWhatSpoilsTheBuild(String name) throws CompileException {
        Path entry = obtain();
        Path changed = files.write(name, "2");
        assertThat(recorded.includes(changed)).isTrue();
        assertThat(obtain()).isNotEqualTo(entry);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lib/A.java", "header.h"})
    void aBuildDuringWhichAFileWasSavedIsUsedOnce(String name) throws CompileException {
        String before = files.read(name);
        Path doubtful = obtain("recipe", () -> files.write(name, "2"));
        assertThat(obtain()).isNotEqualTo(doubtful);
        files.write(name, before);
        assertThat(obtain()).isNotEqualTo(doubtful);
    }
}
