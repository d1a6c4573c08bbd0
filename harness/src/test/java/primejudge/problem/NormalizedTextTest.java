package primejudge.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormalizedTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-32BE"})
    void bytesAndFilesFollowOneRule(String charset, @TempDir Path folder) throws IOException {
        byte[] bytes = "\uFEFF1\r\n\u00e9\r3".getBytes(Charset.forName(charset));
        Path normalized = NormalizedText.of(Files.write(folder.resolve("in"), bytes), folder.resolve("copy"), false);
        assertThat(NormalizedText.of(bytes))
                .isEqualTo(Files.readAllBytes(normalized))
                .isEqualTo("1\n\u00e9\n3".getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void binaryAndEmptyDataStay() {
        byte[] binary = {1, 2, 3, '\r', 0, 4, 5, 6, 7};
        assertThat(NormalizedText.of(binary.clone())).isEqualTo(binary);
        assertThat(NormalizedText.of(new byte[0])).isEmpty();
    }
}
