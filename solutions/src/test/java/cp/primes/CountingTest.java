package cp.primes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountingTest {
    private static final List<LongUnaryOperator> COUNTERS =
            List.of(PrimeCount::upTo, Lucy::count, FenwickPrimeCount::upTo, MeisselLehmer::upTo);

    @Test
    void everyMethodIsRightOnSmallNumbers() {
        long count = 0;
        long sum = 0;
        for (int n = 0; n < 4000; n++) {
            count += Naive.isPrime(n) ? 1 : 0;
            sum += Naive.isPrime(n) ? n : 0;
            for (LongUnaryOperator counter : COUNTERS) {
                assertThat(counter.applyAsLong(n)).isEqualTo(count);
            }
            assertThat(Lucy.sum(n)).isEqualTo(sum);
            assertThat(Lucy.sum(n, 1000)).isEqualTo(sum % 1000);
        }
    }

    @Test
    void publishedValues() {
        long[] counts = {
            4,
            25,
            168,
            1229,
            9592,
            78498,
            664579,
            5761455,
            50847534,
            455052511,
            4118054813L,
            37607912018L,
            346065536839L,
            3204941750802L,
            29844570422669L
        };
        long n = 1;
        for (long count : counts) {
            n *= 10;
            for (LongUnaryOperator counter : COUNTERS.subList(0, n > 100_000_000_000L ? 1 : 4)) {
                assertThat(counter.applyAsLong(n)).isEqualTo(count);
            }
        }
        assertThat(Lucy.sum(10_000_000_000L)).isEqualTo(2220822432581729238L);
        assertThat(TotientSum.upTo(1_000_000_000, 998244353)).isEqualTo(303963551173008414L % 998244353);
        assertThat(PrimeCount.between(1_000_000_001, 10_000_000_000L)).isEqualTo(455052511 - 50847534);
    }

    @Test
    void methodsAgreeOnSeededValuesAndAroundPowers() {
        Random random = new Random(9);
        for (int round = 0; round < 300; round++) {
            long n = (long) Math.pow(10, 5.9 + 3.6 * random.nextDouble());
            int exponent = 1 + round % 4;
            n = (long) Math.pow((double) Primality.nextPrime((long) Math.pow((double) n, 1.0 / exponent)), exponent)
                    - random.nextInt(2);
            long expected = Lucy.count(n);
            for (LongUnaryOperator counter : COUNTERS) {
                assertThat(counter.applyAsLong(n)).as("%d", n).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 360, Integer.MAX_VALUE})
    void sumsOfMultiplicativeFunctions(int modulus) {
        Min25.Multiplicative function = new Min25.Multiplicative() {
            @Override
            public long[] onPrimes() {
                return new long[] {-7, 2, 3, 5};
            }

            @Override
            public long onPrimePower(long p, int exponent) {
                return -7L * exponent + 2 * p + 3 * p * p + 5 * p * p * p;
            }
        };
        long sum = 0;
        long totients = 0;
        for (int n = 1; n < 800; n++) {
            long[] factors = Naive.factors(n);
            sum += Arrays.stream(factors)
                    .distinct()
                    .map(p -> function.onPrimePower(
                            p, (int) Arrays.stream(factors).filter(q -> q == p).count()))
                    .reduce(1, (a, b) -> a * b);
            totients += Naive.totient(n);
            assertThat(Min25.sum(n, modulus, function)).isEqualTo(sum % modulus);
            assertThat(TotientSum.upTo(n, modulus)).isEqualTo(totients % modulus);
        }
    }
}
