package primejudge.spec;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.spec.model.Specification;
import primejudge.spec.parse.SpecParser;
import primejudge.spec.read.InputReader;
import primejudge.spec.read.Violation;
import primejudge.support.UserError;
import primejudge.support.encoding.Encodings;
import primejudge.support.encoding.TextFiles;
import primejudge.support.path.PathNames;
import primejudge.support.text.Quantities;

/** A description of a problem's input, from which inputs are made and by which they are checked. */
public final class Description {
    public static final String FILE_NAME = "input.spec";

    /** An input is read whole, and one within the limit of values is never longer. */
    private static final long MAX_INPUT_BYTES = 500L << 20;

    private final Specification spec;
    private final String origin;

    private Description(Specification spec, String origin) {
        this.spec = spec;
        this.origin = origin;
    }

    /** A line that is not understood is a UserError, which begins with {@code origin} and the line's number. */
    public static Description parse(String text, String origin) {
        return new Description(SpecParser.parse(text, origin), origin);
    }

    public static Description read(Path file) {
        return parse(TextFiles.read(file), PathNames.display(file));
    }

    /** The file's name, or the flag that gave the text. */
    public String origin() {
        return origin;
    }

    public Specification specification() {
        return spec;
    }

    /** The first place at which the input breaks it. */
    public Optional<Violation> check(byte[] input) {
        return InputReader.check(spec, input);
    }

    /** As {@link #check(byte[])}, in words that name the file. */
    public Optional<String> check(Path input) {
        return check(bytesOf(input)).map(violation -> violation.describe(PathNames.display(input)));
    }

    /** Throws a UserError that shows both lines if it rejects one of them. */
    public void requireAccepts(List<Path> samples) {
        for (Path sample : samples) {
            check(sample).ifPresent(error -> {
                throw new UserError("the description rejects a sample, so one of the two is wrong.\n" + error);
            });
        }
    }

    /** An input file as a judged program gets it, apart from its line ends. */
    public static byte[] bytesOf(Path input) {
        if (input.toFile().length() > MAX_INPUT_BYTES) {
            throw new UserError(
                    input,
                    "larger than " + Quantities.size(MAX_INPUT_BYTES) + ", the limit for an input that is checked");
        }
        try {
            byte[] bytes = Files.readAllBytes(input);
            return Encodings.detectUtf16Or32(bytes, Math.min(bytes.length, 1 << 16))
                    .map(charset -> new String(bytes, charset).getBytes(StandardCharsets.UTF_8))
                    .orElse(bytes);
        } catch (IOException e) {
            throw new UserError(input, e);
        }
    }
}
