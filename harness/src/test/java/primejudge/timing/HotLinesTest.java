package primejudge.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import primejudge.support.text.Printable;

class HotLinesTest {
    @Test
    void showsTheSharesAndTheCalledMethods() {
        List<HotLines.Sample> samples = List.of(
                new HotLines.Sample(10, 1, "java.lang.StringBuilder.append"),
                new HotLines.Sample(6, 1, "java.lang.StringConcatHelper.simpleConcat"),
                new HotLines.Sample(70, 2, "java.util.ArrayList.contains"),
                new HotLines.Sample(12, 2, ""),
                new HotLines.Sample(2, 3, ""));
        assertThat(HotLines.describe(samples, "Main.java", List.of("\ts += x;", "  if (list.contains(x))", "n++;"), 74))
                .containsExactly(
                        "  82%  Main.java:2  if (list.contains(x))  in ArrayList.contains",
                        "  16%  Main.java:1  s += x;  in String concatenation");
    }

    @Test
    void anyLineFitsAndIsPrintable() {
        List<HotLines.Sample> samples =
                Collections.nCopies(9, new HotLines.Sample(4, 1, "java.io.PrintStream.println"));
        assertThat(HotLines.describe(samples, "Main.java", List.of("print(\"\u001B" + "素数".repeat(50)), 74))
                .hasSize(2)
                .allMatch(line -> Printable.width(line) <= 74 && !line.contains("\u001B"));
    }

    @Test
    void aFewSamplesShowNothing() {
        assertThat(HotLines.describe(List.of(new HotLines.Sample(4, 1, "")), "Main.java", List.of("n++;"), 74))
                .isEmpty();
    }
}
