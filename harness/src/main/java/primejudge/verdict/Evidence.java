package primejudge.verdict;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.check.Difference;
import primejudge.check.Excerpt;

/** What helps to understand a failure. A text that does not apply is empty. */
public record Evidence(
        Path inputFile, Excerpt input, Optional<Difference> difference, String standardError, String transcript) {}
