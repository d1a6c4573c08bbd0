package cp.integers;

import static cp.Exact.big;
import static cp.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import cp.primes.Factorization;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntegersTest {
    private final Random random = new Random(1);

    private long anyLong() {
        return random.nextLong() >> random.nextInt(64);
    }

    @Test
    void bezoutAndLcm() {
        for (int round = 0; round < 5000; round++) {
            long a = round == 0 ? Long.MAX_VALUE : anyLong();
            long b = round == 0 ? -Long.MAX_VALUE + 1 : anyLong();
            long[] result = Euclid.extended(a, b);
            BigInteger gcd = big(a).gcd(big(b));
            assertThat(big(result[0])).isEqualTo(gcd);
            assertThat(dot(a, result[1], b, result[2])).isEqualTo(gcd);
            BigInteger lcm = big(a).multiply(big(b)).abs().divide(gcd.max(BigInteger.ONE));
            if (lcm.bitLength() < 64) {
                assertThat(Euclid.lcm(Math.abs(a), Math.abs(b))).isEqualTo(lcm.longValue());
            } else {
                assertRefused(() -> Euclid.lcm(Math.abs(a), Math.abs(b)));
            }
            long[] solution = (a >> 2 | b >> 2) == 0 ? new long[0] : Euclid.solve(a >> 2, b >> 2, Long.MAX_VALUE / 2);
            if (solution.length > 0) {
                assertThat(dot(a >> 2, solution[0], b >> 2, solution[1])).isEqualTo(Long.MAX_VALUE / 2);
            }
        }
    }

    @Test
    void smallEquationsHaveJustTheSolutionsGiven() {
        for (int code = 0; code < 13 * 13 * 13; code++) {
            int a = code % 13 - 6;
            int b = code / 13 % 13 - 6;
            int c = code / 169 - 6;
            if (a != 0 || b != 0) {
                long[] line = Euclid.solve(a, b, c);
                Set<List<Long>> given = new HashSet<>();
                Set<List<Long>> searched = new HashSet<>();
                for (long x = -12; x <= 12; x++) {
                    for (long y = -12; y <= 12; y++) {
                        if (a * x + b * y == c) {
                            searched.add(List.of(x, y));
                        }
                    }
                }
                for (int t = -40; t <= 40 && line.length > 0; t++) {
                    given.add(List.of(line[0] + t * line[2], line[1] + t * line[3]));
                }
                given.removeIf(point -> Math.max(Math.abs(point.get(0)), Math.abs(point.get(1))) > 12);
                assertThat(given).isEqualTo(searched);
                if (b != 0 && line.length > 0) {
                    assertThat(line[0]).isBetween(0L, line[2] - 1);
                }
            }
        }
    }

    @Test
    void rootsAroundEveryKindOfPower() {
        for (int k = 1; k <= 70; k++) {
            for (int round = 0; round < 100; round++) {
                long n = round == 0 ? Long.MAX_VALUE : anyLong() & Long.MAX_VALUE;
                long root = IntegerRoot.of(n, k);
                assertThat(big(n))
                        .isBetween(
                                big(root).pow(k),
                                big(root).add(BigInteger.ONE).pow(k).subtract(BigInteger.ONE));
                long power = big(root).pow(k).longValue();
                assertThat(IntegerRoot.of(power, k)).isEqualTo(root);
                assertThat(IntegerRoot.of(Math.max(0, power - 1), k)).isEqualTo(Math.max(0, root - 1));
            }
        }
        assertThat(IntegerRoot.of(Long.MAX_VALUE, Integer.MAX_VALUE)).isEqualTo(1);
    }

    @Test
    void floorSums() {
        for (int round = 0; round < 5000; round++) {
            long n = random.nextInt(60);
            long m = 1 + random.nextLong(round % 2 == 0 ? 30 : 3_000_000_000L);
            long a = anyLong() >> 12;
            long b = anyLong() >> 12;
            assertThat(FloorSum.of(n, m, a, b))
                    .isEqualTo(LongStream.range(0, n)
                            .map(i -> Math.floorDiv(a * i + b, m))
                            .sum());
        }
        // For coprime a and m, a whole period sums to (a - 1)(m - 1) / 2 + b.
        long m = 3_000_000_000L;
        assertThat(FloorSum.of(m, m, m - 1, m - 1)).isEqualTo((m - 2) * (m - 1) / 2 + m - 1);
    }

    @Test
    void blocksCoverEveryDivisorOnce() {
        for (int n = 0; n < 300; n++) {
            long next = 1;
            long previous = Long.MAX_VALUE;
            for (QuotientBlocks block = new QuotientBlocks(n); block.next(); next = block.last() + 1) {
                assertThat(block.first()).isEqualTo(next);
                assertThat(block.quotient())
                        .isEqualTo(n / block.first())
                        .isEqualTo(n / block.last())
                        .isLessThan(previous);
                previous = block.quotient();
            }
            assertThat(next).isEqualTo(n + 1);
        }
    }

    @Test
    void twoSquaresAgainstASearch() {
        Map<Long, List<long[]>> searched = new HashMap<>();
        for (long a = 0; a < 70; a++) {
            for (long b = 0; b < 70; b++) {
                searched.computeIfAbsent(a * a + b * b, n -> new ArrayList<>()).add(new long[] {a, b});
            }
        }
        for (long n = 0; n < 4900; n++) {
            long[][] pairs = TwoSquares.all(n);
            Arrays.sort(pairs, Arrays::compare);
            assertThat(pairs)
                    .as("%d", n)
                    .isDeepEqualTo(searched.getOrDefault(n, List.of()).toArray(long[][]::new));
        }
    }

    @Test
    void twoSquaresAgainstJacobisCount() {
        for (int round = 0; round < 60; round++) {
            long a = random.nextInt(1, Integer.MAX_VALUE);
            long b = random.nextInt(1, Integer.MAX_VALUE);
            long n = a * a + b * b;
            long count = LongStream.of(Factorization.divisors(n))
                    .map(d -> d % 2 * (2 - d % 4))
                    .sum();
            assertThat(Stream.of(TwoSquares.all(n)).filter(pair -> pair[0] > 0))
                    .allMatch(pair -> pair[1] >= 0
                            && dot(pair[0], pair[0], pair[1], pair[1]).equals(big(n)))
                    .map(pair -> pair[0])
                    .doesNotHaveDuplicates()
                    .hasSize((int) count);
        }
    }

    @Test
    void refusals() {
        assertRefused(
                () -> Euclid.extended(Long.MIN_VALUE, 1),
                () -> Euclid.lcm(-1, 1),
                () -> Euclid.solve(0, 0, 0),
                () -> Euclid.solve(1, 1, 1L << 62),
                () -> IntegerRoot.of(-1, 3),
                () -> IntegerRoot.of(1, 0),
                () -> FloorSum.of(1, 0, 1, 1),
                () -> FloorSum.of(1_000_000_000, 1, 19, 0),
                () -> new QuotientBlocks(-1),
                () -> TwoSquares.all(-1));
    }

    private static BigInteger dot(long a, long x, long b, long y) {
        return big(a).multiply(big(x)).add(big(b).multiply(big(y)));
    }
}
