import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Library Checker, Sum of Totient Function. */
final class LcSumOfTotientFunction extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		out.println(TotientSum.upTo(in.nextLong(), 998244353));
	}

	public static void main(String[] args) {
		new LcSumOfTotientFunction().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		LcSumOfTotientFunction.main(args);
	}
}

/**
 * Reads numbers, words and lines through a byte buffer.
 */
final class FastReader {
	private static final int END = -1;

	private final InputStream in;
	private final byte[] buffer = new byte[1 << 16];
	private int position;
	private int limit;

	/**
	 * Reads that stream.
	 */
	public FastReader(InputStream in) {
		this.in = in;
	}

	/**
	 * Whether another token follows.
	 */
	public boolean hasNext() {
		int next = peek();
		while (next != END && next <= ' ') {
			position++;
			next = peek();
		}
		return next != END;
	}

	/**
	 * The next token as a long.
	 */
	public long nextLong() {
		// The usual case makes no calls: the number ends inside the buffer.
		byte[] bytes = buffer;
		int start = position + 1;
		if (start + 21 < limit && (bytes[position] & 0xFF) <= ' ') {
			start += bytes[start] == '\n' ? 1 : 0;
			int minus = bytes[start] == '-' ? 1 : 0;
			start += minus;
			long value = 0;
			int at = start;
			for (; (char) (bytes[at] - '0') < 10 && at < start + 19; at++) {
				value = value * 10 + bytes[at] - '0';
			}
			// 19 digits that overflow come out negative.
			if (at > start && value >= 0 && (bytes[at] & 0xFF) <= ' ') {
				position = at;
				return (value ^ -minus) + minus;
			}
		}
		return parseLong(next());
	}

	/**
	 * The next token.
	 */
	public String next() {
		requireToken();
		StringBuilder word = new StringBuilder();
		for (; peek() > ' '; position++) {
			word.append((char) peek());
		}
		return decode(word.toString());
	}

	/** The argument has one character for each byte. */
	@SuppressWarnings("StringCharset") // Java 5 names its encodings by strings.
	private static String decode(String bytes) {
		try {
			for (int i = 0; i < bytes.length(); i++) {
				if (bytes.charAt(i) >= 0x80) {
					String text = new String(bytes.getBytes("ISO-8859-1"), "UTF-8");
					return new String(text.getBytes("UTF-8"), "ISO-8859-1").equals(bytes) ? text : bytes;
				}
			}
			return bytes;
		} catch (IOException e) {
			throw new IllegalStateException(e);
		}
	}

	private static long parseLong(String token) {
		boolean negative = token.charAt(0) == '-';
		// Summed below zero, where Long.MIN_VALUE fits.
		long value = 0;
		for (int i = token.length() > 1 && (negative || token.charAt(0) == '+') ? 1 : 0; i < token.length(); i++) {
			int digit = token.charAt(i) - '0';
			if (digit < 0 || digit > 9 || value < (Long.MIN_VALUE + digit + (negative ? 0 : 1)) / 10) {
				throw mismatch(token, "a long");
			}
			value = value * 10 - digit;
		}
		return negative ? value : -value;
	}

	private static InputMismatchException mismatch(String token, String expected) {
		return new InputMismatchException("'" + token + "' is not " + expected);
	}

	private void requireToken() {
		if (!hasNext()) {
			throw new NoSuchElementException("no more input");
		}
	}

	private int peek() {
		if (position == limit) {
			try {
				limit = in.read(buffer);
				position = 0;
			} catch (IOException e) {
				throw new IllegalStateException(e);
			}
		}
		return limit < 0 ? END : buffer[position] & 0xFF;
	}
}

/**
 * Writes through a byte buffer, with the platform's line separator.
 */
final class FastWriter {
	private static final boolean CRLF = System.getProperty("line.separator").length() == 2;

	/** Numbers are printed eight digits at a time. */
	private static final long GROUP = 100000000;

	private final OutputStream out;
	private final byte[] buffer = new byte[1 << 16];
	private int size;
	private char highSurrogate;

	/**
	 * Writes to that stream.
	 */
	public FastWriter(OutputStream out) {
		this.out = out;
	}

	/**
	 * A whole number.
	 */
	public FastWriter print(long value) {
		if (value < 0) {
			print('-');
		}
		if (value >= GROUP || value <= -GROUP) {
			return print(Math.abs(value / GROUP)).printGroup(digitsOf(Math.abs(value % GROUP)), 0);
		}
		long digits = digitsOf(value < 0 ? -value : value);
		// The last digit stays even if it is 0.
		return printGroup(digits, Long.numberOfTrailingZeros(digits | (1L << 56)) >> 3);
	}

	/**
	 * One character.
	 */
	public FastWriter print(char letter) {
		reserve(4);
		if (letter < 0x80) {
			buffer[size++] = (byte) letter;
		} else if (Character.isHighSurrogate(letter)) {
			highSurrogate = letter;
		} else {
			int point = Character.isLowSurrogate(letter) ? Character.toCodePoint(highSurrogate, letter) : letter;
			// UTF-8: the first byte counts those that follow, and each of them carries six bits.
			int more = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
			buffer[size++] = (byte) ((0xFF80 >> more) | (point >> (6 * more)));
			while (more-- > 0) {
				buffer[size++] = (byte) (0x80 | ((point >> (6 * more)) & 0x3F));
			}
		}
		return this;
	}

	/**
	 * A line end.
	 */
	public FastWriter println() {
		reserve(2);
		if (CRLF) {
			buffer[size++] = '\r';
		}
		buffer[size++] = '\n';
		return this;
	}

	/**
	 * A whole number and a line end.
	 */
	public FastWriter println(long value) {
		return print(value).println();
	}

	/**
	 * Empties the buffer.
	 */
	public void flush() {
		try {
			out.write(buffer, 0, size);
			size = 0;
			out.flush();
		} catch (IOException e) {
			throw new IllegalStateException(e);
		}
	}

	/** A digit a byte, the first in the lowest. Each product divides all parts at once: by 10000, by 100, by 10. */
	private static long digitsOf(long group) {
		long high = (group * 109951163) >>> 40;
		long parts = high | ((group - high * 10000) << 32);
		high = ((parts * 5243) >>> 19) & 0x7F0000007FL;
		parts = high | ((parts - high * 100) << 16);
		high = ((parts * 103) >>> 10) & 0xF000F000F000FL;
		return high | ((parts - high * 10) << 8);
	}

	/** It writes eight bytes whatever is skipped, since a loop would cost more than the spare ones. */
	private FastWriter printGroup(long digits, int skipped) {
		reserve(8);
		long text = (digits | 0x3030303030303030L) >>> (8 * skipped);
		byte[] bytes = buffer;
		int at = size;
		bytes[at] = (byte) text;
		bytes[at + 1] = (byte) (text >> 8);
		bytes[at + 2] = (byte) (text >> 16);
		bytes[at + 3] = (byte) (text >> 24);
		bytes[at + 4] = (byte) (text >> 32);
		bytes[at + 5] = (byte) (text >> 40);
		bytes[at + 6] = (byte) (text >> 48);
		bytes[at + 7] = (byte) (text >> 56);
		size = at + 8 - skipped;
		return this;
	}

	private void reserve(int bytes) {
		if (size + bytes > buffer.length) {
			flush();
		}
	}
}

/**
 * The frame of a solution: fast standard input and output, flushed at the end.
 */
abstract class Solution {
	/**
	 * Answers the input.
	 */
	protected abstract void solve(FastReader in, FastWriter out);

	/**
	 * Solves and flushes.
	 */
	public final void run() {
		FastWriter out = new FastWriter(System.out);
		try {
			solve(new FastReader(System.in), out);
		} finally {
			out.flush();
		}
	}
}

/**
 * The check by which templates refuse an argument outside their range.
 */
final class Bounds {
	/**
	 * Throws unless the value lies from low to high.
	 */
	public static void require(String name, long value, long low, long high) {
		if (value < low || value > high) {
			throw new IllegalArgumentException(name + " must be in [" + low + ", " + high + "], but is " + value);
		}
	}
}

/**
 * Exact integer square and cube roots, rounded down.
 */
final class Roots {
	/**
	 * The greatest x with x^2 at most n. Math.sqrt alone is one too high for 10^18 - 1.
	 */
	public static long sqrt(long n) {
		Bounds.require("n", n, 0, Long.MAX_VALUE);
		// Rounding n to a double can carry the root up to the next integer, but never below the true one.
		long root = (long) Math.sqrt((double) n);
		return root * root > n ? root - 1 : root;
	}

	/**
	 * The greatest x with x^3 at most n.
	 */
	public static long cbrt(long n) {
		Bounds.require("n", n, 0, Long.MAX_VALUE);
		long root = 0;
		for (long bit = 1L << 20; bit > 0; bit >>= 1) {
			long guess = root + bit;
			if (guess * guess * guess <= n) {
				root = guess;
			}
		}
		return root;
	}
}

/**
 * Euler's linear sieve, which crosses each composite out once, by its least prime factor.
 */
final class LinearSieve {
	private final int[] least;
	private final int[] primes;

	/**
	 * Finds the least prime factor of each number up to n.
	 */
	public LinearSieve(int n) {
		Bounds.require("n", n, 0, 1000000000);
		least = new int[n + 1];
		// By Rosser and Schoenfeld there are fewer than 1.26 n / ln n primes.
		int[] found = new int[(int) (1.26 * n / Math.log(Math.max(2, n))) + 1];
		int count = 0;
		for (int i = 2; i <= n; i++) {
			if (least[i] == 0) {
				least[i] = i;
				found[count++] = i;
			}
			for (int j = 0; j < count && found[j] <= least[i] && (long) found[j] * i <= n; j++) {
				least[found[j] * i] = found[j];
			}
		}
		primes = new int[count];
		System.arraycopy(found, 0, primes, 0, count);
	}

	/**
	 * Element i is phi(i).
	 */
	public int[] totients() {
		int[] phi = new int[least.length];
		for (int i = 1; i < phi.length; i++) {
			int rest = i == 1 ? 1 : i / least[i];
			phi[i] = i == 1 ? 1 : phi[rest] * (least[rest] == least[i] ? least[i] : least[i] - 1);
		}
		return phi;
	}

	/**
	 * Element i is mu(i).
	 */
	public byte[] moebius() {
		byte[] mu = new byte[least.length];
		for (int i = 1; i < mu.length; i++) {
			int rest = i == 1 ? 1 : i / least[i];
			mu[i] = (byte) (i == 1 ? 1 : least[rest] == least[i] ? 0 : -mu[rest]);
		}
		return mu;
	}
}

/**
 * The count and the sum of the primes up to n by Lucy's method, the first phase of the min_25 sieve.
 */
final class Lucy {
	private static final long NO_MODULUS = 0;

	/** 1^degree + ... + n^degree, for degrees up to 3. The divisions are done first, as the modulus may be even. */
	static long sumOfPowers(long n, int degree, long modulus) {
		if (degree == 0) {
			return reduce(n, modulus);
		}
		long half = (n + 1) / 2;
		long odd = n | 1;
		long third = 1;
		if (degree == 2) {
			third = half % 3 != 0 && odd % 3 != 0 ? (2 * n + 1) / 3 : 2 * n + 1;
			half /= half % 3 == 0 ? 3 : 1;
			odd /= odd % 3 == 0 ? 3 : 1;
		}
		long product = reduce(reduce(half, modulus) * reduce(odd, modulus), modulus);
		return degree == 1 ? product : reduce(product * (degree == 2 ? reduce(third, modulus) : product), modulus);
	}

	static long reduce(long value, long modulus) {
		if (modulus == NO_MODULUS) {
			return value;
		}
		long rest = value % modulus;
		return rest + (modulus & (rest >> 63));
	}
}

/**
 * The sum of Euler's totient over 1 to n, by Du's sieve: the sums up to v / d, over the odd d, add up to the numbers
 * from v / 2 + 1 to v. A table gives the small sums, and Moebius inversion removes the large ones but that for n.
 */
final class TotientSum {
	private static final int LARGEST_TABLE = 4000000;

	/** How much the table is shorter than n^(2/3); this balance was measured. */
	private static final int TABLE_DIVISOR = 10;

	private final int[] totients;
	private final long[] sums;

	private TotientSum(int sieved) {
		totients = new LinearSieve(sieved).totients();
		sums = new long[sieved + 1];
		for (int i = 1; i <= sieved; i++) {
			sums[i] = sums[i - 1] + totients[i];
		}
	}

	/**
	 * The sum of phi over 1 to n, by the modulus. For the exact sum, see Mertens.
	 */
	public static long upTo(long n, int modulus) {
		Bounds.require("n", n, 0, 1000000000000L);
		Bounds.require("modulus", modulus, 1, Integer.MAX_VALUE);
		long cubeRoot = Roots.cbrt(n);
		int sieved = (int) Math.max(Roots.sqrt(n), Math.min(cubeRoot * cubeRoot / TABLE_DIVISOR, LARGEST_TABLE));
		TotientSum table = new TotientSum(sieved);
		byte[] mu = new LinearSieve((int) (n / (sieved + 1))).moebius();
		long sum = n <= sieved ? table.sums[(int) n] : 0;
		for (int k = 1; k < mu.length; k += 2) {
			if (mu[k] != 0) {
				long all = Lucy.sumOfPowers(n / k, 1, modulus) - Lucy.sumOfPowers(n / k / 2, 1, modulus);
				sum += mu[k] * ((all - table.smallSums(n / k)) % modulus);
			}
		}
		return Lucy.reduce(sum, modulus);
	}

	/** The sums up to v / d, over the odd d for which the table has them. The total fits a long. */
	private long smallSums(long v) {
		int first = (int) (v / sums.length) + 1;
		int last = (int) Math.max(first - 1, Roots.sqrt(2 * v));
		// Beyond "last" many d share a quotient, so each totient is taken as often as an odd d reaches it.
		int reached = (int) (v / (last + 1));
		return byDivisor((double) v, first | 1, last)
				+ byTotient((double) v, reached)
				- sums[reached] * ((last + 1) / 2);
	}

	/** Quotients below 2^53 come out exact in doubles, and sooner. */
	private long byDivisor(double v, int first, int last) {
		long total = 0;
		for (int d = first; d <= last; d += 2) {
			total += sums[(int) (v / d)];
		}
		return total;
	}

	private long byTotient(double v, int last) {
		long total = 0;
		for (int i = 1; i <= last; i++) {
			total += totients[i] * (((long) (v / i) + 1) >> 1);
		}
		return total;
	}
}
