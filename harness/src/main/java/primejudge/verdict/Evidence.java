package primejudge.verdict;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.check.Difference;
import primejudge.check.Excerpt;

/**
 * The details shown for a failure. A text that does not apply is empty. The output is present for a case with no
 * answer, and when the rules ask for full evidence.
 */
public record Evidence(
        Path inputFile,
        Excerpt input,
        Optional<Difference> difference,
        Optional<Excerpt> output,
        String standardError,
        String transcript) {}
