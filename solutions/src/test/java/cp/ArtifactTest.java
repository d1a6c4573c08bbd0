package cp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArtifactTest {
    private static final Path CLASSES = Path.of("target/artifact");

    @Test
    void everyClassOfTheLibraryIsThereForJava8() throws IOException {
        Path sources = Path.of("src/main/java");
        try (Stream<Path> files = Files.walk(sources.resolve("cp"))) {
            for (Path source : files.filter(Files::isRegularFile).toList()) {
                byte[] bytes = Files.readAllBytes(
                        CLASSES.resolve(sources.relativize(source).toString().replace(".java", ".class")));
                assertThat(bytes[7]).as("the class version of %s", source).isEqualTo((byte) 52);
                assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).doesNotContain("multiplyHigh");
            }
        }
        assertThat(CLASSES.resolve("META-INF/versions/9/cp/math/HighMultiply.class"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("multiplyHigh");
    }

    @Test
    void theClassesForJava8WorkAlone() throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {CLASSES.toUri().toURL()}, null)) {
            assertThat(loader.loadClass("cp.primes.Factorization")
                            .getMethod("primeFactors", long.class)
                            .invoke(null, 999_999_937L * 999_999_929))
                    .isEqualTo(new long[] {999_999_929, 999_999_937});
        }
    }
}
