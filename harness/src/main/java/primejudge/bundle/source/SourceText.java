package primejudge.bundle.source;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.problem.Language;
import primejudge.support.encoding.DecodedText;
import primejudge.support.encoding.Decoder;
import primejudge.support.encoding.Encodings;
import primejudge.support.text.Printable;

/** A decoded source in a language other than Java. This text is built and submitted, as UTF-8. */
public record SourceText(String text, Charset charset, Optional<String> note) {
    /** A guessed encoding gives a note only if there is non-ASCII text outside comments. */
    public static SourceText read(Path file, Language language, Decoder decoder) {
        DecodedText decoded = decoder.read(file);
        return new SourceText(
                Encodings.declaringUtf8(decoded.text()),
                decoded.charset(),
                decoded.note(file).filter(note -> !Printable.isAscii(withoutComments(decoded.text(), language))));
    }

    private static String withoutComments(String text, Language language) {
        return language.syntax()
                .lineComment()
                .map(marker -> text.replaceAll("(?md)^([^\"'\\n]*?)" + Pattern.quote(marker) + ".*", "$1"))
                .orElseGet(() -> Lexer.withoutComments(text));
    }
}
