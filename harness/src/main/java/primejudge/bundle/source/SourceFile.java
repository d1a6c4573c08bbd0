package primejudge.bundle.source;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.support.encoding.DecodedText;
import primejudge.support.path.PathNames;
import primejudge.support.text.Printable;

/**
 * The text of a Java file.
 *
 * @param location an absolute path, or a relative name for a template inside the jar
 * @param encodingWarning a warning if the encoding had to be guessed
 */
public record SourceFile(String location, String text, Optional<String> encodingWarning) {
    /** The location of a generated bundle, as opposed to a user's file. */
    public static final String BUNDLE_LOCATION = "Main.java";

    public SourceFile(String location, String text) {
        this(location, text, Optional.empty());
    }

    public static SourceFile of(Path file, DecodedText decoded) {
        return new SourceFile(file.toAbsolutePath().normalize().toString(), decoded.text(), decoded.encodingWarning());
    }

    /** Returns the encoding warning with the file's name, unless only comments contain non-ASCII text. */
    public Optional<String> note() {
        return encodingWarning
                .filter(warning -> !Printable.isAscii(Lexer.withoutComments(text)))
                .map(warning -> display(location) + " " + warning);
    }

    public static String display(String location) {
        return Path.of(location).isAbsolute() ? PathNames.display(Path.of(location)) : location;
    }

    public String line(long number) {
        return text.lines().skip(Math.max(0, number - 1)).findFirst().orElse("");
    }

    /** Formats an error as javac does, with a caret if the offset is known. */
    public String error(long line, long offset, String message) {

        String caret = offset < 0 || offset > text.length()
                ? ""
                : "\n"
                        + text.substring(text.lastIndexOf('\n', (int) offset - 1) + 1, (int) offset)
                                .replaceAll("[^\t]", " ")
                        + "^";
        return display(location) + ":" + line + ": error: " + message + "\n" + line(line) + caret;
    }
}
