package primejudge.support.encoding;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Turns bytes into text. The first of these that fits decides: a byte-order mark, the file's own declaration, valid
 * UTF-8, the user's setting, a guess.
 *
 * @param related text that probably shares words with the file, as a problem's answers do with its solution; asked for
 *     only where the encoding is open
 */
public record Decoder(Optional<Charset> setting, Supplier<String> related) {
    public static final Decoder PLAIN = of(Optional.empty());

    /** A few letters of a double-byte code page are valid UTF-8 by chance one time in five, but never this many. */
    private static final int MOST_ACCIDENTAL_BYTES = 16;

    /** With no related text. */
    public static Decoder of(Optional<Charset> setting) {
        return new Decoder(setting, () -> "");
    }

    public DecodedText read(Path file) {
        return decode(TextFiles.readBytes(file));
    }

    public DecodedText decode(byte[] bytes) {
        Optional<Charset> wide = Encodings.wide(bytes, bytes.length);
        int highBytes = CodePageGuesser.highBytes(bytes);
        if (wide.isPresent() || highBytes == 0) {
            Charset charset = wide.orElse(StandardCharsets.UTF_8);
            return DecodedText.sure(new String(bytes, charset), charset);
        }
        Optional<DecodedText> unicode = strictly(bytes, StandardCharsets.UTF_8);
        if (Encodings.markLength(bytes, bytes.length) > 0) {
            return unicode.orElseGet(() -> CodePageGuesser.damagedUtf8(bytes));
        }
        return Encodings.declared(bytes)
                .flatMap(declared -> strictly(bytes, declared))
                .or(() -> unicode.map(valid -> highBytes > MOST_ACCIDENTAL_BYTES
                        ? valid
                        : CodePageGuesser.unlessAccidental(valid, bytes, this)))
                .or(() -> setting.flatMap(chosen -> strictly(bytes, chosen)))
                .orElseGet(() -> CodePageGuesser.best(bytes, related.get()));
    }

    /** The text in every encoding that it may have, one after the other: the {@code related} of another file. */
    public String everyReading(byte[] bytes) {
        DecodedText reading = decode(bytes);
        return reading.doubt().isEmpty() ? reading.text() : reading.text() + "\n" + CodePageGuesser.everyReading(bytes);
    }

    private static Optional<DecodedText> strictly(byte[] bytes, Charset charset) {
        return Encodings.strictly(bytes, charset).map(text -> DecodedText.sure(text, charset));
    }
}
