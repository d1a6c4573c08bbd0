package primejudge.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.problem.Workspace;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.testing.Cli;

class CacheTest {
    @TempDir
    Path folder;

    /** Each is what one command has. */
    private Cache open(String size) {
        new Cli(folder).write("primejudge.json", "{\"cacheSize\": \"" + size + "\"}");
        return Cache.onWorkspaceDrive(Workspace.enclosing(folder));
    }

    private static Path publish(Cache cache, String name, String text) {
        Path entry = cache.entry(Cache.Kind.BUILD, new Sha256().add(name).hex());
        try (Scratch scratch = cache.scratch()) {
            SafeFiles.create(scratch.folder().resolve("data"), text);
            cache.publish(scratch.folder(), entry);
        }
        return entry;
    }

    @Test
    void dropsWhatWasUsedLongestAgo() {
        Cache cache = open("250k");
        String large = "x".repeat(100_000);
        Path first = publish(cache, "first", large);
        Path second = publish(cache, "second", large);
        assertThat(first.toFile().setLastModified(1000) && second.toFile().setLastModified(2000))
                .isTrue();
        assertThat(cache.acquire(first)).isTrue();
        cache.releaseEntries();
        Path third = publish(cache, "third", large);
        assertThat(Stream.of(first, second, third).filter(Files::exists)).containsExactly(first, third);
    }

    @Test
    void keepsWhatAnotherCommandIsUsing() {
        Cache running = open("1k");
        Path used = publish(running, "used", "a");
        Cache other = open("1k");
        publish(other, "newer", "b");
        assertThat(used).exists();
        running.releaseEntries();
        publish(other, "newest", "c");
        assertThat(running.acquire(used)).isFalse();
    }

    @Test
    void theFirstToPublishWins() {
        Cache cache = open("1m");
        publish(cache, "same", "first");
        assertThat(publish(cache, "same", "second").resolve("data")).hasContent("first");
    }

    @Test
    void aScratchLeavesNothingBehind() {
        Path beside;
        try (Scratch scratch = open("1m").scratch()) {
            beside = scratch.emptyFile();
            SafeFiles.create(scratch.folder().resolve("deep/file"), "");
        }
        assertThat(beside.getParent()).isEmptyDirectory();
    }
}
