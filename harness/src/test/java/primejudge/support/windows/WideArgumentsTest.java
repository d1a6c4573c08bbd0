package primejudge.support.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import primejudge.support.system.WindowsCommand;

class WideArgumentsTest {
    /** The table in Microsoft's "Parsing C command-line arguments". */
    @Test
    void aLineIsSplitAsMicrosoftDocuments() {
        assertThat(WideArguments.split("\"a b c\" d e")).containsExactly("a b c", "d", "e");
        assertThat(WideArguments.split("\"ab\\\"c\" \"\\\\\" d")).containsExactly("ab\"c", "\\", "d");
        assertThat(WideArguments.split("a\\\\\\b d\"e f\"g h")).containsExactly("a\\\\\\b", "de fg", "h");
        assertThat(WideArguments.split("a\\\\\\\"b c d")).containsExactly("a\\\"b", "c", "d");
        assertThat(WideArguments.split("a\\\\\\\\\"b c\" d e")).containsExactly("a\\\\b c", "d", "e");
        assertThat(WideArguments.split("a\"b\"\" c d")).containsExactly("ab\" c d");
    }

    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.strings()
                .withChars("a \t\"\\%&题")
                .ofMaxLength(6)
                .list()
                .ofMaxSize(4);
    }

    @Property(seed = "1")
    void wordsThatWeQuoteComeBackWhole(@ForAll("words") List<String> arguments) throws IOException {
        List<String> command = Stream.concat(Stream.of("C:\\my tools\\a.exe"), arguments.stream())
                .toList();
        assertThat(WideArguments.split(WindowsCommand.of(command).line())).isEqualTo(command);
    }
}
