package primejudge.sanitize;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.bundle.source.CompileException;

/** Code that wraps or rounds on purpose gets no finding. */
class IdiomsTest {
    @TempDir
    Path folder;

    @Test
    void hashesAndGenerators() throws CompileException {
        requireQuiet("""
                return new Object() { public int hashCode() { return i * j + i; } }.hashCode();
                int h = 0; for (char c : "a long enough text".toCharArray()) h = h * 31 + c; return h % 100;
                long[] h = new long[40], p = new long[40]; p[0] = 1; for (int k = 1; k < 40; k++) { h[k] = h[k - 1] * 131 + k; p[k] = p[k - 1] * 131; } return h[39] - h[20] * p[19];
                long base = new Random(1).nextLong(), h = 0; for (int k = 0; k < 9; k++) h = h * base + k; return h;
                long x = big; x ^= x << 13; x ^= x >>> 7; x ^= x << 17; return (int) x;
                long z = big + 0x9e3779b97f4a7c15L + big; z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L; return z ^ (z >>> 31);
                long s = big; s = s * 6364136223846793005L + 1442695040888963407L; return (int) (s >>> 33) % 10;
                int s = i; s = (s * 1103515245 + 12345) & 0x7fffffff; return s % 10;
                long a = (1L << 61) - 2, au = a >> 31, ad = a & 0x7fffffff, mid = 2 * au * ad, x = au * au * 2 + (mid >> 30) + ((mid & 0x3fffffff) << 31) + ad * ad; return (x >>> 61) + (x & (1L << 61) - 1);
                """);
    }

    @Test
    void reductionsAndGuards() throws CompileException {
        requireQuiet("""
                long x = big, m = 998244353, t = (x + (x * 998244351L & 0xffffffffL) * m) >>> 32; return t;
                long n = big, inverse = n; for (int k = 0; k < 5; k++) inverse *= 2 - n * inverse; return inverse;
                long a = big - 5, q = Math.multiplyHigh(a, a); return a * a - q * big;
                long a = big - 5, b = big - 7; return a * b - (long) ((double) a * b / big) * big;
                long product = big * i; return product / i == big;
                return (int) big == big;
                return (long) Math.pow(2, 70) > big;
                return (double) big * i > 1e18;
                return (2000000000 + i * 2000) >>> 1;
                long n = 0; int sign = 1; for (char c : "-9223372036854775808".toCharArray()) if (c == '-') sign = -1; else n = n * 10 + c - '0'; return n * sign;
                int n = 0; for (char c : "2147483647".toCharArray()) n = n * 10 + c - '0'; return n;
                """);
    }

    @Test
    void bitsAndRealNumbers() throws CompileException {
        requireQuiet("""
                long[] bits = new long[2000]; bits[i >> 6] |= 1L << i; return bits[i / 64] >>> i & 1;
                int n = 31; return (1 << n) + " " + ((1 << n) - 1) + " " + (1L << (n + 32));
                long packed = (long) j << 32 | i; return (int) (packed >>> 32) + (int) packed;
                int n = 7; return big << n | big >>> -n;
                int read = 200; return (byte) read + " " + (char) i + (byte) (i >> 8);
                return big / 3.0 + Math.log(big) + Math.sqrt(big);
                long n = 999999999999999999L, r = (long) Math.sqrt(n); while (r * r > n) r--; return r;
                return (long) Math.pow(10, 18) + (int) (i / 0.0);
                String a = new String("a"), b = "a"; return a == b || a.equals(b);
                Integer a = 5, b = 5; return a == b;
                return i * j; /* judge: ignore */
                """);
    }

    private void requireQuiet(String blocks) throws CompileException {
        assertThat(Snippets.ofBlocks(folder, blocks.lines().toList()).problems())
                .isEmpty();
    }
}
