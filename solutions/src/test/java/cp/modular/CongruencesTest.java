package cp.modular;

import static cp.Exact.big;
import static cp.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import cp.primes.Factorization;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CongruencesTest {
    private final Random random = new Random(2);

    private static long power(long base, long exponent, long modulus) {
        return big(base).modPow(big(exponent), big(modulus)).longValue();
    }

    private static boolean isPrime(long n) {
        return big(n).isProbablePrime(40);
    }

    private static boolean coprime(long a, long b) {
        return big(a).gcd(big(b)).equals(BigInteger.ONE);
    }

    /** Of any size, and one above a multiple of the step. */
    private long prime(long step) {
        while (true) {
            long candidate = (random.nextLong(Long.MAX_VALUE / step) >> random.nextInt(40)) * step + 1;
            if (isPrime(candidate)) {
                return candidate;
            }
        }
    }

    @Test
    void inversesMultiplyBackToOne() {
        for (int modulus : IntStream.concat(IntStream.range(2, 300), IntStream.of(Integer.MAX_VALUE))
                .toArray()) {
            int n = IntStream.range(1, 1000)
                    .takeWhile(i -> coprime(i, modulus))
                    .max()
                    .orElseThrow();
            int[] inverses = Inverses.upTo(n, modulus);
            assertThat(IntStream.rangeClosed(1, n).mapToLong(i -> (long) i * inverses[i] % modulus))
                    .containsOnly(1L);
        }
    }

    @Test
    void remaindersAgainstASearch() {
        for (int round = 0; round < 3000; round++) {
            long[] moduli = random.longs(round % 4, 1, 13).toArray();
            long[] remainders = random.longs(moduli.length, -30, 30).toArray();
            long[] found = LongStream.range(0, 4000)
                    .filter(x -> IntStream.range(0, moduli.length).allMatch(i -> (x - remainders[i]) % moduli[i] == 0))
                    .limit(2)
                    .toArray();
            assertThat(ChineseRemainder.solve(remainders, moduli))
                    .isEqualTo(found.length == 0 ? found : new long[] {found[0], found[1] - found[0]});
        }
        for (int round = 0; round < 300; round++) {
            long shared = 1L + random.nextInt(1000);
            long other = 1 + (random.nextLong(1L << 52) >> random.nextInt(52));
            long[] moduli = {shared * other, shared * (1 + random.nextLong(Long.MAX_VALUE / shared / other))};
            long lcm = moduli[0] / big(moduli[0]).gcd(big(moduli[1])).longValue() * moduli[1];
            long x = random.nextLong(lcm);
            assertThat(ChineseRemainder.solve(new long[] {x, x % moduli[1] - moduli[1]}, moduli))
                    .containsExactly(x, lcm);
        }
    }

    @Test
    void hugePowers() {
        for (int round = 0; round < 3000; round++) {
            long modulus = round < 2500 ? 1 + round % 100 : Math.max(1, random.nextLong() >>> random.nextInt(1, 64));
            long base = random.nextLong() >> random.nextInt(64);
            BigInteger exponent = new BigInteger(random.nextInt(round % 3 == 0 ? 4 : 200), random);
            assertThat(HugePower.of(base, "0".repeat(round % 41) + exponent, modulus))
                    .isEqualTo(big(base).modPow(exponent, big(modulus)).longValue());
        }
        assertThat(HugePower.of(3, "1" + "0".repeat(3_000_000), 1_000_000_007))
                .isEqualTo(power(3, power(10, 3_000_000, 1_000_000_006), 1_000_000_007));
    }

    @Test
    void ordersRootsAndLogarithmsAgainstRepeatedMultiplication() {
        for (int modulus = 1; modulus <= 64; modulus++) {
            long units = 0;
            long[] orders = new long[modulus];
            for (int base = 0; base < modulus; base++) {
                long[] logs = new long[modulus];
                Arrays.fill(logs, -1);
                orders[base] = -1;
                for (int x = modulus; x >= 0; x--) {
                    int value = (int) power(base, x, modulus);
                    logs[value] = x;
                    orders[base] = x > 0 && value == 1 % modulus ? x : orders[base];
                }
                units += orders[base] > 0 ? 1 : 0;
                assertThat(MultiplicativeOrder.of(base - modulus, modulus)).isEqualTo(orders[base]);
                for (int target = 0; target < modulus; target++) {
                    assertThat(DiscreteLog.least(base, target - modulus, modulus))
                            .isEqualTo(logs[target]);
                }
            }
            assertThat(MultiplicativeOrder.primitiveRoot(modulus))
                    .isEqualTo(LongStream.of(orders).boxed().toList().indexOf(units));
        }
    }

    @Test
    void largeOrdersAndLogarithms() {
        for (int round = 0; round < 50; round++) {
            long prime = prime(12);
            long root = MultiplicativeOrder.primitiveRoot(prime);
            assertThat(LongStream.of(Factorization.primeFactors(prime - 1)))
                    .noneMatch(q -> power(root, (prime - 1) / q, prime) == 1);
            assertThat(MultiplicativeOrder.of(power(root, 12, prime), prime)).isEqualTo((prime - 1) / 12);
        }
        // 2 is a primitive root of every power of 5, so here the powers of 2 repeat only after 4 * 5^11 steps.
        long modulus = 1_000_000_000_000L;
        assertThat(DiscreteLog.least(2, power(2, 123_456_789, modulus), modulus))
                .isEqualTo(123_456_789);
        // The least root of this prime, 5, is no root of its square.
        assertThat(MultiplicativeOrder.primitiveRoot(40487L * 40487)).isEqualTo(10);
    }

    @Test
    void jacobiAgainstEulersCriterion() {
        for (int round = 0; round < 3000; round++) {
            long modulus = round < 2800 ? round % 100 * 2 + 1 : random.nextLong() >>> 1 | 1;
            long value = random.nextLong();
            assertThat((long) Jacobi.symbol(value, modulus))
                    .isEqualTo(LongStream.of(Factorization.primeFactors(modulus))
                            .map(p -> (power(value, p / 2, p) + 1) % p - 1)
                            .reduce(1, (a, b) -> a * b));
        }
    }

    @Test
    void rootsOfEveryResidueOfSmallPrimes() {
        for (int prime :
                IntStream.range(2, 110).filter(CongruencesTest::isPrime).toArray()) {
            for (int k = 0; k <= prime; k++) {
                List<Long> powers = new ArrayList<>();
                for (int x = 0; x < prime; x++) {
                    powers.add(power(x, k, prime));
                }
                for (long value = 0; value < prime; value++) {
                    int root = (int) ModularRoot.of(value, k, prime);
                    assertThat(root < 0 ? !powers.contains(value) : powers.get(root) == value)
                            .isTrue();
                    if (k == 2) {
                        assertThat(ModularSqrt.of(value, prime)).isEqualTo(powers.indexOf(value));
                    }
                }
            }
        }
    }

    @Test
    void rootsModuloLargePrimes() {
        for (long k : new long[] {2, 4, 3, 72, 1024, 1009, 30030}) {
            for (int round = 0; round < 12; round++) {
                long prime = prime(round % 2 == 0 ? k * k * 4 : k);
                long x = random.nextLong(prime);
                assertThat(power(ModularRoot.of(power(x, k, prime), k, prime), k, prime))
                        .isEqualTo(power(x, k, prime));
                assertThat(ModularSqrt.of(power(x, 2, prime), prime)).isEqualTo(Math.min(x, prime - x));
            }
        }
    }

    @Test
    void aCompositeModulusNeverGetsAWrongSquareRoot() {
        for (long modulus = 4; modulus < 60; modulus++) {
            for (long value = 0; value < modulus; value++) {
                try {
                    long root = ModularSqrt.of(value, modulus);
                    for (long x = 0; x < modulus; x++) {
                        assertThat(root < 0 ? x * x % modulus != value : root * root % modulus == value)
                                .isTrue();
                    }
                } catch (IllegalArgumentException refusal) {
                    assertThat(isPrime(modulus)).isFalse();
                }
            }
        }
    }

    @Test
    void refusals() {
        assertRefused(
                () -> Inverses.upTo(7, 7),
                () -> Inverses.upTo(5, 35),
                () -> ChineseRemainder.solve(new long[1], new long[] {0}),
                () -> ChineseRemainder.solve(new long[1], new long[] {2, 3}),
                () -> ChineseRemainder.solve(new long[2], new long[] {1L << 62, 3}),
                () -> HugePower.of(2, "", 5),
                () -> HugePower.of(2, "-1", 5),
                () -> MultiplicativeOrder.of(1, 0),
                () -> MultiplicativeOrder.primitiveRoot(0),
                () -> DiscreteLog.least(2, 3, 1_000_000_000_001L),
                () -> Jacobi.symbol(1, 4),
                () -> ModularSqrt.of(2, 15),
                () -> ModularRoot.of(2, 3, 15),
                () -> ModularRoot.of(2, -1, 7));
    }
}
