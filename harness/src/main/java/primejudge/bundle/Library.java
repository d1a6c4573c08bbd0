package primejudge.bundle;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.files.Resources;
import primejudge.support.files.Sha256;
import primejudge.support.text.PathNames;

/**
 * The Java that a solution can draw on: the user's folders, and behind them the templates inside the jar. A folder
 * {@code before-javaN} beside a root holds the versions of its files for targets older than Java N.
 */
public final class Library {
    private static final String OVERLAY = "before-java";

    /** Loaded on first use: a cached build never needs it. */
    private static final class BuiltIn {
        static final String PREFIX = "templates/";
        static final Pattern PACKAGE = Pattern.compile("\\s*package\\s+([^;]+);");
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
                Path home = Path.of(Library.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
                if (Files.isDirectory(home)) {
                    return Folders.files(home.resolve(PREFIX)).stream()
                            .map(file -> home.relativize(file).toString().replace('\\', '/'))
                            .toList();
                }
                try (ZipFile jar = new ZipFile(home.toFile())) {
                    return jar.stream().map(ZipEntry::getName).toList();
                }
            } catch (IOException | URISyntaxException e) {
                throw new UncheckedIOException(new IOException("cannot read the templates in the jar", e));
            }
        }
    }

    private final List<Path> roots;

    private Library(List<Path> roots) {
        this.roots = roots;
    }

    public static Library of(List<Path> roots) {
        return new Library(
                roots.stream().map(root -> root.toAbsolutePath().normalize()).toList());
    }

    /** The templates inside the jar, by paths such as "java/cp/io/FastReader.java". */
    public static Map<String, String> builtInSources() {
        return Collections.unmodifiableMap(BuiltIn.TEXTS);
    }

    /** Changes whenever a file of the user's folders does. */
    public String fingerprint() {
        Sha256 digest = new Sha256();
        for (Path file : ownFiles(0)) {
            digest.add(file.toString()).add(TextFiles.readBytes(file));
        }
        return digest.hex();
    }

    /** By qualified name. A file's package line counts, wherever in a root it lies. */
    public SortedMap<String, SourceFile> files(int release) {
        SortedMap<String, SourceFile> files = new TreeMap<>();
        for (Path path : ownFiles(release)) {
            SourceFile file = SourceFile.read(path);
            Matcher declared = BuiltIn.PACKAGE.matcher(Lexer.withoutComments(file.text()));
            String prefix = declared.lookingAt() ? declared.group(1).replaceAll("\\s", "") + "." : "";
            files.putIfAbsent(prefix + PathNames.stem(path), file);
        }
        // In sorted order the overlays come before "java/".
        BuiltIn.TEXTS.forEach((name, text) -> {
            String folder = name.substring(0, name.indexOf('/'));
            String path = name.substring(folder.length() + 1);
            if (folder.equals("java") || overlays(folder, release)) {
                files.putIfAbsent(path.replace(".java", "").replace('/', '.'), new SourceFile(path, text));
            }
        });
        files.keySet().removeIf(name -> name.endsWith("-info"));
        return files;
    }

    private List<Path> ownFiles(int release) {
        List<Path> files = new ArrayList<>();
        for (Path root : roots) {
            for (Path sibling : Folders.list(root.resolveSibling(""))) {
                if (overlays(PathNames.name(sibling), release)) {
                    files.addAll(Folders.files(sibling));
                }
            }
            files.addAll(Folders.files(root));
        }
        files.removeIf(file -> !PathNames.extension(file).equals("java") || !Files.isRegularFile(file));
        return files;
    }

    private static boolean overlays(String folder, int release) {
        return folder.startsWith(OVERLAY)
                && folder.matches(OVERLAY + "\\d{1,3}")
                && release < Integer.parseInt(folder.substring(OVERLAY.length()));
    }
}
