package cp.primes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SieveTest {
    private static long[] marked(boolean[] prime, long low) {
        return IntStream.range(0, prime.length)
                .filter(i -> prime[i])
                .mapToLong(i -> low + i)
                .toArray();
    }

    @Test
    void everySieveIsRightOnSmallLimits() {
        for (int n = 0; n < 1500; n++) {
            PrimeTable table = PrimeTable.upTo(n);
            PrimeList list = PrimeList.upTo(n);
            long[] expected = Naive.primes(0, n);
            assertThat(Stream.of(
                                    Eratosthenes.primes(n),
                                    new LinearSieve(n).primes(),
                                    table.primes(),
                                    IntStream.rangeClosed(1, list.size())
                                            .map(list::nth)
                                            .toArray(),
                                    IntStream.rangeClosed(-1, n)
                                            .filter(table::isPrime)
                                            .toArray(),
                                    IntStream.rangeClosed(1, table.countUpTo(n))
                                            .map(table::nth)
                                            .toArray())
                            .map(primes -> Arrays.stream(primes).asLongStream().toArray()))
                    .containsOnly(expected);
            assertThat(List.of(marked(Eratosthenes.sieve(n), 0), SegmentedSieve.list(-3, n)))
                    .containsOnly(expected);
        }
    }

    @Test
    void everySmallRange() {
        PrimeTable table = PrimeTable.upTo(500);
        for (int low = 0; low <= 500; low += 7) {
            for (int high = low; high <= 500; high++) {
                long[] expected = Naive.primes(low, high);
                assertThat(List.of(SegmentedSieve.list(low, high), marked(IntervalSieve.sieve(low, high), low)))
                        .containsOnly(expected);
                assertThat(new long[] {table.countBetween(low, high), PrimeCount.between(low, high)})
                        .containsOnly(expected.length);
            }
        }
        assertThat(SegmentedSieve.count(5, 4)).isZero();
    }

    @Test
    void rangesFarFromZero() {
        Random random = new Random(8);
        for (long size = 1000; size <= 100_000_000_000_000L; size *= 10) {
            long low = random.nextLong(size);
            long high = low + random.nextInt(3000);
            assertThat(List.of(SegmentedSieve.list(low, high), marked(IntervalSieve.sieve(low, high), low)))
                    .containsOnly(Naive.primes(low, high));
            assertThat(SegmentedSieve.list(low, low + 9_000_000))
                    .isEqualTo(marked(IntervalSieve.sieve(low, low + 9_000_000), low));
        }
        long top = 10_000_000_000_000_000L;
        assertThat(SegmentedSieve.list(top - 1000, top)).isEqualTo(Naive.primes(top - 1000, top));
    }

    /** Where testing gives way to buckets, where a block or a segment ends, and where buckets begin. */
    @ParameterizedTest
    @CsvSource({
        "1000000000000, 39990",
        "1000000000000, 40000",
        "100000000000000, 399990",
        "100000000000000, 400000",
        "255000000, 983039",
        "257000000, 983040",
        "22000000000, 3932160",
        "22300000000, 40000000",
        "3932159, 3932159",
        "3932161, 3932161",
        "10000000000000, 40000000"
    })
    void rangesWhereTheMethodChanges(long high, long width) {
        long[] expected = marked(IntervalSieve.sieve(high - width, high), high - width);
        assertThat(Arrays.mismatch(SegmentedSieve.list(high - width, high), expected))
                .isEqualTo(-1);
    }

    @Test
    void aWideRangeWithBucketsAgreesWithCounting() {
        long high = 3_000_000_000_000L;
        assertThat(SegmentedSieve.count(high - 399_999_999, high))
                .isEqualTo(PrimeCount.upTo(high) - PrimeCount.upTo(high - 400_000_000));
    }

    @Test
    void publishedValues() {
        assertThat(SegmentedSieve.count(0, 1_000_000_000)).isEqualTo(50847534);
        assertThat(SegmentedSieve.count(100_000_001, 1_000_000_000)).isEqualTo(50847534 - 5761455);
        PrimeTable table = PrimeTable.upTo(Integer.MAX_VALUE);
        assertThat(IntStream.iterate(10, k -> 10 * k).limit(8).map(table::nth))
                .containsExactly(29, 541, 7919, 104729, 1299709, 15485863, 179424673, 2038074743);
        assertThat(table.isPrime(Integer.MAX_VALUE)).isTrue();
    }

    @Test
    void theListHasEveryPrimeUpToTheEndOfItsRange() {
        PrimeList list = PrimeList.upTo(Integer.MAX_VALUE);
        assertThat(list.size()).isEqualTo(105_097_565);
        assertThat(list.nth(100_000_000)).isEqualTo(2038074743);
        assertThat(list.nth(list.size())).isEqualTo(Integer.MAX_VALUE);
        int[] expected = Eratosthenes.primes(5_000_000);
        assertThat(IntStream.range(0, expected.length).filter(i -> list.nth(i + 1) != expected[i]))
                .isEmpty();
    }

    @Test
    void gapsAndPairs() {
        assertThat(PrimeGaps.widest(0, 1_000_000)).containsExactly(492113, 492227);
        assertThat(PrimeGaps.widest(24, 30)).isEmpty();
        assertThat(PrimeGaps.countPairs(0, 1_000_000, 2)).isEqualTo(8169);
        for (int distance : new int[] {1, 4, 6, 32, 210}) {
            assertThat(PrimeGaps.countPairs(2, 5000, distance))
                    .isEqualTo(Arrays.stream(Naive.primes(2, 5000L - distance))
                            .filter(p -> Naive.isPrime(p + distance))
                            .count());
        }
    }
}
