package primejudge.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** One input of a problem. */
public sealed interface TestCase {
    String name();

    /** A case on disk. Only an interactive problem can be judged without an answer. */
    record Stored(String name, Path input, Optional<Path> answer) implements TestCase {}

    /** A case too large to keep: the generator's arguments, and the SHA-256 of its input and of its answer. */
    record Generated(String name, List<String> arguments, String inputSha256, String answerSha256)
            implements TestCase {}
}
