package primejudge.bundle.javac;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import primejudge.bundle.source.SourceFile;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.Folders;
import primejudge.support.files.Resources;
import primejudge.support.path.PathNames;
import primejudge.support.system.Host;

/**
 * The Java sources that a solution can use: the user's library folders first, then the templates in the jar. A folder
 * {@code before-javaN} next to a root overrides its files for targets older than Java N.
 */
public final class Library {
    private static final String OVERLAY_PREFIX = "before-java";

    /** Loaded on first use: a cached build never needs it. */
    private static final class BuiltIn {
        static final String PREFIX = "templates/";

        static final SortedMap<String, String> TEXTS = load();

        private static SortedMap<String, String> load() {
            SortedMap<String, String> texts = new TreeMap<>();
            for (String name : names()) {
                if (name.startsWith(PREFIX) && name.endsWith(".java")) {
                    texts.put(
                            name.substring(PREFIX.length()),
                            new String(Resources.bytes(name).orElseThrow(), StandardCharsets.UTF_8));
                }
            }
            return texts;
        }

        private static List<String> names() {
            try {
                Path home = Host.jar().toPath();
                if (Files.isDirectory(home)) {
                    return Folders.files(home.resolve(PREFIX)).stream()
                            .map(file -> PathNames.slashed(home.relativize(file)))
                            .toList();
                }
                try (ZipFile jar = new ZipFile(home.toFile())) {
                    return jar.stream().map(ZipEntry::getName).toList();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(new IOException("cannot read the templates in the jar", e));
            }
        }
    }

    private final List<Path> roots;

    private final Decoder decoder;

    private Library(List<Path> roots, Decoder decoder) {
        this.roots = roots;
        this.decoder = decoder;
    }

    /** The encoding, if the user has set one, applies to files that are not Unicode. */
    public static Library of(List<Path> roots, Optional<Charset> encoding) {
        return new Library(
                roots.stream().map(root -> root.toAbsolutePath().normalize()).toList(), Decoder.of(encoding));
    }

    /** Returns the user's folders, including all {@code before-javaN} overlays. */
    public List<Path> folders() {
        return folders(0);
    }

    public Optional<Charset> encoding() {
        return decoder.setting();
    }

    /** The templates inside the jar, by paths such as "java/cp/io/FastReader.java". */
    public static Map<String, String> builtInSources() {
        return Collections.unmodifiableMap(BuiltIn.TEXTS);
    }

    /**
     * Maps each top-level class's qualified name to its file, whatever the file's name and subfolder. If two files
     * under one root declare the same class, the file named after the class wins.
     */
    public NavigableMap<String, SourceFile> files(int release) {
        NavigableMap<String, SourceFile> files = new TreeMap<>();
        for (Path folder : folders(release)) {
            Map<String, SourceFile> inFolder = new HashMap<>();
            for (Path path : javaFiles(folder)) {
                LibraryFile.Parsed parsed = LibraryFile.read(path, decoder).parsed();
                for (String name : parsed.classNames()) {
                    inFolder.merge(
                            name,
                            parsed.file(),
                            (first, next) -> isNamedAfter(first, name) || !isNamedAfter(next, name) ? first : next);
                }
            }
            inFolder.forEach(files::putIfAbsent);
        }
        // In sorted order the overlays come before "java/".
        BuiltIn.TEXTS.forEach((name, text) -> {
            String folder = name.substring(0, name.indexOf('/'));
            String path = name.substring(folder.length() + 1);
            if (folder.equals("java") || isOverlayFor(folder, release)) {
                files.putIfAbsent(path.replace(".java", "").replace('/', '.'), new SourceFile(path, text));
            }
        });

        return files;
    }

    /** As {@link #files}, without the given source, which may itself lie in a library folder. */
    public NavigableMap<String, SourceFile> filesExcept(SourceFile source, int release) {
        NavigableMap<String, SourceFile> files = files(release);
        files.values().removeIf(file -> file.location().equals(source.location()));
        return files;
    }

    private List<Path> folders(int release) {
        List<Path> folders = new ArrayList<>();
        for (Path root : roots) {
            for (Path sibling : Folders.list(root.resolveSibling(""))) {
                if (isOverlayFor(PathNames.name(sibling), release)) {
                    folders.add(sibling);
                }
            }
            folders.add(root);
        }
        return folders;
    }

    private static boolean isNamedAfter(SourceFile file, String qualified) {
        return PathNames.stem(Path.of(file.location())).equals(qualified.substring(qualified.lastIndexOf('.') + 1));
    }

    private static List<Path> javaFiles(Path folder) {
        List<Path> files = Folders.files(folder);
        files.removeIf(file -> !PathNames.extension(file).equals("java") || !Files.isRegularFile(file));
        return files;
    }

    private static boolean isOverlayFor(String folder, int release) {
        return folder.startsWith(OVERLAY_PREFIX)
                && folder.matches(OVERLAY_PREFIX + "\\d{1,3}")
                && release < Integer.parseInt(folder.substring(OVERLAY_PREFIX.length()));
    }
}
