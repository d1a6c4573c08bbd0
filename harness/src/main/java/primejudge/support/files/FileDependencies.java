package primejudge.support.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import primejudge.support.path.PathNames;
import primejudge.support.path.SystemHeaders;

/**
 * The files on which a build or a verdict depends, whether or not they exist yet. The cache makes its keys from this
 * record, {@code --watch} and the page watch it, and {@code submit} checks it, so they cannot disagree. Thread-safe.
 */
public final class FileDependencies {
    private static final Predicate<Path> ANY = Objects::nonNull;

    private record HasExtension(String extension) implements Predicate<Path> {
        @Override
        public boolean test(Path file) {
            return PathNames.extension(file).equals(extension);
        }
    }

    /** A file, or the files below a folder that pass the filter. */
    private record Entry(Path path, Predicate<Path> filter) {}

    private final Set<Entry> entries = Collections.synchronizedSet(new LinkedHashSet<>());

    /** Adds a file, or a folder with all its contents. */
    public FileDependencies add(Path path) {
        return add(path, ANY);
    }

    /** The filter must be a constant or a record, so that a repeated call adds nothing. */
    public FileDependencies add(Path folder, Predicate<Path> filter) {
        entries.add(new Entry(normalize(folder), filter));
        return this;
    }

    public FileDependencies addAll(Collection<Path> paths) {
        paths.forEach(this::add);
        return this;
    }

    public FileDependencies addAll(FileDependencies other) {
        entries.addAll(other.entries());
        return this;
    }

    public FileDependencies addSourcesIn(Path folder, String extension) {
        return add(folder, new HasExtension(extension));
    }

    public FileDependencies addJavaSourcesIn(Collection<Path> folders) {
        folders.forEach(folder -> addSourcesIn(folder, "java"));
        return this;
    }

    /** The files and folders that were added, in their order. */
    public List<Path> paths() {
        return entries().stream().map(Entry::path).distinct().toList();
    }

    /** As {@link #paths}, without the system's headers. */
    public List<Path> userPaths() {
        return paths().stream()
                .filter(path -> !SystemHeaders.contains(path.toString()))
                .toList();
    }

    /** Whether a change to that file matters. */
    public boolean includes(Path file) {
        return entries().stream()
                .anyMatch(entry -> file.equals(entry.path())
                        || (file.startsWith(entry.path()) && entry.filter().test(file)));
    }

    /** Hashes the current state: the user's files by content, and the hundreds of system headers by size and time. */
    public String digest() {
        Sha256 digest = new Sha256();
        for (Path file : files()) {
            digest.add(file.toString()).add(stateOf(file));
        }
        return digest.hex();
    }

    /** Returns a file that was last saved or replaced in this interval, including both ends. */
    public Optional<Path> savedBetween(long fromMillis, long toMillis) {
        return files().stream()
                .filter(file -> LongStream.of(file.toFile().lastModified(), statusChangeMillis(file))
                        .anyMatch(saved -> fromMillis <= saved && saved <= toMillis))
                .findFirst();
    }

    /** Returns the size and modification time, which is enough for a file that only a package manager changes. */
    public static String stamp(File file) {
        return file.length() + " " + file.lastModified();
    }

    /** Saves the paths. Filters are not saved, so all entries must be files. */
    public void save(Path listFile) {
        SafeFiles.replace(listFile, paths().stream().map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** Returns empty if the list is missing or damaged. */
    public static Optional<FileDependencies> load(Path listFile) {
        try {
            return Optional.of(new FileDependencies()
                    .addAll(Files.readAllLines(listFile).stream().map(Path::of).toList()));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private List<Entry> entries() {
        return List.copyOf(entries);
    }

    private List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Entry entry : entries()) {
            if (entry.path().toFile().isDirectory()) {
                Folders.files(entry.path()).stream().filter(entry.filter()).forEach(files::add);
            } else {
                files.add(entry.path());
            }
        }
        return files;
    }

    /** Returns the ctime, which unlike the modification time moves under mv and cp -p; 0 where there is none. */
    private static long statusChangeMillis(Path file) {
        try {
            return ((FileTime) Files.getAttribute(file, "unix:ctime")).toMillis();
        } catch (IOException | UnsupportedOperationException absent) {
            return 0;
        }
    }

    private static String stateOf(Path file) {
        try {
            return SystemHeaders.contains(file.toString()) || !file.toFile().isFile()
                    ? stamp(file.toFile())
                    : Sha256.ofFile(file);
        } catch (IOException unreadable) {
            return "";
        }
    }

    /** Resolves links before removing "..", which after a symbolic link does not mean the textual parent. */
    private static Path normalize(Path path) {
        Path absolute = path.toAbsolutePath();
        return absolute.toString().contains("..") && !SystemHeaders.contains(absolute.toString())
                ? SafeFiles.real(absolute.getParent())
                        .resolve(absolute.getFileName())
                        .normalize()
                : absolute;
    }
}
