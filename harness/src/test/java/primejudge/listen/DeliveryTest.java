package primejudge.listen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import primejudge.Fuzz;
import primejudge.problem.Catalog;
import primejudge.problem.Workspace;
import primejudge.scaffold.NewProblem;
import primejudge.support.settings.Json;

class DeliveryTest {
    private final Catalog catalog = Workspace.around().catalog();

    @Provide
    Arbitrary<String> links() {
        return Fuzz.from(
                "https://|codeforces.com|/|/|..|contest|4|problem|A|?id=|#|%2f|\\|两|😀| |-|_|" + "x".repeat(60));
    }

    @Property(seed = "1")
    void anyLinkGivesAnIdThatCanNameAFolder(@ForAll("links") String url, @ForAll String name) {
        String id = Delivery.parse(Json.format(Map.of("name", name, "url", url)), catalog)
                .id();
        assertThat(NewProblem.requireName(id)).doesNotContain("/", "\\", "..");
    }
}
