import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Luogu P4213: the sums of phi and of mu, by Du's sieve with one table for all cases. */
final class P4213 extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		Mertens sums = new Mertens(Integer.MAX_VALUE);
		for (int cases = in.nextInt(); cases > 0; cases--) {
			long n = in.nextLong();
			out.print(sums.totientSum(n)).print(' ').println(sums.moebiusSum(n));
		}
	}

	public static void main(String[] args) {
		new P4213().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		P4213.main(args);
	}
}

/**
 * Exact sums of the Moebius function and of Euler's totient, by Du's sieve. With M the sum of mu, the values M(n / d)
 * over all d add up to 1; a table gives the small ones, and the large ones follow from each other.
 */
final class Mertens {
	private static final int LARGEST_TABLE = 20000000;

	final byte[] mu;
	final int[] sums;
	private final long limit;

	/**
	 * Sieves the table that serves every n up to the limit.
	 */
	public Mertens(long limit) {
		this(limit, (int) Math.min(LARGEST_TABLE, Math.pow(Math.max(0.0, (double) limit), 2.0 / 3) / 2) + 9);
	}

	/** The table must reach the square root of the limit. */
	Mertens(long limit, int sieved) {
		Bounds.require("limit", limit, 0, 1000000000000L);
		this.limit = limit;
		mu = new LinearSieve(sieved).moebius();
		sums = new int[sieved + 1];
		for (int i = 1; i <= sieved; i++) {
			sums[i] = sums[i - 1] + mu[i];
		}
	}

	/**
	 * The sum of mu over 1 to n.
	 */
	public long moebiusSum(long n) {
		long[] large = atLargeQuotients(n);
		return n < sums.length ? sums[(int) n] : large[1];
	}

	/**
	 * The sum of phi over 1 to n.
	 */
	public long totientSum(long n) {
		Bounds.require("n", n, 0, 5000000000L);
		return wrappedTotientSum(n);
	}

	/** Modulo 2^64. Since phi is mu convolved with the identity, the sum is that of d M(n / d). */
	private long wrappedTotientSum(long n) {
		long[] large = atLargeQuotients(n);
		long total = 0;
		for (QuotientBlocks block = new QuotientBlocks(n); block.next(); ) {
			long count = block.last() - block.first() + 1;
			long ends = block.last() + block.first();
			long sum = block.quotient() < sums.length ? sums[(int) block.quotient()] : large[(int) block.first()];
			total += sum * (count % 2 == 0 ? count / 2 * ends : ends / 2 * count);
		}
		return total;
	}

	/** Element k is M(n / k), for the quotients beyond the table. */
	private long[] atLargeQuotients(long n) {
		Bounds.require("n", n, 0, limit);
		long[] large = new long[(int) (n / sums.length) + 1];
		for (int k = large.length - 1; k >= 1; k--) {
			large[k] = 1 - tabledTerms(n / k);
			for (int multiple = 2 * k; multiple < large.length; multiple += k) {
				large[k] -= large[multiple];
			}
		}
		return large;
	}

	/** The sum of M(x / d) over those d from 2 for which the table has it. Quotients in doubles are exact here. */
	long tabledTerms(long x) {
		int root = (int) Roots.sqrt(x);
		long total = 0;
		for (int d = (int) Math.max(2, x / sums.length + 1); d <= root; d++) {
			total += sums[(int) ((double) x / d)];
		}
		// Beyond the root, mu(m) is counted once for each d up to x / m.
		for (int m = (int) (x / (root + 1)); m >= 1; m--) {
			total += mu[m] * ((long) ((double) x / m) - root);
		}
		return total;
	}
}

/**
 * Walks the divisors from 1 to n in blocks that share the quotient n / d, of which there are at most 2 sqrt n.
 */
final class QuotientBlocks {
	private final long n;
	private long first;
	private long last;
	private long quotient;

	/**
	 * A walk that stands before the first block.
	 */
	public QuotientBlocks(long n) {
		Bounds.require("n", n, 0, Long.MAX_VALUE);
		this.n = n;
	}

	/**
	 * Moves to the next block, whose quotient is smaller; false if there is none.
	 */
	public boolean next() {
		if (last == n) {
			return false;
		}
		first = last + 1;
		quotient = n / first;
		last = n / quotient;
		return true;
	}

	/**
	 * The least d of this block.
	 */
	public long first() {
		return first;
	}

	/**
	 * The greatest d of this block.
	 */
	public long last() {
		return last;
	}

	/**
	 * The value of n / d in this block.
	 */
	public long quotient() {
		return quotient;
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
	 * The next token as an int.
	 */
	public int nextInt() {
		long value = nextLong();
		if (value != (int) value) {
			throw mismatch("" + value, "an int");
		}
		return (int) value;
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
