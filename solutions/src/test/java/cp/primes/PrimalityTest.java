package cp.primes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimalityTest {
    private static final List<LongPredicate> FAST = List.of(
            Primality::isPrime,
            MillerRabin::isPrime64,
            n -> MillerRabin.isProbablePrime(n, 20, new Random(n)),
            n -> MillerRabin.isProbablePrime(BigInteger.valueOf(n), 1, new Random(n)));

    private static void agree(long n, List<LongPredicate> tests) {
        boolean expected = Naive.isPrime(n);
        assertThat(tests.stream().allMatch(test -> test.test(n) == expected))
                .as("%d", n)
                .isTrue();
    }

    @Test
    void everyMethodIsRightOnSmallNumbers() {
        int[] primes = Eratosthenes.primes(200);
        for (long n = -5; n < 20_000; n++) {
            agree(n, FAST);
            agree(
                    n,
                    List.of(
                            TrialDivision::upToRoot,
                            TrialDivision::byOddNumbers,
                            TrialDivision::bySixes,
                            k -> TrialDivision.byEveryNumber((int) k),
                            k -> TrialDivision.byPrimes(
                                    k, Eratosthenes.primes((int) Math.sqrt((double) Math.max(0, k)))),
                            k -> TrialDivision.byPrimes(k, primes)));
            boolean prime = Naive.isPrime(n);
            long leastFactor = n < 2 ? 0 : Naive.factors(n)[0];
            assertThat(PrimeFilters.byModSix(n)).isEqualTo(prime || leastFactor > 3);
            assertThat(PrimeFilters.byPrimorialGcd(n)).isEqualTo(prime || leastFactor > 47);
            assertThat(PrimeFilters.byLastDigit(n)).isEqualTo(prime || (leastFactor > 2 && n % 5 != 0));
        }
    }

    @ParameterizedTest
    @ValueSource(
            longs = {
                561,
                2047,
                314821,
                1373653,
                25326001,
                3215031751L,
                4759123141L,
                2152302898747L,
                3474749660383L,
                341550071728321L,
                3825123056546413051L,
                407521,
                299210837,
                4295098369L,
                1194649,
                12327121,
                999999874000003969L,
                Long.MIN_VALUE
            })
    void publishedTraps(long n) {
        agree(n, FAST);
    }

    @Test
    void agreesWithBigIntegerUpToTheEnd() {
        Random random = new Random(4);
        for (int i = 0; i < 20_000; i++) {
            agree((random.nextLong() >>> (1 + random.nextInt(40))) | 1, FAST);
            agree(Long.MAX_VALUE - i, FAST);
            agree(Integer.MAX_VALUE - 10_000L + i, FAST);
            agree((1L << 61) - 10_000 + i, FAST);
        }
        agree(Integer.MAX_VALUE, List.of(TrialDivision::upToRoot, TrialDivision::byOddNumbers, TrialDivision::bySixes));
    }

    /** p(2p - 1) is often a strong pseudoprime to base 2, which only the Lucas test can refuse. */
    @Test
    void refusesProductsThatFoolBaseTwo() {
        for (long p = 100_001; p < 400_000; p += 2) {
            assertThat(Primality.isPrime(p * (2 * p - 1))).isFalse();
        }
    }

    /** Products p(k(p - 1) + 1) have the most bases that lie, so a wrong base or hash would let some through. */
    @Test
    void refusesTheIntsThatFoolTheMostBases() {
        for (int p : Eratosthenes.primes(46_340)) {
            for (long q = p; q * p <= Integer.MAX_VALUE && q < 500L * p; q += p - 1) {
                assertThat(MillerRabin.isPrime32((int) (p * q)))
                        .as("%d * %d", p, q)
                        .isFalse();
            }
        }
    }

    @Test
    void intsAgreeWithASieve() {
        for (int low : new int[] {0, 1 << 24, Integer.MAX_VALUE - 500_000}) {
            boolean[] prime = IntervalSieve.sieve(low, low + 500_000L);
            assertThat(IntStream.range(0, prime.length)
                            .filter(i -> MillerRabin.isPrime32(low + i) != prime[i]
                                    || Primality.isPrime((long) low + i) != prime[i]))
                    .isEmpty();
        }
    }

    @Test
    void beyondLongs() {
        for (int exponent : new int[] {67, 89, 101, 127}) {
            BigInteger mersenne = BigInteger.TWO.pow(exponent).subtract(BigInteger.ONE);
            assertThat(MillerRabin.isProbablePrime(mersenne, 10, new Random(5)))
                    .isEqualTo(exponent == 89 || exponent == 127);
        }
    }

    @Test
    void fermatAndCarmichael() {
        assertThat(LongStream.range(1, 10_000).filter(Fermat::isCarmichael))
                .containsExactly(561L, 1105L, 1729L, 2465L, 2821L, 6601L, 8911L);
        assertThat(LongStream.range(2, 1200).filter(n -> Fermat.passes(n, 2) && !Naive.isPrime(n)))
                .containsExactly(341L, 561L, 645L, 1105L);
        assertThat(Fermat.nontrivialRootOfOne(561, 7)).isEqualTo(67);
        assertThat(Fermat.nontrivialRootOfOne(563, 7)).isZero();
    }

    @Test
    void neighboursAndGoldbach() {
        long[] primes = Naive.primes(0, 2000);
        for (int i = 1; i < primes.length; i++) {
            assertThat(Primality.nextPrime(primes[i - 1])).isEqualTo(primes[i]);
            assertThat(Primality.previousPrime(primes[i])).isEqualTo(primes[i - 1]);
        }
        assertThat(Primality.nextPrime(Long.MIN_VALUE)).isEqualTo(2);
        PrimeTable table = PrimeTable.upTo(2000);
        for (int n = 8; n <= 2000; n++) {
            for (long[] four : List.of(
                    Goldbach.fourPrimes(n),
                    Arrays.stream(Goldbach.fourPrimes(n, table)).asLongStream().toArray())) {
                assertThat(four).hasSize(4);
                assertThat(Arrays.stream(four).filter(Naive::isPrime).sum()).isEqualTo(n);
            }
        }
        assertThat(Goldbach.countPairs(1000, table))
                .isEqualTo(Arrays.stream(primes)
                        .filter(p -> p <= 500 && Naive.isPrime(1000 - p))
                        .count());
        assertThat(Arrays.stream(Goldbach.pair(4_000_000_000_000_000_000L))
                        .filter(Naive::isPrime)
                        .sum())
                .isEqualTo(4_000_000_000_000_000_000L);
    }

    @Test
    void shortestPrimeRunAgreesWithTheNaiveSearch() {
        Random random = new Random(6);
        for (int round = 0; round < 20_000; round++) {
            int[] sums = new int[1 + random.nextInt(round % 50 == 0 ? 200 : 12)];
            int factor = 1 + random.nextInt(12);
            for (int i = 1; i < sums.length; i++) {
                sums[i] = sums[i - 1]
                        + (random.nextInt(sums.length) == 0 ? random.nextInt(40) : factor * random.nextInt(3));
            }
            int[] expected = {};
            for (int length = 2; length < sums.length; length++) {
                for (int from = 0; expected.length == 0 && from + length < sums.length; from++) {
                    expected = Naive.isPrime((long) sums[from + length] - sums[from])
                            ? new int[] {from, from + length}
                            : expected;
                }
            }
            assertThat(PrimeRuns.shortest(sums)).as(Arrays.toString(sums)).isEqualTo(expected);
        }
    }

    @Test
    void refusalsStateTheRange() {
        for (Runnable call : List.<Runnable>of(
                () -> Primality.nextPrime(Long.MAX_VALUE - 24),
                () -> Primality.previousPrime(2),
                () -> Factorization.primeFactors(0),
                () -> PollardRho.findFactor(97),
                () -> Goldbach.pair(7),
                () -> Goldbach.fourPrimes(7),
                () -> TrialDivision.byPrimes(25, new int[] {2, 3}),
                () -> PrimeTable.upTo(10).isPrime(11),
                () -> PrimeTable.upTo(10).nth(5),
                () -> PrimeList.upTo(10).nth(5),
                () -> PrimeCount.upTo(Long.MAX_VALUE),
                () -> SegmentedSieve.count(0, Long.MAX_VALUE),
                () -> SegmentedSieve.list(0, 1L << 40),
                () -> Lucy.sum(1L << 40),
                () -> MeisselLehmer.upTo(-1),
                () -> new LinearSieve(-1),
                () -> IntervalSieve.sieve(5, 4))) {
            assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(" in [");
        }
    }
}
