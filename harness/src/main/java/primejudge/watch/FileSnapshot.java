package primejudge.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;

/**
 * The size, time and identity of some files. Comparing two snapshots also detects a save by renaming, on any file
 * system.
 */
record FileSnapshot(Map<Path, String> stamps) {
    /** Takes a snapshot of a file, or of all files below a folder except editors' backups. */
    static FileSnapshot of(Path root) {
        Map<Path, String> stamps = new HashMap<>();
        for (Path file : Files.isDirectory(root) ? Folders.files(root) : List.of(root)) {
            if (!PathNames.name(file).endsWith("~")) {
                stamps.put(file, stamp(file));
            }
        }
        return new FileSnapshot(stamps);
    }

    /** Returns a copy without the files saved since that time, so that they count as changed in the next comparison. */
    FileSnapshot olderThan(long millis) {
        Map<Path, String> older = new HashMap<>(stamps);
        older.keySet().removeIf(file -> file.toFile().lastModified() >= millis);
        return new FileSnapshot(older);
    }

    /** Returns the files that were added, removed or changed since the earlier snapshot. */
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
