package primejudge.support.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import primejudge.support.UserError;
import primejudge.testing.Fuzz;

class JsonTest {
    @Provide
    Arbitrary<String> values() {
        return Fuzz.from(
                "NaN|-Infinity|+1|01|.5|1.|1e|0x1|'a'|\"|\"a\"|\\q|\u001E|\u0000|#|/|/*|[|]|{|}|,|:| |\n|tru|- |&a|*a|!!x |%|"
                        + "[".repeat(1100) + "|" + "1".repeat(1100));
    }

    @Property(seed = "1", tries = 3000)
    void errorsContainNoParserJargon(@ForAll("values") String value, @ForAll boolean yaml) {
        Throwable refusal = catchThrowable(
                () -> Json.parse(yaml ? new YAMLFactory() : new JsonFactory(), "{\"a\": " + value, "file"));
        if (refusal != null) {
            assertThat(refusal).isInstanceOf(UserError.class);
            assertThat(refusal.getMessage())
                    .startsWith("file")
                    .doesNotContainPattern("Feature|Constraints|Exception|Json[A-Z]|`\\w|java\\.|org\\.|[A-Z]_[A-Z]");
        }
    }

    @Test
    void notANumberIsNamed() {
        assertThatThrownBy(() -> Json.parse("{\"timeLimit\": NaN}", "problem.json"))
                .hasMessage("problem.json:1: not valid JSON: Non-standard token 'NaN'");
    }
}
