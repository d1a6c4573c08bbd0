package primejudge.stress;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.spec.generate.InputSearch;
import primejudge.verdict.CaseResult;
import primejudge.verdict.Verdict;

/**
 * An input on which the solution has failed in a real process. Its texts have one character for each byte, so that they are shrunk and saved without re-encoding.
 *
 * @param origin where the input came from, such as "seed 6" or "sample-1"
 * @param answer absent if no reference answered it
 * @param isDebugBuild whether only the debug build fails
 * @param notes what else was found out about it
 */
record Failure(
        String origin,
        String input,
        Optional<String> answer,
        CaseResult result,
        boolean isDebugBuild,
        List<String> notes) {
    static final Charset BYTES = StandardCharsets.ISO_8859_1;

    /** Such a failure is not shrunk by its size: it would end just above the limit, and pass on the next run. */
    boolean exceedsLimit() {
        return List.of(Verdict.TLE, Verdict.MLE, Verdict.OLE).contains(result.verdict());
    }

    boolean isLarge() {
        return input.length() >= InputSearch.LARGE_BYTES;
    }

    /** Whether only an answer shows that it fails. */
    boolean needsAnswer() {
        return answer.isPresent() && List.of(Verdict.WA, Verdict.PE).contains(result.verdict());
    }

    byte[] inputBytes() {
        return input.getBytes(BYTES);
    }

    /** Returns this smaller failure with the origin and the notes of the one that it was made from. */
    Failure derivedFrom(Failure original) {
        return new Failure(original.origin, input, answer, result, isDebugBuild, original.notes);
    }

    Failure withNotes(List<String> more) {
        return new Failure(
                origin,
                input,
                answer,
                result,
                isDebugBuild,
                Stream.concat(notes.stream(), more.stream()).toList());
    }
}
