package primejudge.verdict;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.check.Difference;
import primejudge.check.Excerpt;

/** What helps to understand a failure. A text that does not apply is empty; the output is there for a case with no answer, and where the rules ask for it. */
public record Evidence(
        Path inputFile,
        Excerpt input,
        Optional<Difference> difference,
        Optional<Excerpt> output,
        String standardError,
        String transcript) {}
