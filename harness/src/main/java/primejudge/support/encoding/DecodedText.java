package primejudge.support.encoding;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import primejudge.support.path.PathNames;

/**
 * A file's text, with no byte-order mark and with {@code \n} line ends.
 *
 * @param encodingWarning a warning to print after the file's name if the encoding was guessed
 */
public record DecodedText(String text, Charset charset, Optional<String> encodingWarning) {
    public DecodedText {
        text = (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    static DecodedText certain(String text, Charset charset) {
        return new DecodedText(text, charset, Optional.empty());
    }

    public Optional<String> note(Path file) {
        return encodingWarning.map(warning -> PathNames.display(file) + " " + warning);
    }
}
