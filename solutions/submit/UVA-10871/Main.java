import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** UVa 10871: the shortest run of two or more values with a prime sum. */
final class Uva10871 extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		for (int rows = in.nextInt(); rows > 0; rows--) {
			int[] sums = new int[in.nextInt() + 1];
			for (int i = 1; i < sums.length; i++) {
				sums[i] = sums[i - 1] + in.nextInt();
			}
			int[] run = PrimeRuns.shortest(sums);
			if (run.length == 0) {
				out.println("This sequence is anti-primed.");
				continue;
			}
			out.print("Shortest primed subsequence is length ")
					.print(run[1] - run[0])
					.print(':');
			for (int i = run[0]; i < run[1]; i++) {
				out.print(' ').print(sums[i + 1] - sums[i]);
			}
			out.println();
		}
	}

	public static void main(String[] args) {
		new Uva10871().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		Uva10871.main(args);
	}
}

/**
 * Reads numbers, words and lines through a byte buffer. It waits for no more than the next token needs, so it serves
 * interactive problems too.
 */
final class FastReader {
	private static final int END = -1;

	private final InputStream in;
	private final byte[] buffer = new byte[1 << 16];
	private int position;
	private int limit;

	public FastReader(InputStream in) {
		this.in = in;
	}

	/** Whether another token follows. */
	public boolean hasNext() {
		int next = peek();
		while (next != END && next <= ' ') {
			position++;
			next = peek();
		}
		return next != END;
	}

	public int nextInt() {
		long value = nextLong();
		if (value != (int) value) {
			throw new InputMismatchException(value + " does not fit an int");
		}
		return (int) value;
	}

	public long nextLong() {
		// The usual case makes no calls: one separator, then a short number that ends inside the buffer.
		byte[] bytes = buffer;
		int start = position + 1;
		int stop = start + 18;
		if (stop < limit && (bytes[position] & 0xFF) <= ' ') {
			long value = 0;
			int at = start;
			for (; (char) (bytes[at] - '0') < 10 && at < stop; at++) {
				value = value * 10 + bytes[at] - '0';
			}
			if (at > start && (bytes[at] & 0xFF) <= ' ') {
				position = at;
				return value;
			}
		}
		return parseLong();
	}

	private long parseLong() {
		requireToken();
		boolean negative = peek() == '-';
		if (negative || peek() == '+') {
			position++;
		}
		// Summed below zero, where Long.MIN_VALUE fits.
		long value = 0;
		do {
			int digit = peek() - '0';
			if (digit < 0 || digit > 9 || value < (Long.MIN_VALUE + digit + (negative ? 0 : 1)) / 10) {
				throw new InputMismatchException("not a whole number that fits a long");
			}
			value = value * 10 - digit;
			position++;
		} while (peek() > ' ');
		return negative ? value : -value;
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
 * Writes through a byte buffer, with the platform's line separator. Call flush() at the end, and after each question
 * of an interactive problem.
 */
final class FastWriter {
	private static final boolean CRLF = System.getProperty("line.separator").length() == 2;

	private final OutputStream out;
	private final byte[] buffer = new byte[1 << 16];
	private int size;
	private char highSurrogate;

	public FastWriter(OutputStream out) {
		this.out = out;
	}

	public FastWriter print(long value) {
		if (value < 0 || value > Integer.MAX_VALUE) {
			return print(Long.toString(value));
		}
		reserve(10);
		int length = 1;
		for (long power = 10; power <= value; power *= 10) {
			length++;
		}
		byte[] bytes = buffer;
		int start = size;
		size += length;
		for (int at = size - 1; at >= start; at--) {
			// Division by 10, which the JVM's first compiler would not turn into a product.
			long tenth = (value * 0xCCCCCCCDL) >>> 35;
			bytes[at] = (byte) ('0' + value - tenth * 10);
			value = tenth;
		}
		return this;
	}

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

	public FastWriter print(String text) {
		for (int i = 0; i < text.length(); i++) {
			print(text.charAt(i));
		}
		return this;
	}

	public FastWriter println() {
		reserve(2);
		if (CRLF) {
			buffer[size++] = '\r';
		}
		buffer[size++] = '\n';
		return this;
	}

	public FastWriter println(String text) {
		return print(text).println();
	}

	public void flush() {
		try {
			out.write(buffer, 0, size);
			size = 0;
			out.flush();
		} catch (IOException e) {
			throw new IllegalStateException(e);
		}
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
	protected abstract void solve(FastReader in, FastWriter out);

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
	public static void require(String name, long value, long low, long high) {
		if (value < low || value > high) {
			throw new IllegalArgumentException(name + " must be in [" + low + ", " + high + "], but is " + value);
		}
	}
}

/**
 * The greatest common divisor, by Euclid's method and by the binary one, and the modular inverse.
 */
final class Gcd {
	/** Shifts and subtractions in place of divisions. */
	public static long binary(long a, long b) {
		Bounds.require("a and b", Math.min(a, b), 0, Long.MAX_VALUE);
		if (a == 0 || b == 0) {
			return a | b;
		}
		int twos = Long.numberOfTrailingZeros(a | b);
		a >>= Long.numberOfTrailingZeros(a);
		while (b != 0) {
			long difference = (b >> Long.numberOfTrailingZeros(b)) - a;
			long negative = difference >> 63;
			a += difference & negative;
			b = (difference ^ negative) - negative;
		}
		return a << twos;
	}
}

/**
 * The Miller-Rabin test: with random bases, with the fixed bases that are exact for 32 and for 64 bits, and on
 * BigInteger.
 */
final class MillerRabin {
	/** Exact, by the bases 2, 7 and 61. */
	public static boolean isPrime32(int n) {
		if (n < 64) {
			// Bit p is set for each prime p.
			return n >= 2 && (0x28208A20A08A28ACL >> n & 1) == 1;
		}
		if ((n & 1) == 0 || n % 3 == 0 || n % 5 == 0 || n % 7 == 0 || n % 11 == 0 || n % 13 == 0) {
			return false;
		}
		return passes32(n, 2) && passes32(n, 7) && passes32(n, 61);
	}

	/** Products of two ints fit a long, so Montgomery's reduction needs no high multiplication here. */
	private static boolean passes32(int n, int base) {
		int inverse = (3 * n) ^ 2;
		for (int bits = 5; bits < 32; bits *= 2) {
			inverse *= 2 - n * inverse;
		}
		long one = (1L << 32) % n;
		long square = one * base % n;
		long power = one;
		int twos = Integer.numberOfTrailingZeros(n - 1);
		for (int exponent = n >> twos; exponent > 0; exponent >>= 1) {
			power = reduce32(power * (one + ((square - one) & -(exponent & 1))), n, inverse);
			square = reduce32(square * square, n, inverse);
		}
		boolean passed = power == one || power == one - n;
		for (int i = 0; i < twos && !passed; i++) {
			passed = power == -one || power == n - one;
			power = reduce32(power * power, n, inverse);
		}
		return passed;
	}

	private static long reduce32(long product, long n, int inverse) {
		int quotient = (int) product * inverse;
		return (product - quotient * n) >> 32;
	}
}

/**
 * The shortest run of two or more values whose sum is prime, the earliest on a tie.
 */
final class PrimeRuns {
	private static final int[] SMALL_PRIMES = {2, 3, 5, 7, 11, 13};

	private final int[] sums;

	/** A block is a stretch of values with a common factor. For each value: that factor, and where its block ends. */
	private final int[] factors;

	private final int[] blockEnds;

	/** For each prefix sum, the next that differs. */
	private final int[] nextChange;

	/** For each small prime and residue, a bit set of the prefix sums that have it. */
	private final long[][][] byResidue;

	private PrimeRuns(int[] sums) {
		this.sums = sums;
		factors = new int[sums.length];
		blockEnds = new int[sums.length];
		nextChange = new int[sums.length];
		byResidue = new long[SMALL_PRIMES.length][13][sums.length / 64 + 1];
		nextChange[sums.length - 1] = sums.length;
		for (int i = sums.length - 1; i > 0; i--) {
			index(i);
		}
	}

	/** Takes prefix sums, and returns the two indices between which the run lies; empty if there is none. */
	public static int[] shortest(int[] sums) {
		Bounds.require("the number of prefix sums", sums.length, 1, 1 << 27);
		PrimeRuns runs = new PrimeRuns(sums);
		int[] best = {0, sums.length};
		// Short runs first: one found early spares every start its long search.
		for (long longest = 16; best[1] == sums.length && longest / 32 < sums.length; longest *= 32) {
			for (int from = 0; from + 2 < sums.length; from++) {
				runs.improve(best, from, (int) Math.min(longest, sums.length));
			}
		}
		return best[1] == sums.length ? new int[0] : best;
	}

	private void index(int i) {
		Bounds.require("each prefix sum", sums[i - 1], 0, sums[i]);
		int value = sums[i] - sums[i - 1];
		int common = gcd(value, factors[i]);
		boolean joins = common != 1 && i < sums.length - 1;
		factors[i - 1] = joins ? common : value;
		blockEnds[i - 1] = joins ? blockEnds[i] : i;
		nextChange[i - 1] = value == 0 ? nextChange[i] : i;
		for (int k = 0; k < SMALL_PRIMES.length; k++) {
			byResidue[k][sums[i] % SMALL_PRIMES[k]][i >> 6] |= 1L << i;
		}
	}

	private void improve(int[] best, int from, int longest) {
		int last = Math.min(sums.length - 1, from + Math.min(longest, best[1] - best[0] - 1));
		for (int to = from + 2; to <= last; ) {
			int sum = sums[to] - sums[from];
			int common = gcd(sum, factors[to - 1]);
			if ((common == 1 || common == sum) && MillerRabin.isPrime32(sum)) {
				best[0] = from;
				best[1] = to;
				return;
			}
			// What divides the sum and the whole block divides every sum that ends in the block.
			to = common == 1 || sum == 0 ? nextChange[to] : blockEnds[to - 1] + 1;
			if (sum >= 13 && to <= last) {
				to = nextCoprime(from, to, last);
			}
		}
	}

	/** The first end from {@code to} on whose sum has no small factor; past {@code last} if there is none. */
	private int nextCoprime(int from, int to, int last) {
		int start = sums[from];
		for (int word = to >> 6; word <= last >> 6; word++) {
			long open = ~(byResidue[0][start % 2][word]
					| byResidue[1][start % 3][word]
					| byResidue[2][start % 5][word]
					| byResidue[3][start % 7][word]
					| byResidue[4][start % 11][word]
					| byResidue[5][start % 13][word]);
			open &= word == to >> 6 ? -1L << to : -1L;
			if (open != 0) {
				return 64 * word + Long.numberOfTrailingZeros(open);
			}
		}
		return last + 1;
	}

	/** One remainder first, since the common factor mostly divides the value. */
	private static int gcd(int value, int factor) {
		return factor == 0 ? value : (int) Gcd.binary(value % factor, factor);
	}
}
