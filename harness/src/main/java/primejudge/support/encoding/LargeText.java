package primejudge.support.encoding;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import primejudge.support.UserError;

/** Samples and converts test case files, which may be too large to hold in memory. */
public final class LargeText {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int MAX_ASCII_RUN = 64;

    private LargeText() {}

    /**
     * Returns the first words with non-ASCII bytes: nothing for a binary file, and the start of a UTF-16 or UTF-32
     * file.
     */
    public static byte[] sample(Path file) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] chunk = new byte[SAMPLE_BYTES];
            int count = in.readNBytes(chunk, 0, chunk.length);
            if (Encodings.detectUtf16Or32(chunk, count).isPresent()) {
                return Arrays.copyOf(chunk, count);
            }
            ByteArrayOutputStream word = new ByteArrayOutputStream();
            boolean hasNonAscii = false;
            for (; count > 0; count = in.read(chunk)) {
                if (sample.size() + word.size() > SAMPLE_BYTES) {
                    return sample.size() > 0 ? sample.toByteArray() : wholeCharacters(word.toByteArray());
                }
                for (int i = 0; i < count; i++) {
                    if (chunk[i] == 0) {
                        return new byte[0];
                    }
                    // No code page has white space as the second byte of a character.
                    if (chunk[i] >= 0 && chunk[i] <= ' ') {
                        word.write(' ');
                        if (hasNonAscii) {
                            word.writeTo(sample);
                        }
                        word.reset();
                        hasNonAscii = false;
                    } else {
                        if (!hasNonAscii && word.size() > MAX_ASCII_RUN) {
                            word.reset();
                        }
                        word.write(chunk[i]);
                        hasNonAscii |= chunk[i] < 0;
                    }
                }
            }
            if (hasNonAscii) {
                word.writeTo(sample);
            }
            return sample.toByteArray();
        } catch (IOException e) {
            throw new UserError(file, e);
        }
    }

    /** Writes a copy in UTF-8. Returns false if the file is not valid in the given charset. */
    public static boolean convert(Path file, Charset charset, Path copy) {
        try (Reader in = new InputStreamReader(Files.newInputStream(file), charset.newDecoder());
                Writer out = Files.newBufferedWriter(copy)) {
            in.transferTo(out);
            return true;
        } catch (CharacterCodingException e) {
            return false;
        } catch (IOException e) {
            throw new UserError(copy, e);
        }
    }

    /** Trims a truncated word to a character boundary in the first encoding that fits. */
    private static byte[] wholeCharacters(byte[] cut) {
        List<Charset> charsets = new ArrayList<>(List.of(StandardCharsets.UTF_8));
        Stream.of(CodePage.values()).forEach(page -> charsets.add(page.charset));
        for (Charset charset : charsets) {
            for (int spare = 0; spare < 4; spare++) {
                byte[] shorter = Arrays.copyOf(cut, cut.length - spare);
                if (Encodings.decodeStrictly(shorter, charset).isPresent()) {
                    return shorter;
                }
            }
        }
        return cut;
    }
}
