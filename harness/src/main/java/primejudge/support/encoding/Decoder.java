package primejudge.support.encoding;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Decodes text of unknown encoding. The first of these that fits decides: a byte-order mark, the file's own
 * declaration, valid UTF-8, the user's setting, a guess.
 *
 * @param related text that probably shares words with the file, as a problem's answers do with its solution; only
 *     requested if the encoding is uncertain
 */
public record Decoder(Optional<Charset> setting, Supplier<String> related) {
    public static final Decoder PLAIN = of(Optional.empty());

    /** A few letters of a double-byte code page are valid UTF-8 by chance one time in five, but never this many. */
    private static final int MAX_ACCIDENTAL_UTF8_BYTES = 16;

    /** Creates a decoder without related text. */
    public static Decoder of(Optional<Charset> setting) {
        return new Decoder(setting, () -> "");
    }

    public DecodedText read(Path file) {
        return decode(TextFiles.readBytes(file));
    }

    public DecodedText decode(byte[] bytes) {
        Optional<Charset> wide = Encodings.detectUtf16Or32(bytes, bytes.length);
        int nonAsciiBytes = CodePageGuesser.countNonAscii(bytes);
        if (wide.isPresent() || nonAsciiBytes == 0) {
            Charset charset = wide.orElse(StandardCharsets.UTF_8);
            return DecodedText.certain(new String(bytes, charset), charset);
        }
        Optional<DecodedText> unicode = decodeStrictly(bytes, StandardCharsets.UTF_8);
        if (Encodings.utf8BomLength(bytes, bytes.length) > 0) {
            return unicode.orElseGet(() -> CodePageGuesser.damagedUtf8(bytes));
        }
        return Encodings.declared(bytes)
                .flatMap(declared -> decodeStrictly(bytes, declared))
                .or(() -> unicode.map(valid -> nonAsciiBytes > MAX_ACCIDENTAL_UTF8_BYTES
                        ? valid
                        : CodePageGuesser.recheckShortUtf8(valid, bytes, this)))
                .or(() -> setting.flatMap(chosen -> decodeStrictly(bytes, chosen)))
                .orElseGet(() -> CodePageGuesser.best(bytes, related.get()));
    }

    /** Concatenates all plausible decodings, for use as the {@code related} text of another file. */
    public String plausibleDecodings(byte[] bytes) {
        DecodedText decoded = decode(bytes);
        return decoded.encodingWarning().isEmpty()
                ? decoded.text()
                : decoded.text() + "\n" + CodePageGuesser.plausibleDecodings(bytes);
    }

    private static Optional<DecodedText> decodeStrictly(byte[] bytes, Charset charset) {
        return Encodings.decodeStrictly(bytes, charset).map(text -> DecodedText.certain(text, charset));
    }
}
