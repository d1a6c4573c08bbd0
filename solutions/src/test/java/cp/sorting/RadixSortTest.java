package cp.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RadixSortTest {
    @Test
    void againstTheJdk() {
        Random random = new Random(7);
        for (int length : new int[] {0, 1, 90, 101, 3000}) {
            for (int shift = 0; shift < 64; shift += 3) {
                int dropped = shift;
                long[] longs = LongStream.concat(
                                random.longs(length).map(value -> value >> dropped),
                                LongStream.of(Long.MIN_VALUE, Long.MAX_VALUE, Integer.MIN_VALUE, Integer.MAX_VALUE))
                        .limit(2L * length)
                        .toArray();
                int[] ints = LongStream.of(longs).mapToInt(value -> (int) value).toArray();
                double[] doubles = LongStream.of(longs)
                        .mapToDouble(value -> value % 3 == 0 ? (double) value : Double.longBitsToDouble(value))
                        .toArray();
                Object[] expected = {
                    LongStream.of(longs).sorted().toArray(),
                    IntStream.of(ints).sorted().toArray(),
                    Arrays.stream(doubles).sorted().toArray()
                };
                RadixSort.sort(longs);
                RadixSort.sort(ints);
                RadixSort.sort(doubles);
                assertThat(new Object[] {longs, ints, doubles}).isEqualTo(expected);
            }
        }
    }
}
