package primejudge.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Searches, fits and words the growth of programs whose times are given by formulas. */
class GrowthTest {
    private static final long START_MILLIS = 60;
    private static final long RUN_LIMIT_MILLIS = 1300;

    @Test
    void quadratic() {
        assertThat(explain(2e5, n -> 27_000 * Math.pow(n / 2e5, 2)))
                .startsWith("The time grows about as N^2: ")
                .contains("At N = 200000 it would take about 27 s");
    }

    @Test
    void theUsualLawsAreToldApart() {
        assertThat(explain(1e18, n -> n / 1e6)).contains("as N or N log N:", "At N = 1e18", "32 years");
        assertThat(explain(1e6, n -> n * Math.log(n) / 3000)).contains("as N or N log N:");
        assertThat(explain(1e18, n -> Math.sqrt(n) / 1e5)).contains("as sqrt(N):", "about 10 s");
        assertThat(explain(2e5, n -> n * Math.sqrt(n) / 1e4)).contains("as N^1.5:");
        assertThat(explain(3000, n -> n * n * n / 1e6)).contains("as N^3:", "about 27 s");
        assertThat(explain(200, n -> Math.pow(n, 4) / 1e5)).contains("as N^4:");
        assertThat(explain(2e5, n -> Math.min(150, n / 20) + n * n / 1e6))
                .as("after warming up")
                .contains("as N^2:");
        assertThat(explain(40, n -> Math.pow(2, n) / 1e4)).contains("exponentially, about as 2^N:");
        assertThat(explain(60, n -> Math.pow(1.618, n) / 1e6)).contains("about as 1.6^N:");
        assertThat(explain(1e5, n -> Math.pow(2, n) / 1e4)).contains("2^N:", "over a thousand years");
    }

    @Test
    void noGrowthIsSaid() {
        assertThat(explain(2e5, n -> 0)).startsWith("Smaller inputs show no growth: 0.06 s at N = ");
        assertThat(explain(2e5, n -> 1e9)).startsWith("A small input is slow too: over 1.3 s at N = 1.");
        assertThat(explain(2e5, n -> n < 1000 ? 0 : 1e9)).contains("no growth", "but over 1.3 s at N = ");
        assertThat(explain(2e5, n -> n / 500)).contains("N log N", "That does not explain this input");
    }

    @Test
    void aGapThatCouldHideExponentialGrowthIsNotCalledFlat() {
        Measurements measured = new Measurements(RUN_LIMIT_MILLIS);
        Map.of(1, 50, 15, 56, 24, 1400).forEach((size, millis) -> measured.add(BigInteger.valueOf(size), millis));
        GrowthText text = new GrowthText(List.of("N"), BigInteger.valueOf(40), BigInteger.valueOf(40), 2000);
        assertThat(text.describeWithoutFit(measured).orElseThrow()).contains("do not tell how the time grows");
    }

    @Test
    void timesThatRiseAndFallFitNoLaw() {
        Measurements measured = new Measurements(RUN_LIMIT_MILLIS);
        Map.of(1, 50, 100, 400, 200, 100, 400, 900)
                .forEach((size, millis) -> measured.add(BigInteger.valueOf(size), millis));
        assertThat(GrowthFit.of(measured)).isEmpty();
    }

    @Test
    void aLineDoesNotBreakInsideAQuantity() {
        assertThat(GrowthText.wrap("it took 12 s at N = 5", 10)).containsExactly("it took", "12 s at", "N = 5");
    }

    private static String explain(double greatest, DoubleUnaryOperator millisAt) {
        BigInteger slow = BigDecimal.valueOf(greatest).toBigInteger();
        Measurements measured = SizeSearch.measure(
                BigInteger.ONE,
                slow,
                RUN_LIMIT_MILLIS,
                size -> OptionalLong.of(
                        START_MILLIS + (long) Math.min(RUN_LIMIT_MILLIS, millisAt.applyAsDouble(size.doubleValue()))));
        GrowthText text = new GrowthText(List.of("N"), slow, slow, 2000);
        return GrowthFit.of(measured)
                .map(text::describe)
                .or(() -> text.describeWithoutFit(measured))
                .orElse("");
    }
}
