package primejudge.sanitize;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.bundle.source.CompileException;

/** Each kind of fault is reported in its line, and the program still computes the same. */
class FaultsTest {
    @TempDir
    Path folder;

    @Test
    void overflow() throws CompileException {
        requireFound("""
                return i * j;  =>  100000 * 99999 overflows int
                int a = 2000000000; a += i * 2000; return a;  =>  2000000000 + 200000000 overflows int
                int a = Integer.MAX_VALUE; a++; return a;  =>  2147483647 + 1 overflows int
                int a = Integer.MIN_VALUE; return a - i;  =>  -2147483648 - 100000 overflows int
                int a = Integer.MIN_VALUE; return -a;  =>  -(-2147483648) overflows int
                int a = Integer.MIN_VALUE; return Math.abs(a);  =>  Math.abs(-2147483648) overflows int
                int a = Integer.MIN_VALUE; return a / (j - i);  =>  -2147483648 / -1 overflows int
                return big * 2;  =>  4611686018427387905 * 2 overflows long
                int n = 0; for (char c : "9876543210".toCharArray()) n = n * 10 + c - '0'; return n;  =>  987654321 * 10 overflows int
                int x = i; x = x * j % 998244353; return x;  =>  100000 * 99999 overflows int
                int h = 900000000; h = (h * 31 + i) % 1000000007; return h;  =>  900000000 * 31 overflows int
                return (i * j) >> 1;  =>  100000 * 99999 overflows int
                return IntStream.of(2000000000, 2000000000).sum();  =>  the sum 4000000000 overflows int
                return LongStream.of(big, big).sum();  =>  4611686018427387905 + 4611686018427387905 overflows long
                Map<Integer, Integer> m = new HashMap<>(Map.of(1, 2147483647)); return m.merge(1, 2, Integer::sum);  =>  2147483647 + 2 overflows int
                return Stream.of(big, big).reduce(0L, Long::sum);  =>  4611686018427387905 + 4611686018427387905 overflows long
                """);
    }

    @Test
    void shiftsCastsAndIdentity() throws CompileException {
        requireFound("""
                return i << 20;  =>  100000 << 20 overflows int
                int n = 40; return big & (1 << n);  =>  1 << 40 shifts beyond the 32 bits of int
                int n = 31; long a = 1 << n; return a;  =>  1 << 31 overflows int
                int n = 33; return (i >> n) & 1;  =>  100000 >> 33 shifts beyond the 32 bits of int
                int n = 64; return 1L << n;  =>  1 << 64 shifts beyond the 64 bits of long
                return (int) big % 7;  =>  4611686018427387905 does not fit in int
                return (int) Math.pow(10, 18);  =>  1.0E18 does not fit in int
                return (short) i;  =>  100000 does not fit in short
                return (byte) i;  =>  100000 does not fit in byte
                return BigInteger.TEN.pow(19).longValue();  =>  10000000000000000000 does not fit in long
                return (long) Math.pow(3, 39);  =>  Math.pow(3, 39) is 4052555153018976256, not 4052555153018976267
                long n = 999999999999999999L; return (long) Math.sqrt(n);  =>  Math.sqrt(999999999999999999) is rounded to exactly 1000000000
                return (long) Math.ceil(big / 3.0);  =>  4611686018427387905 loses digits as a double
                long n = 1000000000000000001L; return n > 1e18;  =>  1000000000000000001 loses digits as a double
                return Math.round(big);  =>  4611686018427387905 loses digits as a float
                Integer a = i, b = i; return a == b;  =>  two Integers are both 100000 but are different objects
                return new String("a\\tb") != "a\\tb";  =>  two Strings are both "a?b" but are different objects
                """);
    }

    private void requireFound(String table) throws CompileException {
        List<String[]> rows = table.lines().map(row -> row.split("  =>  ", 2)).toList();
        Map<Integer, String> expected = new HashMap<>();
        rows.forEach(row -> expected.put(expected.size(), row[1]));
        assertThat(Snippets.ofBlocks(folder, rows.stream().map(row -> row[0]).toList())
                        .problems())
                .containsExactlyInAnyOrderEntriesOf(expected);
    }
}
