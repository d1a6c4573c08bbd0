package primejudge.bundle;

import java.nio.file.Path;
import primejudge.support.encoding.TextFiles;
import primejudge.support.text.PathNames;

/**
 * The text of a Java file.
 *
 * @param location an absolute path, or a relative name for a template inside the jar
 */
public record SourceFile(String location, String text) {
    static SourceFile read(Path file) {
        return new SourceFile(file.toAbsolutePath().normalize().toString(), TextFiles.read(file));
    }

    static String display(String location) {
        return Path.of(location).isAbsolute() ? PathNames.display(Path.of(location)) : location;
    }

    /** In javac's form, with a caret where the column is known. */
    String error(long line, long offset, String message) {
        String shown = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
        String caret = offset < 0 || offset > text.length()
                ? ""
                : "\n"
                        + text.substring(text.lastIndexOf('\n', (int) offset - 1) + 1, (int) offset)
                                .replaceAll("[^\t]", " ")
                        + "^";
        return display(location) + ":" + line + ": error: " + message + "\n" + shown + caret;
    }
}
