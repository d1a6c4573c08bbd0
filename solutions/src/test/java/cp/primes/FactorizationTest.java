package cp.primes;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FactorizationTest {
    @Test
    void everyMethodIsRightOnSmallNumbers() {
        LinearSieve sieve = new LinearSieve(30_000);
        for (int n = 1; n <= 30_000; n++) {
            long[] expected = Naive.factors(n);
            assertThat(List.of(Factorization.primeFactors(n), TrialDivision.primeFactors(n), sieve.primeFactors(n)))
                    .containsOnly(expected);
            if (expected.length > 1) {
                assertThat(new long[] {PollardRho.leastPrimeFactor(n), sieve.leastFactor(n)})
                        .containsOnly(expected[0]);
                assertThat(n % PollardRho.findFactor(n)).isZero();
            }
        }
    }

    @Test
    void divisorsTotientAndMoebius() {
        LinearSieve sieve = new LinearSieve(600);
        for (int n = 1; n <= 600; n++) {
            long value = n;
            long[] factors = Naive.factors(n);
            assertThat(Factorization.divisors(n))
                    .isEqualTo(LongStream.rangeClosed(1, n)
                            .filter(d -> value % d == 0)
                            .toArray());
            assertThat(new long[] {Factorization.totient(n), sieve.totients()[n]})
                    .containsOnly(Naive.totient(n));
            assertThat((int) sieve.moebius()[n])
                    .isEqualTo(
                            Arrays.stream(factors).distinct().count() < factors.length
                                    ? 0
                                    : 1 - factors.length % 2 * 2);
        }
    }

    @Test
    void findsThePrimesThatAProductWasMadeOf() {
        Random random = new Random(7);
        for (int round = 0; round < 3000; round++) {
            int parts = 2 + round % 4;
            long[] primes = new long[parts];
            for (int i = 0; i < parts; i++) {
                primes[i] = i > 0 && random.nextInt(4) == 0
                        ? primes[0]
                        : BigInteger.probablePrime(63 / parts - random.nextInt(5), random)
                                .longValue();
            }
            Arrays.sort(primes);
            assertThat(Factorization.primeFactors(Arrays.stream(primes).reduce(1, Math::multiplyExact)))
                    .isEqualTo(primes);
        }
    }

    /** Each power of two at which the method changes. */
    @ParameterizedTest
    @ValueSource(ints = {21, 31, 40, 43, 53, 61, 62})
    void productsOnBothSidesOfAThreshold(int bits) {
        Random random = new Random(bits);
        for (int round = 0; round < 150; round++) {
            BigInteger least = BigInteger.probablePrime(bits / 2 - random.nextInt(bits / 4), random);
            long other = BigInteger.valueOf((1L << bits) / least.longValue() - 300L * (round % 2))
                    .nextProbablePrime()
                    .longValue();
            assertThat(Factorization.primeFactors(least.longValue() * other))
                    .isEqualTo(LongStream.of(least.longValue(), other).sorted().toArray());
        }
    }

    /** Rho takes over where the curves fail, so a broken curve would show in no answer. */
    @ParameterizedTest
    @ValueSource(ints = {26, 30, 31, 32})
    void theCurvesAloneSplitProducts(int bits) {
        Random random = new Random(bits);
        for (int round = 0; round < 150; round++) {
            long p = BigInteger.probablePrime(bits, random).longValue();
            long q = BigInteger.probablePrime(Math.min(bits, 31), random).longValue();
            assertThat(Ecm.split(p * q)).isIn(p, q);
        }
    }

    @Test
    void trapsAndTheEndOfTheRange() {
        LongStream.concat(
                        LongStream.of(
                                4295098369L,
                                124376107291L,
                                1499L * 1499,
                                1511L * 1511,
                                1511L * 1523,
                                46337L * 46337,
                                1511L * 1511 * 1511 * 1511 * 1511,
                                1L << 62,
                                2097143L * 2097143 * 2097143,
                                3037000493L * 3037000453L),
                        LongStream.range(0, 300).map(i -> Long.MAX_VALUE - i))
                .forEach(n -> {
                    long[] factors = Factorization.primeFactors(n);
                    assertThat(factors).isSorted();
                    assertThat(Arrays.stream(factors).filter(Naive::isPrime).reduce(1, Math::multiplyExact))
                            .isEqualTo(n);
                });
    }
}
