package primejudge.cache;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import primejudge.support.files.SafeFiles;

/** Keeps a cache within its size by evicting the least recently used entries. */
final class CacheEviction {

    /** The space that a file system uses for even the smallest file or folder. */
    private static final long BLOCK_BYTES = 4096;

    private CacheEviction() {}

    /** Evicts entries until the cache fits. Those that a running command has acquired always stay. */
    static void enforce(Cache cache, long maxBytes) {
        Path sizeFile = cache.root().resolve("sizes");
        Map<String, Long> known = loadSizes(sizeFile);
        Map<File, Long> sizes = new HashMap<>();
        StringBuilder lines = new StringBuilder();
        long total = 0;
        for (Cache.Kind kind : Cache.Kind.values()) {
            File[] entries = cache.root().resolve(kind.folderName()).toFile().listFiles();
            for (File entry : entries == null ? new File[0] : entries) {
                Long size = known.get(entry.getName());
                size = size != null ? size : measure(entry);
                sizes.put(entry, size);
                lines.append(entry.getName()).append(' ').append(size).append('\n');
                total += size;
            }
        }
        SafeFiles.replace(sizeFile, lines.toString());
        if (total <= maxBytes) {
            return;
        }
        Set<String> inUse = cache.namesInUse();
        Map<File, Long> lastUsed = new HashMap<>();
        sizes.keySet().forEach(entry -> lastUsed.put(entry, entry.lastModified()));
        for (File entry : sizes.keySet().stream()
                .sorted(Comparator.comparing(lastUsed::get))
                .toList()) {
            if (total > maxBytes && !inUse.contains(entry.getName())) {
                cache.discard(entry.toPath());
                total -= sizes.get(entry);
            }
        }
    }

    /** Loads the sizes measured earlier. A published entry never changes, so each is measured only once. */
    private static Map<String, Long> loadSizes(Path sizeFile) {
        Map<String, Long> sizes = new HashMap<>();
        try {
            for (String line : Files.readAllLines(sizeFile)) {
                int space = line.lastIndexOf(' ');
                sizes.put(line.substring(0, Math.max(0, space)), Long.valueOf(line.substring(space + 1)));
            }
        } catch (IOException | NumberFormatException absentOrDamaged) {
            sizes.clear();
        }
        return sizes;
    }

    private static long measure(File file) {
        File[] members = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        long bytes = Math.max(BLOCK_BYTES, file.length());
        for (File member : members == null ? new File[0] : members) {
            bytes += measure(member);
        }
        return bytes;
    }
}
