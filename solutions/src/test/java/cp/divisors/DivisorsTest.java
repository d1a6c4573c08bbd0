package cp.divisors;

import static cp.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import cp.primes.Factorization;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DivisorsTest {
    private static final int LIMIT = 3000;

    private static LongStream divisors(long n) {
        return LongStream.rangeClosed(1, n).filter(d -> n % d == 0);
    }

    @Test
    void smallNumbersAgainstTheDefinitions() {
        long[] counts = Divisors.countTable(LIMIT);
        long[] sums = Divisors.sumTable(LIMIT);
        long[] mu = new long[LIMIT + 1];
        long[] phi = new long[LIMIT + 1];
        long[] totals = new long[4];
        Mertens shortTable = new Mertens(LIMIT);
        for (int n = 1; n <= LIMIT; n++) {
            long[] divisors = divisors(n).toArray();
            mu[n] = (n == 1 ? 1 : 0)
                    - LongStream.of(divisors).map(d -> mu[(int) d]).sum();
            phi[n] = n - LongStream.of(divisors).map(d -> phi[(int) d]).sum();
            assertThat(counts[n]).isEqualTo(divisors.length).isEqualTo(Divisors.count(n));
            assertThat(sums[n]).isEqualTo(LongStream.of(divisors).sum()).isEqualTo(Divisors.sum(n));
            assertThat(new PrimePowers(n).totient()).isEqualTo(phi[n]);
            long[] terms = {divisors.length, mu[n], phi[n], Math.abs(mu[n])};
            Arrays.setAll(totals, i -> totals[i] + terms[i]);
            assertThat(new long[] {
                        Divisors.totalCount(n),
                        shortTable.moebiusSum(n),
                        new Mertens(n).totientSum(n),
                        SquareFree.countUpTo(n)
                    })
                    .isEqualTo(totals);
            assertThat(shortTable.bigTotientSum(n)).isEqualTo(totals[2]);
        }
        assertThat(new long[] {
                    Divisors.totalCount(0),
                    new Mertens(0).moebiusSum(0),
                    new Mertens(0).totientSum(0),
                    SquareFree.countUpTo(0)
                })
                .containsOnly(0);
    }

    /** OEIS A084237, A064018 and A071172. */
    @Test
    void publishedValues() {
        Mertens sums = new Mertens(10_000_000_000L);
        assertThat(LongStream.iterate(10, n -> n * 10).limit(10).map(sums::moebiusSum))
                .containsExactly(-1L, 1L, 2L, -23L, -48L, 212L, 1037L, 1928L, -222L, -33722L);
        assertThat(sums.totientSum(1_000_000_000)).isEqualTo(303963551173008414L);
        assertThat(sums.bigTotientSum(10_000_000_000L)).isEqualTo("30396355092886216366");
        assertThat(BigInteger.valueOf(sums.totientSum(5_000_000_000L))).isEqualTo(sums.bigTotientSum(5_000_000_000L));
        assertThat(SquareFree.countUpTo(1_000_000_000)).isEqualTo(607927124);
        assertThat(SquareFree.countUpTo(1_000_000_000_000L)).isEqualTo(607927102274L);
    }

    @Test
    void largeNumbersAgainstTheirListedDivisors() {
        Random random = new Random(4);
        for (long n : LongStream.concat(
                        LongStream.of(
                                897612484786617600L,
                                614889782588491410L,
                                211L * 211 * 223,
                                999_983L * 999_983 * 999_983),
                        random.longs(200, 1, 1_000_000_000_000_000_000L))
                .toArray()) {
            long[] divisors = Factorization.divisors(n);
            assertThat(Divisors.count(n)).isEqualTo(divisors.length);
            assertThat(Divisors.sum(n)).isEqualTo(LongStream.of(divisors).reduce(0, Math::addExact));
            PrimePowers factors = new PrimePowers(n);
            assertThat(IntStream.range(0, factors.count())
                            .mapToObj(i -> Map.entry(factors.prime(i), factors.exponent(i))))
                    .containsExactlyElementsOf(Factorization.primePowers(n).entrySet());
        }
    }

    @Test
    void transformsAgainstTheDefinitions() {
        Random random = new Random(5);
        for (int length = 0; length < 130; length++) {
            long[] values = random.longs(length, -1L << 50, 1L << 50).toArray();
            long[] down = values.clone();
            long[] up = values.clone();
            DivisorTransform.sumOverDivisors(down);
            DivisorTransform.sumOverMultiples(up);
            for (int i = 1; i < length; i++) {
                int step = i;
                assertThat(down[i])
                        .isEqualTo(divisors(i).map(d -> values[(int) d]).sum());
                assertThat(up[i])
                        .isEqualTo(IntStream.iterate(i, j -> j < values.length, j -> j + step)
                                .mapToLong(j -> values[j])
                                .sum());
            }
            DivisorTransform.undoOverDivisors(down);
            DivisorTransform.undoOverMultiples(up);
            assertThat(down).isEqualTo(up).isEqualTo(values);
        }
    }

    @Test
    void refusals() {
        assertRefused(
                () -> new PrimePowers(0),
                () -> new PrimePowers(6).prime(2),
                () -> Divisors.sum(Long.MAX_VALUE),
                () -> Divisors.countTable(-1),
                () -> new Mertens(-1),
                () -> new Mertens(Long.MAX_VALUE),
                () -> new Mertens(10).moebiusSum(11),
                () -> SquareFree.countUpTo(-1),
                () -> DivisorTransform.sumOverDivisors(new long[] {0, 1, Long.MAX_VALUE}),
                () -> DivisorTransform.undoOverMultiples(new long[] {0, 0, Long.MIN_VALUE}));
    }
}
