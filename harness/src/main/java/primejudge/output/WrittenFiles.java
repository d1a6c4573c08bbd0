package primejudge.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.system.Host;

/**
 * Recognises files that Primejudge wrote, which need no backup: reports by their first bytes, and other files by a list
 * of hashes in the user's cache.
 */
final class WrittenFiles {
    private static final int MAX_HASHES = 2000;
    private static final String REPORT_PATTERN = "(?s)\\{\\s*\"format\": \\d+,\\s*\"problems\": .*"
            + "|<\\?xml[^>]*>\\s*<testsuites name=\"primejudge\".*"
            + "|<!DOCTYPE html>.*<title>Primejudge[: ].*";

    private WrittenFiles() {}

    /** Records that Primejudge wrote this content to the file. */
    static void remember(Path file, byte[] content) {
        try {
            Set<String> hashes = new LinkedHashSet<>(List.of(hashOf(file, content)));
            hashes.addAll(hashes());
            SafeFiles.replace(hashFile(), hashes.stream().limit(MAX_HASHES).collect(Collectors.joining("\n")));
        } catch (UserError unwritable) {
            // Without the record, the file merely gets a needless backup later.
        }
    }

    static boolean isGenerated(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(512), StandardCharsets.UTF_8).matches(REPORT_PATTERN)
                    || hashes().contains(hashOf(file, TextFiles.readBytes(file)));
        } catch (IOException | UserError unreadable) {
            return false;
        }
    }

    /** Hashes the path as well as the content, since the bundle of a simple source equals that source. */
    private static String hashOf(Path file, byte[] content) {
        return new Sha256().add(SafeFiles.real(file).toString()).add(content).hex();
    }

    private static List<String> hashes() {
        return Files.exists(hashFile()) ? TextFiles.read(hashFile()).lines().toList() : List.of();
    }

    private static Path hashFile() {
        return Host.userCache().resolve("written");
    }
}
