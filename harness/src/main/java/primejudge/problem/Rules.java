package primejudge.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.support.Quantities;

/**
 * How a solution is run and checked. What is absent takes its default, so one set of rules can be laid over another.
 *
 * @param languageTimeMillis time limits that replace {@code timeMillis}, by the language's name
 * @param convention of the checker and the interactor; read from their source where absent
 * @param checkerArguments appended to the checker's and the interactor's own
 * @param inputFile the file that a solution reads in place of standard input
 * @param outputFile the file that a solution writes in place of standard output
 */
public record Rules(
        Optional<Long> timeMillis,
        Map<String, Long> languageTimeMillis,
        Optional<Long> memoryBytes,
        Optional<Long> outputBytes,
        Optional<CheckerSpec> checker,
        Optional<Path> interactor,
        Optional<Convention> convention,
        List<String> checkerArguments,
        Optional<Long> checkerTimeMillis,
        Optional<String> inputFile,
        Optional<String> outputFile) {

    public static final Limits DEFAULT_LIMITS = new Limits(2000, 256 * Quantities.MB, 64 * Quantities.MB);

    /** These rules, and those of {@code base} for whatever is absent here. */
    public Rules over(Rules base) {
        boolean ownPrograms = checker.isPresent() || interactor.isPresent();
        return new Rules(
                either(timeMillis, base.timeMillis),
                timeMillis.isPresent() ? languageTimeMillis : base.languageTimeMillis,
                either(memoryBytes, base.memoryBytes),
                either(outputBytes, base.outputBytes),
                either(checker, base.checker),
                either(interactor, base.interactor),
                ownPrograms ? convention : either(convention, base.convention),
                ownPrograms ? checkerArguments : base.checkerArguments,
                either(checkerTimeMillis, base.checkerTimeMillis),
                either(inputFile, base.inputFile),
                either(outputFile, base.outputFile));
    }

    /** With one time limit for every language. */
    public Rules withLimits(long millis, Optional<Long> bytes) {
        return new Rules(
                Optional.of(millis),
                Map.of(),
                bytes,
                outputBytes,
                checker,
                interactor,
                convention,
                checkerArguments,
                checkerTimeMillis,
                inputFile,
                outputFile);
    }

    /** An output limit that nobody chose leaves room for twice the answer. */
    public Limits limits(Language language, long answerBytes) {
        return new Limits(
                languageTimeMillis.getOrDefault(language.name(), timeMillis.orElse(DEFAULT_LIMITS.timeMillis())),
                memoryBytes.orElse(DEFAULT_LIMITS.memoryBytes()),
                outputBytes.orElse(
                        Math.max(DEFAULT_LIMITS.outputBytes(), (2 * answerBytes / Quantities.MB + 1) * Quantities.MB)));
    }

    public Limits checkerLimits() {
        return new Limits(checkerTimeMillis.orElse(10_000L), 2048 * Quantities.MB, 1024 * Quantities.MB);
    }

    /** Throws an IllegalArgumentException, fit to show, unless the name stays in the folder where a program runs. */
    public static String plainFileName(String name) {
        if (name.isBlank() || name.equals(".") || name.equals("..") || name.matches("(?s).*[/\\\\:\\p{Cntrl}].*")) {
            throw new IllegalArgumentException("'" + name + "' is not a plain file name");
        }
        return name;
    }

    private static <T> Optional<T> either(Optional<T> first, Optional<T> second) {
        return first.isPresent() ? first : second;
    }
}
