package primejudge.problem;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.support.path.PathNames;

/** One input of a problem. */
public sealed interface TestCase {
    String NO_ANSWER_SUFFIX = ".noanswer";

    String name();

    /** Whether a case of that name is a sample. Samples run first, and by default earn no points. */
    static boolean isSample(String name) {
        return name.startsWith("sample");
    }

    /** Whether the user has marked it as having no answer, so that its output is shown and never judged. */
    default boolean isMarkedNoAnswer() {
        return false;
    }

    /** Whether its answer is missing, without a marker that says this is intended. */
    default boolean lacksAnswer() {
        return false;
    }

    /** A case on disk. Without an answer it can be run but not judged, unless the problem is interactive. */
    record Stored(String name, Path input, Optional<Path> answer) implements TestCase {
        /** Returns the path of the empty file that marks the case as having no answer on purpose. */
        public Path noAnswerMarker() {
            return input.resolveSibling(PathNames.stem(input) + NO_ANSWER_SUFFIX);
        }

        /** Returns the file that holds its answer, or to which one would be written. */
        public Path answerFile() {
            return answer.orElseGet(() -> CaseFinder.answerFileFor(input));
        }

        @Override
        public boolean lacksAnswer() {
            return answer.isEmpty() && !isMarkedNoAnswer();
        }

        @Override
        public boolean isMarkedNoAnswer() {
            return answer.isEmpty() && Files.exists(noAnswerMarker());
        }

        public String describeMissingAnswer() {
            return isMarkedNoAnswer()
                    ? "no answer, on purpose"
                    : "no answer; expected " + PathNames.brief(CaseFinder.answerFileFor(input));
        }
    }

    /** A case too large to store: the generator's arguments, and the SHA-256 of its input and of its answer. */
    record Generated(String name, List<String> arguments, String inputSha256, String answerSha256)
            implements TestCase {}
}
