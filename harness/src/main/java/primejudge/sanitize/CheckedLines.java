package primejudge.sanitize;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import primejudge.bundle.javac.Library;
import primejudge.bundle.merge.SourceMap;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.Sha256;
import primejudge.support.path.PathNames;

/** Decides which lines of a bundle are checked: the user's own, unless a comment silences them. */
final class CheckedLines {
    private static final Pattern IGNORE = Pattern.compile("(?://|/\\*).*judge:\\s*ignore\\b");
    /** What pasting a template may change in a line: white space and the packages of JDK classes. */
    private static final Pattern LAYOUT = Pattern.compile("\\s+|\\bjava(?:\\.[a-z]+)+\\.");

    private final SourceMap map;
    private final Map<String, List<String>> files = new TreeMap<>();
    private final Map<String, Boolean> libraryFiles = new HashMap<>();
    private final Map<String, Set<String>> templateLines = new HashMap<>();

    CheckedLines(SourceMap map) {
        this.map = map;
        // A template from the jar has a relative name.
        map.files().stream()
                .filter(file -> Path.of(file).isAbsolute() && Files.isRegularFile(Path.of(file)))
                .forEach(file -> files.put(
                        file, Decoder.PLAIN.read(Path.of(file)).text().lines().toList()));
    }

    /** Covers the texts that the decisions rest on, which may have been saved again since the build. */
    String digest() {
        Sha256 digest = new Sha256();
        files.values().forEach(lines -> digest.add(String.join("\n", lines)));
        return digest.hex();
    }

    boolean isChecked(String className, int bundleLine) {
        return map.origin(bundleLine)
                .filter(origin -> !libraryFiles.computeIfAbsent(origin.file(), CheckedLines::isLibraryFile))
                .flatMap(origin -> files.getOrDefault(origin.file(), List.of()).stream()
                        .skip(origin.line() - 1L)
                        .findFirst())
                .filter(text -> !IGNORE.matcher(text).find() && !isFromTemplate(className, text))
                .isPresent();
    }

    /** A workspace may have the sources of cp.* in a library folder. */
    private static boolean isLibraryFile(String file) {
        String slashed = PathNames.slashed(Path.of(file));
        return Library.builtInSources().keySet().stream()
                .anyMatch(name -> slashed.endsWith(name.substring(name.indexOf('/'))));
    }

    /** Compares the text too, since many users have a FastReader of their own, and some edit a pasted one. */
    private boolean isFromTemplate(String className, String text) {
        return Arrays.stream(className.split("\\$", -1))
                .map(name -> templateLines.computeIfAbsent(name, CheckedLines::linesOfTemplate))
                .anyMatch(lines -> !lines.isEmpty() && lines.contains(normalized(text)));
    }

    private static Set<String> linesOfTemplate(String className) {
        return Library.builtInSources().entrySet().stream()
                .filter(template -> template.getKey().endsWith("/" + className + ".java"))
                .flatMap(template -> template.getValue().lines())
                .map(CheckedLines::normalized)
                .collect(Collectors.toSet());
    }

    private static String normalized(String line) {
        return LAYOUT.matcher(line).replaceAll("");
    }
}
