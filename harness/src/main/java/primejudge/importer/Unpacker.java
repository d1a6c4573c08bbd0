package primejudge.importer;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import primejudge.support.UserError;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PortableNames;
import primejudge.support.system.Host;
import primejudge.support.text.Quantities;

/** Opens a zip archive or folder as a package, enforcing size limits and that no file leads outside it. */
final class Unpacker {
    private static final int MAX_FILES = 20_000;
    private static final long MAX_BYTES = 1024 * Quantities.MB;

    private final Path origin;
    private int fileCount;
    private long byteCount;
    private final Set<Path> externalLinks = new LinkedHashSet<>();

    private Unpacker(Path origin) {
        this.origin = origin;
    }

    /** Unpacks if necessary. The result's root skips any wrapping folders. */
    static PackageFiles open(Path origin, Path emptyFolder) {
        Unpacker unpacker = new Unpacker(origin);
        try {
            Path workFolder = emptyFolder.toRealPath();
            Path root = Files.isDirectory(origin)
                    ? origin.toRealPath()
                    : unpacker.unzip(Files.createDirectory(workFolder.resolve("zip")));
            Unpacker inspector = new Unpacker(origin);
            List<Path> entries = inspector.entries(root);
            if (!inspector.externalLinks.isEmpty()) {
                root = inspector.copyWithoutLinks(root, entries, workFolder.resolve("copy"), unpacker.externalLinks);
            }
            for (List<Path> top = Folders.list(root);
                    top.size() == 1 && Files.isDirectory(top.get(0));
                    top = Folders.list(root)) {
                root = top.get(0);
            }
            return new PackageFiles(root, unpacker.externalLinks);
        } catch (IOException e) {
            throw new UserError(
                    origin,
                    Files.exists(origin)
                            ? "not a whole folder or zip archive: " + UserError.reason(e)
                            : "no such file or folder");
        } catch (UncheckedIOException e) {
            throw new UserError(origin, e.getCause());
        }
    }

    private Path unzip(Path root) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(origin).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            entries.forEach(entry -> countFile(entry.getSize()));
            Map<Path, String> links = new LinkedHashMap<>();
            requireStorableNames(entries.stream().map(Unpacker::nameOf).toList());
            for (ZipArchiveEntry entry : entries) {
                String name = nameOf(entry);
                Path file = requireInside(root, root.resolve(name).normalize(), name);
                if (entry.isUnixSymlink() && entry.getSize() < 4096) {
                    links.put(file, zip.getUnixSymlink(entry));
                } else if (!name.endsWith("/")) {
                    extract(zip, entry, file);
                }
            }
            if (Host.WINDOWS) {
                replaceLinksWithCopies(links, root);
                return root;
            }
            // Links come last, so that nothing is ever written through one.
            for (Map.Entry<Path, String> link : links.entrySet()) {
                Path folder = link.getKey().getParent();
                if (links.keySet().stream().anyMatch(folder::startsWith)) {
                    throw new UserError(origin, "holds a link inside a link");
                }
                Path target = folder.resolve(link.getValue()).normalize();
                Files.createSymbolicLink(
                        Files.createDirectories(folder).resolve(link.getKey().getFileName()),
                        target.startsWith(root) ? target : root.resolveSibling("nowhere"));
            }
        }
        return root;
    }

    private static String nameOf(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        String name = new String(raw, StandardCharsets.UTF_8);
        return (name.contains("\uFFFD") ? new String(raw, Charset.forName("GBK")) : name).replace('\\', '/');
    }

    /** Refuses names that this system cannot store: one case could overwrite another, or be written to a device. */
    private void requireStorableNames(List<String> names) {
        Optional<String> reason =
                Host.WINDOWS ? PortableNames.error(names) : Host.MAC ? PortableNames.clash(names) : Optional.empty();
        if (reason.isPresent()) {
            throw new UserError(origin, reason.get() + "; rename it in the archive");
        }
    }

    /**
     * Copies the targets of links, since few Windows users may create links. An external, dangling or circular link
     * becomes an empty file.
     */
    private void replaceLinksWithCopies(Map<Path, String> links, Path root) throws IOException {
        for (int before = -1; before != links.size(); ) {
            before = links.size();
            for (Path link : List.copyOf(links.keySet())) {
                Path target = link.resolveSibling(links.get(link)).normalize();
                if (target.startsWith(root)
                        && Files.exists(target)
                        && links.keySet().stream().noneMatch(other -> other.startsWith(target))) {
                    for (Path file : Files.isDirectory(target) ? Folders.files(target) : List.of(target)) {
                        countFile(Files.size(file));
                        Path copy = link.resolve(target.relativize(file));
                        Files.createDirectories(copy.getParent());
                        Files.copy(file, copy);
                    }
                    links.remove(link);
                }
            }
        }
        for (Path link : links.keySet()) {
            SafeFiles.create(link, "");
            externalLinks.add(link);
        }
    }

    private static void extract(ZipFile zip, ZipArchiveEntry entry, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                OutputStream out = Files.newOutputStream(file)) {
            IOUtils.copyLarge(in, out, 0, entry.getSize());
            if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException(entry.getName() + " is damaged");
            }
        }
    }

    /** Lists everything below the root, parents first. Only links that stay inside are followed. */
    private List<Path> entries(Path root) throws IOException {
        List<Path> entries = new ArrayList<>(List.of(root));
        for (int i = 0; i < entries.size(); i++) {
            Path entry = entries.get(i);
            if (Files.isSymbolicLink(entry)
                    && !(Files.exists(entry) && entry.toRealPath().startsWith(root))) {
                externalLinks.add(entry);
            } else if (Files.isDirectory(entry)) {
                if (Files.isSymbolicLink(entry)
                        && entry.getParent().toRealPath().startsWith(entry.toRealPath())) {
                    throw new UserError(origin, "the link '" + root.relativize(entry) + "' leads in a circle");
                }
                try (Stream<Path> inside = Files.list(entry)) {
                    inside.forEach(entries::add);
                }
            }
            countFile(externalLinks.contains(entry) ? 0 : Files.size(entry));
        }
        return entries;
    }

    /**
     * Copies the package so that no later step can follow an external link. Each such link becomes an empty file, which
     * is added to {@code placeholders}.
     */
    private Path copyWithoutLinks(Path root, List<Path> entries, Path copy, Set<Path> placeholders) throws IOException {
        for (Path entry : entries) {
            Path target = copy.resolve(root.relativize(entry));
            if (externalLinks.contains(entry)) {
                placeholders.add(Files.createFile(target));
            } else if (Files.isDirectory(entry)) {
                Files.createDirectories(target);
            } else if (Files.isRegularFile(entry)) {
                Files.copy(entry, target);
            }
        }
        return copy;
    }

    private Path requireInside(Path root, Path path, String name) {
        if (!path.startsWith(root)) {
            throw new UserError(origin, "'" + name + "' leads outside the package");
        }
        return path;
    }

    private void countFile(long size) {
        byteCount += size;
        if (++fileCount > MAX_FILES || size < 0 || size > MAX_BYTES || byteCount > MAX_BYTES) {
            throw new UserError(origin, "past the limit for a package: 20,000 files and 1 GB unpacked");
        }
    }
}
