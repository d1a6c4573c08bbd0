package primejudge.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DraftTest {
    @TempDir
    Path folder;

    /** Samples are separated by commas, and the lines of the layout by semicolons. */
    static Stream<Arguments> shapes() {
        return Stream.of(
                Arguments.of("3 7,10 2", "N M"),
                Arguments.of("3/5 1 4,1/9", "N;A[N]"),
                Arguments.of("3/1 2 3/4 5 6", "N;A[N];B[N]"),
                Arguments.of("2 2/1 2/3 4,1 3/5/6 7 8", "N M;A[N];B[M]"),
                Arguments.of("4/1 2/1 3/3 4", "N;N-1 times: a b"),
                Arguments.of("5 4/1 2 3 4 5/0 1/0 2/1 5/2 3", "N M;A[N];M times: a b"),
                Arguments.of("2 4/1 2 3 4/5 6 7 8", "N M;N times: A[M]"),
                Arguments.of("3/1 2 3 4 5 6 7 8/8 7 6 5 4 3 2 1", "N;A[2^N];B[2^N]"),
                Arguments.of("2 3/#.#/...", "N M;N times: S"),
                Arguments.of("abracadabra", "S"),
                Arguments.of("4/1011", "N;S"),
                Arguments.of("3/2/5 6/1/7/4/1 2 3 4", "T;T times:;  N;  A[N]"),
                Arguments.of("3/2 5 6/1 7/3 1 2 3", "N;N times: M A[M]"),
                Arguments.of("9 3/1 4 5/2 7/1 1 1", "N M;M times one of:;  1 a b;  2 c"),
                Arguments.of("3/PUSH 5/POP/PUSH 7", "N;N times one of:;  \"POP\";  \"PUSH\" a"),
                Arguments.of("30 20/10 30/341 20/0 0", "until 0 0: a b"),
                Arguments.of("24/36/46/99/15", "until end: a"),
                Arguments.of("3/4/1010/2/11/5/10001", "T;T times:;  N;  S"),
                Arguments.of("3/4/0010/2/11/5/10001", "T;T times:;  N;  S"),
                Arguments.of("5/4/1010/2/11/5/10001/3/100/1/1", "T;T times:;  N;  S"),
                Arguments.of("2/3/abc/2/zz", "T;T times:;  N;  S"),
                Arguments.of("3/10 5 7/7/2 2/2 3/1 3 0/2 3/1 2 8/2 2/2 1", "N;A[N];M;M times one of:;  1 a b;  2 c"),
                Arguments.of("3/10 5 7/5/2 2/2 3/1 3 0/2 3/1 2 8", "N;A[N];M;M times one of:;  1 a b;  2 c"),
                Arguments.of("4/10 5 7 1/3/2 2/1 3 0/2 3", "N;A[N];M;M times one of:;  1 a b;  2 c"),
                Arguments.of("4 3/1 2/2 3/2 4/2 10/1 100/3 1", "N M;N-1 times: a b;M times: c d"),
                Arguments.of(
                        "4 3/1 2/2 3/2 4/2 10/1 100/3 1,6 2/1 2/1 3/2 4/3 6/2 5/1 10/1 10",
                        "N M;N-1 times: a b;M times: c d"),
                Arguments.of("4 3/1 2/2 3/2 4", "N M;M times: a b"),
                Arguments.of("3/1 2/3 4/5 6/7 8/9 9/8 8", "N;N times: a b;N times: c d"),
                Arguments.of("^v^", "S"),
                Arguments.of("2/7 8,0", "N;A[N]"));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void findsTheLayoutAndLeavesOnlyTheBounds(String samples, String layout) throws IOException {
        List<Path> files = write(samples);
        String draft = Draft.of(files).orElseThrow();
        assertThat(draft).contains(".\n" + layout.replace(';', '\n') + "\n\n");
        assertThat(Draft.isUnfinished(draft)).isTrue();
        String finished = draft.replace("? <=", "0 <=").replace("<= ?", "<= 1000");
        assertThat(Draft.isUnfinished(finished)).isFalse();
        Inputs.describe(finished).requireAccepts(files);
    }

    @Test
    void quotesWhatTheSamplesHold() throws IOException {
        assertThat(Draft.of(write("3/#.#,2/..")).orElseThrow())
                .contains("# 2 to 3 in the samples", "|S| = N", "S in [#.]");
    }

    @Test
    void givesNothingWhereNoLayoutFits() throws IOException {
        assertThat(Draft.of(write("7 7,9 9 9"))).isEmpty();
        assertThat(Draft.of(write("é"))).isEmpty();
        assertThat(Draft.of(List.of())).isEmpty();
    }

    private List<Path> write(String samples) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String sample : samples.split(",", -1)) {
            files.add(Files.write(folder.resolve(files.size() + ".in"), Inputs.bytes(sample)));
        }
        return files;
    }
}
