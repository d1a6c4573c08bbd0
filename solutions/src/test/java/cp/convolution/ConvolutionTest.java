package cp.convolution;

import static cp.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConvolutionTest {
    @Test
    void againstTheDoubleLoop() {
        Random random = new Random(6);
        for (int modulus : new int[] {1, 2, 998_244_353, 1_000_000_007, 1 << 30, Integer.MAX_VALUE}) {
            for (int round = 0; round < 200; round++) {
                int[] a = random.ints(round < 100 ? round % 10 : random.nextInt(150), 0, modulus)
                        .toArray();
                int[] b = random.ints(round < 100 ? round / 10 : random.nextInt(150), 0, modulus)
                        .toArray();
                int[] expected = new int[a.length * b.length == 0 ? 0 : a.length + b.length - 1];
                for (int i = 0; i < a.length; i++) {
                    for (int j = 0; j < b.length; j++) {
                        expected[i + j] = (int) ((expected[i + j] + (long) a[i] * b[j]) % modulus);
                    }
                }
                assertThat(Convolution.of(a, b, modulus)).isEqualTo(expected);
                if (modulus == 998_244_353) {
                    assertThat(Convolution.of(a, b)).isEqualTo(expected);
                }
            }
        }
    }

    /** Every product is (-1)(-1), so a coefficient is its number of terms. */
    @Test
    void theLongestResultWithTheLargestCoefficients() {
        int[] values = new int[1 << 22];
        Arrays.fill(values, Integer.MAX_VALUE - 1);
        int[] result = Convolution.of(values, values, Integer.MAX_VALUE);
        assertThat(result).hasSize((1 << 23) - 1);
        assertThat(IntStream.range(0, result.length)
                        .filter(i -> result[i] != Math.min(i + 1, result.length - i))
                        .findFirst())
                .isEmpty();
    }

    @Test
    void refusals() {
        assertRefused(
                () -> Convolution.of(new int[] {-1}, new int[1]),
                () -> Convolution.of(new int[1], new int[] {5}, 5),
                () -> Convolution.of(new int[0], new int[0], 0),
                () -> Convolution.of(new int[1 << 23], new int[2]));
    }
}
