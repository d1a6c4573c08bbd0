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

/** The recorded list has each released class, followed by its public and protected members, indented. */
class ReleasedApiTest {
    @Test
    void everyReleasedMemberKeepsItsSignature() throws IOException, ClassNotFoundException {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released-api.txt"));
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
