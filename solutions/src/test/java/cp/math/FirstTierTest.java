package cp.math;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstTierTest {
    static final class Report {
        private Report() {}

        public static void main(String[] args) {
            System.out.print(HighMultiply.IS_ONE_INSTRUCTION);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, false", "4, true"})
    void aJvmWithOnlyItsFirstCompilerIsRecognised(int lastTier, String expected) throws Exception {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+AlwaysActAsServerClassMachine",
                        "-XX:TieredStopAtLevel=" + lastTier,
                        "-cp",
                        "target/classes" + File.pathSeparator + "target/test-classes",
                        Report.class.getName())
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).isEqualTo(expected);
    }
}
