package cp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The recorded list has each released class, followed by its public and protected members, indented. With -Drelease.write it gains those of today. */
class ReleasedApiTest {
    private static final Path LIST = Path.of("src/test/resources/released-api.txt");

    @Test
    void everyReleasedMemberKeepsItsSignature() throws IOException, ClassNotFoundException {
        List<String> released = Files.readAllLines(LIST);
        List<String> offered = new ArrayList<>();
        for (String line : released) {
            if (!line.startsWith(" ")) {
                offered.addAll(describe(Class.forName(line.replaceAll(".* (cp\\.[\\w.$]+).*", "$1"))));
            }
        }
        assertThat(released).isNotEmpty().isSubsetOf(offered);
        assertThat(offered)
                .as("a new abstract method would break the classes that users have derived")
                .filteredOn(line -> line.contains(" abstract "))
                .isSubsetOf(released);
        if (Boolean.getBoolean("release.write")) {
            Files.write(LIST, describeLibrary());
        }
    }

    private static List<String> describeLibrary() throws IOException, ClassNotFoundException {
        Path classes = Path.of("target/classes");
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes.resolve("cp"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                Class<?> type = Class.forName(classes.relativize(file)
                        .toString()
                        .replaceFirst("\\.class$", "")
                        .replaceAll("[/\\\\]", "."));
                if (isVisible(type)) {
                    lines.addAll(describe(type));
                }
            }
        }
        return lines;
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static List<String> describe(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        visible(type.getDeclaredConstructors(), Constructor::toGenericString),
                        visible(type.getDeclaredMethods(), Method::toGenericString),
                        visible(type.getDeclaredFields(), Field::toGenericString))
                .flatMap(lines -> lines)
                .toList();
    }

    private static <T extends Member> Stream<String> visible(T[] members, Function<T, String> signature) {
        return Arrays.stream(members)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .map(member -> "  " + signature.apply(member))
                .sorted();
    }
}
