package cp.binomials;

import static cp.Exact.big;
import static cp.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BinomialsTest {
    private static BigInteger falling(long n, int k) {
        return IntStream.range(0, k).mapToObj(i -> big(n - i)).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    @Test
    void pascalsTriangleForEverySmallModulus() {
        for (int modulus = 1; modulus <= 130; modulus++) {
            Binomials any = new Binomials(modulus);
            Lucas lucas = big(modulus).isProbablePrime(40) ? new Lucas(modulus) : null;
            long[] row = new long[152];
            row[0] = 1 % modulus;
            for (long n = 0; n < 150; n++) {
                long top = n;
                assertThat(LongStream.range(0, row.length)
                                .map(k -> any.binomial(top, k))
                                .toArray())
                        .isEqualTo(row);
                if (lucas != null) {
                    assertThat(LongStream.range(0, row.length)
                                    .map(k -> lucas.binomial(top, k))
                                    .toArray())
                            .isEqualTo(row);
                    assertThat(lucas.binomial(n, -1)).isZero();
                }
                assertThat(any.binomial(n, -1)).isZero();
                for (int k = row.length - 1; k > 0; k--) {
                    row[k] = (row[k] + row[k - 1]) % modulus;
                }
            }
        }
    }

    @Test
    void hugeNumbers() {
        Random random = new Random(3);
        Lucas lucas = new Lucas(999_983);
        for (int modulus : new int[] {524_288, 531_441, 720_720, 994_009, 1_000_000, 999_983}) {
            Binomials binomials = new Binomials(modulus);
            for (int round = 0; round < 200; round++) {
                long n = round == 0 ? Long.MAX_VALUE : random.nextLong(100, Long.MAX_VALUE);
                int k = random.nextInt(60);
                assertThat(binomials.binomial(n, round % 2 == 0 ? k : n - k))
                        .isEqualTo(falling(n, k)
                                .divide(falling(k, k))
                                .mod(big(modulus))
                                .longValue());
                if (modulus == 999_983) {
                    assertThat(binomials.binomial(n, n / 7)).isEqualTo(lucas.binomial(n, n / 7));
                }
            }
        }
    }

    @Test
    void factorialsAndTheirPrimes() {
        BigInteger modulus = big(Integer.MAX_VALUE);
        Factorials table = new Factorials(60, Integer.MAX_VALUE);
        for (int n = 0; n <= 60; n++) {
            BigInteger factorial = falling(n, n);
            assertThat(big(table.factorial(n))).isEqualTo(factorial.mod(modulus));
            assertThat(big(table.inverseFactorial(n))).isEqualTo(factorial.modInverse(modulus));
            for (int k = 0; k <= n + 1; k++) {
                assertThat(big(table.arrangements(n, k)))
                        .isEqualTo(falling(n, k).mod(modulus));
                assertThat(big(table.binomial(n, k)))
                        .isEqualTo(falling(n, k).divide(falling(k, k)).mod(modulus));
            }
            for (int prime : new int[] {2, 3, 7, 59}) {
                BigInteger power = big(prime).pow((int) Legendre.exponent(n, prime));
                assertThat(factorial.gcd(big(prime).pow(n))).isEqualTo(power);
            }
        }
        assertThat(Legendre.exponent(Long.MAX_VALUE, 2)).isEqualTo(Long.MAX_VALUE - 63);
    }

    @Test
    void refusals() {
        assertRefused(
                () -> new Factorials(7, 7),
                () -> new Factorials(5, 35),
                () -> new Factorials(5, 7).binomial(6, 1),
                () -> new Lucas(9),
                () -> new Lucas(7).binomial(-1, 0),
                () -> new Binomials(1_000_001),
                () -> new Binomials(4).binomial(-1, 0),
                () -> Legendre.exponent(10, 4));
    }
}
