package cp;

import static cp.Exact.big;
import static org.assertj.core.api.Assertions.assertThat;

import cp.modular.MultiplicativeOrder;
import cp.primes.PrimeCount;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The tables in the templates' comments, which the notebook prints as its page of facts. */
class FactsTest {
    private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53};

    private static List<String[]> rows(String template) throws IOException {
        String text = Files.readString(Path.of("src/main/java/cp/" + template + ".java"));
        List<String[]> rows = text.substring(text.indexOf("<p>Table:"), text.indexOf("</pre>"))
                .lines()
                .filter(line -> line.contains("|"))
                .skip(1)
                .map(line -> line.substring(3).split(" \\| ", -1))
                .toList();
        assertThat(rows).hasSizeGreaterThan(5);
        return rows;
    }

    private static long number(String cell) {
        return cell.startsWith("10^")
                ? BigInteger.TEN.pow(Integer.parseInt(cell.substring(3))).longValue()
                : Long.parseLong(cell);
    }

    @Test
    void primeCounts() throws IOException {
        for (String[] row : rows("primes/PrimeCount")) {
            assertThat(number(row[1])).isEqualTo(PrimeCount.upTo(number(row[0])));
            assertThat(number(row[2]))
                    .isEqualTo(LongStream.iterate(number(row[0]), n -> n - 1)
                            .filter(n -> big(n).isProbablePrime(40))
                            .findFirst()
                            .orElseThrow());
        }
    }

    /** That no smaller composite passes is published; this catches a mistyped digit. */
    @Test
    void eachBoundIsACompositeThatPassesItsBases() throws IOException {
        for (String[] row : rows("primes/MillerRabin")) {
            if (row[1].equals("2^64")) {
                assertThat(Path.of("src/main/java/cp/primes/MillerRabin.java"))
                        .content()
                        .contains("{" + row[0].replace(" ", ", ") + "}");
                continue;
            }
            long n = number(row[1]);
            int twos = Long.numberOfTrailingZeros(n - 1);
            assertThat(big(n).isProbablePrime(40)).isFalse();
            assertThat(row[0].split(" ", -1))
                    .allMatch(base -> IntStream.rangeClosed(1, twos).anyMatch(shift -> {
                        long power = big(number(base))
                                .modPow(big(n >> shift), big(n))
                                .longValue();
                        return power == n - 1 || (shift == twos && power == 1);
                    }));
        }
    }

    @Test
    void transformPrimes() throws IOException {
        for (String[] row : rows("convolution/Convolution")) {
            assertThat(number(row[0])).isEqualTo((number(row[1]) << number(row[2])) + 1);
            assertThat(new BigInteger(row[0]).isProbablePrime(40)).isTrue();
            assertThat(number(row[3])).isEqualTo(MultiplicativeOrder.primitiveRoot(number(row[0])));
        }
    }

    @Test
    void mostDivisors() throws IOException {
        for (String[] row : rows("divisors/Divisors")) {
            TreeMap<Long, Long> leastByCount = new TreeMap<>();
            search(number(row[0]), 1, 1, 0, 64, leastByCount);
            assertThat(leastByCount.lastEntry()).isEqualTo(Map.entry(number(row[1]), number(row[2])));
        }
    }

    /** The least number with a given count has exponents that never rise. */
    private static void search(long limit, long n, long count, int index, int most, Map<Long, Long> leastByCount) {
        leastByCount.merge(count, n, Math::min);
        for (int exponent = 1; exponent <= most && n <= limit / PRIMES[index]; exponent++) {
            n *= PRIMES[index];
            search(limit, n, count * (exponent + 1), index + 1, exponent, leastByCount);
        }
    }
}
