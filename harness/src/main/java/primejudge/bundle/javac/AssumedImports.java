package primejudge.bundle.javac;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.bundle.source.SourceFile;

/**
 * Adds missing imports to library files in the default package. Many libraries are snippets, written to be pasted below
 * the imports that every contest solution has.
 */
public final class AssumedImports {
    private static final List<String> PACKAGES =
            List.of("java.util", "java.io", "java.math", "java.util.function", "java.util.stream");

    private AssumedImports() {}

    /** Adds the imports that the errors call for to the files in {@code library}. Returns whether it added any. */
    public static boolean addMissing(
            List<CompileError> errors, Map<String, SourceFile> library, Compilation compilation) {
        Map<SourceFile, Set<String>> missing = new HashMap<>();
        for (CompileError error : errors) {
            Matcher symbol = Pattern.compile("symbol:\\s+(?:class|variable) (\\w+)|package (\\w+) does not exist")
                    .matcher(error.message());
            boolean isSnippet = library.entrySet().stream()
                    .anyMatch(entry -> entry.getValue().equals(error.file())
                            && !entry.getKey().contains("."));
            if (isSnippet && symbol.find()) {
                PACKAGES.stream()
                        .map(packageName ->
                                packageName + "." + Objects.requireNonNullElse(symbol.group(1), symbol.group(2)))
                        .filter(name -> compilation.elements.getTypeElement(name) != null)
                        .map(name -> "import " + name + "; ")
                        .filter(statement -> !error.file().text().contains(statement))
                        .limit(1)
                        .forEach(missing.computeIfAbsent(error.file(), file -> new TreeSet<>())::add);
            }
        }
        missing.values().removeIf(Set::isEmpty);
        // On the first line, so that every line keeps its number.
        library.replaceAll((name, file) -> missing.containsKey(file)
                ? new SourceFile(
                        file.location(), String.join("", missing.get(file)) + file.text(), file.encodingWarning())
                : file);
        return !missing.isEmpty();
    }
}
