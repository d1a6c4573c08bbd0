package cp.primes;

import static org.assertj.core.api.Assertions.assertThat;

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

    /** Only here do many segments pass, most of them counted by lines. */
    @Test
    void largeCountsDifferByWhatASieveFinds() {
        Random random = new Random(10);
        for (int round = 0; round < 12; round++) {
            long n = (long) Math.pow(10, 10 + 3 * random.nextDouble());
            long width = random.nextInt(5_000_000);
            assertThat(PrimeCount.upTo(n) - PrimeCount.upTo(n - width - 1))
                    .isEqualTo(SegmentedSieve.count(n - width, n));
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
        LinearSieve sieve = new LinearSieve(1_000_000);
        long sum = 0;
        long totients = 0;
        long primes = 0;
        for (int n = 1; n <= 1_000_000; n++) {
            long[] factors = n < 800 ? Naive.factors(n) : sieve.primeFactors(n);
            long value = 1;
            long totient = n;
            for (int from = 0, to = 1; to <= factors.length; to++) {
                if (to == factors.length || factors[to] != factors[from]) {
                    value = value * (function.onPrimePower(factors[from], to - from) % modulus) % modulus;
                    totient -= totient / factors[from];
                    from = to;
                }
            }
            sum += value;
            totients += totient;
            primes += factors.length == 1 ? n : 0;
            if (n < 800 || n % 9973 == 0) {
                assertThat(Min25.sum(n, modulus, function)).isEqualTo(sum % modulus);
                assertThat(TotientSum.upTo(n, modulus)).isEqualTo(totients % modulus);
                assertThat(Lucy.sum(n, modulus)).isEqualTo(primes % modulus);
            }
        }
    }
}
