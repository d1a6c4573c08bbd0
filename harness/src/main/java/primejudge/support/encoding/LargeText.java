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

/** The encoding of a case's file, which may have any size. */
public final class LargeText {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int MAX_ASCII_RUN = 64;

    private LargeText() {}

    /** The first words that go beyond ASCII; none for a binary file, and its start for one in UTF-16 or UTF-32. */
    public static byte[] sample(Path file) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] chunk = new byte[SAMPLE_BYTES];
            int count = in.readNBytes(chunk, 0, chunk.length);
            if (Encodings.wide(chunk, count).isPresent()) {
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

    /** Writes the file as UTF-8; false where some of it is not in that encoding. */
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

    /** Of one endless word, cut so that it is still valid in whichever encoding it has. */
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
