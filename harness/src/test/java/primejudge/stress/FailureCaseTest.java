package primejudge.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.cases.CaseStore;
import primejudge.support.files.SafeFiles;

class FailureCaseTest {
    @TempDir
    Path folder;

    private static void save(FailureCase failure, String input, String answer) {
        failure.save(
                input.getBytes(StandardCharsets.UTF_8), Optional.of(answer.getBytes(StandardCharsets.UTF_8)), true);
    }

    @Test
    void aSmallerFailureReplacesTheFirst() {
        FailureCase failure = new FailureCase(new CaseStore(folder));
        save(failure, "100\n", "200\n");
        save(failure, "1\n", "2\n");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("stress-1.in", "stress-1.out");
        assertThat(folder.resolve("stress-1.in")).hasContent("1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stress-1.in", "stress-1.out"})
    void anEditMadeWhileShrinkingIsKept(String edited) {
        FailureCase failure = new FailureCase(new CaseStore(folder));
        save(failure, "100\n", "200\n");
        SafeFiles.replace(folder.resolve(edited), "mine\n");
        save(failure, "1\n", "2\n");
        assertThat(folder.resolve(edited)).hasContent("mine\n");
        assertThat(folder.resolve("stress-2.in")).hasContent("1\n");
    }
}
