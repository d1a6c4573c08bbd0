package primejudge.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The programs that make and check a problem's data.
 *
 * @param claims a package's solutions, each with the verdicts that it may get
 * @param expectations a package's solutions that have more detailed expected results
 */
public record ProblemTools(
        Optional<Path> generator,
        Optional<Path> reference,
        List<Validator> validators,
        Map<Path, List<String>> claims,
        Map<Path, List<Expectation>> expectations,
        List<TestCase.Generated> generated) {

    public static final ProblemTools NONE =
            new ProblemTools(Optional.empty(), Optional.empty(), List.of(), Map.of(), Map.of(), List.of());

    public ProblemTools withPrograms(Optional<Path> otherGenerator, Optional<Path> otherReference) {
        return new ProblemTools(otherGenerator, otherReference, validators, claims, expectations, generated);
    }

    /** An input validator. It reads standard input, and accepts with exit status 0 (testlib) or 42 (Kattis). */
    public record Validator(Path source, Optional<Convention> convention, List<String> arguments) {}
}
