package primejudge.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import primejudge.support.files.Folders;

/** The state of some files and folders. Comparing two also sees a save by renaming, on any file system. */
record FileSnapshot(Map<Path, String> stamps) {
    static FileSnapshot of(Collection<Path> roots, Predicate<Path> ignored) {
        Map<Path, String> stamps = new HashMap<>();
        for (Path root : roots) {
            for (Path file : Files.isDirectory(root) ? Folders.files(root) : List.of(root)) {
                if (!ignored.test(file)) {
                    stamps.put(file, stamp(file));
                }
            }
        }
        return new FileSnapshot(stamps);
    }

    /**
     * This state, and the later one for files that were not watched yet. One of those that was saved since
     * {@code millis} is left out, and so counts as changed: the build may have read it before that.
     */
    FileSnapshot extendedBy(FileSnapshot later, long millis) {
        Map<Path, String> all = new HashMap<>(stamps);
        later.stamps.forEach((file, stamp) -> {
            if (file.toFile().lastModified() < millis) {
                all.putIfAbsent(file, stamp);
            }
        });
        return new FileSnapshot(all);
    }

    /** The files that were added, removed or changed since the earlier state. */
    Set<Path> changesSince(FileSnapshot earlier) {
        Set<Path> files = new HashSet<>(stamps.keySet());
        files.addAll(earlier.stamps.keySet());
        files.removeIf(file -> Objects.equals(stamps.get(file), earlier.stamps.get(file)));
        return files;
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            return state.size() + " " + state.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + state.fileKey();
        } catch (IOException e) {
            return "missing";
        }
    }
}
