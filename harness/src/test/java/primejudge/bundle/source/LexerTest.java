package primejudge.bundle.source;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import primejudge.testing.Fuzz;

class LexerTest {
    @Provide
    Arbitrary<String> code() {
        return Fuzz.from("/|*|//|/*|*/|\"|\"\"\"|'|\\|\\u|\\uu|000a|0022|005c|\n|{|}|(|class A|x");
    }

    @Property(seed = "1")
    void anyTextKeepsItsLengthAndItsLines(@ForAll("code") String text) {
        assertThat(Lexer.withoutComments(text).replaceAll("[^\n]", "").length())
                .isEqualTo(text.replaceAll("[^\n]", "").length());
        assertThat(Lexer.withoutComments(text)).hasSameSizeAs(text);
        assertThat(Lexer.topLevel(text).length()).isLessThanOrEqualTo(text.length());
    }
}
