package primejudge.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The programs that make and check a problem's data.
 *
 * @param claims solutions of a package, each with the verdicts that it may get
 * @param expectations solutions of a package of which it says more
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

    /** Reads an input on standard input; valid is exit status 0 by testlib's convention and 42 by that of Kattis. */
    public record Validator(Path source, Optional<Convention> convention, List<String> arguments) {}
}
