import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Library Checker, Primality Test. */
final class LcPrimalityTest extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		for (int queries = in.nextInt(); queries > 0; queries--) {
			out.println(Primality.isPrime(in.nextLong()) ? "Yes" : "No");
		}
	}

	public static void main(String[] args) {
		new LcPrimalityTest().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		LcPrimalityTest.main(args);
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
 * The upper 64 bits of a signed product. A bundle for Java 8 or older gets a portable version of this class.
 */
final class HighMultiply {
	public static long of(long a, long b) {
		return Math.multiplyHigh(a, b);
	}
}

/**
 * Arithmetic modulo an odd number without division. A residue x is held as x * 2^64, anywhere in (-modulus, modulus),
 * which spares each product its final correction.
 */
final class Montgomery {
	public final long modulus;

	/** The form of 1, in [0, modulus). */
	public final long one;

	/** modulus * inverse = 1 modulo 2^64. */
	public final long inverse;

	public Montgomery(long modulus) {
		if (modulus < 3 || (modulus & 1) == 0) {
			throw new IllegalArgumentException("the modulus must be odd and in [3, 2^63), but is " + modulus);
		}
		this.modulus = modulus;
		// Newton's iteration doubles the correct bits, from 5.
		long guess = (3 * modulus) ^ 2;
		for (int bits = 5; bits < 64; bits *= 2) {
			guess *= 2 - modulus * guess;
		}
		inverse = guess;
		long half = Long.MAX_VALUE % modulus + 1;
		one = add(half, half);
	}

	/** For hot loops that keep the modulus and its inverse in local variables. */
	public static long multiply(long a, long b, long modulus, long inverse) {
		return HighMultiply.of(a, b) - HighMultiply.of(a * b * inverse, modulus);
	}

	public long multiply(long a, long b) {
		return multiply(a, b, modulus, inverse);
	}

	/** The same residue in [0, modulus), where forms can be compared. */
	public long normalize(long a) {
		return a + (modulus & (a >> 63));
	}

	public long add(long a, long b) {
		return normalize(normalize(a) - modulus + normalize(b));
	}
}

/**
 * Exact integer square and cube roots, rounded down.
 */
final class Roots {
	public static long sqrt(long n) {
		Bounds.require("n", n, 0, Long.MAX_VALUE);
		// Rounding n to a double can carry the root up to the next integer, but never below the true one.
		long root = (long) Math.sqrt((double) n);
		return root * root > n ? root - 1 : root;
	}
}

/**
 * A strong test to base 2 and an extra strong Lucas test; no composite below 2^64 passes both. They share one loop,
 * because the multiplier can work on their three independent products in little more than the time of one.
 */
final class BailliePsw {
	/** For odd n above 2^31. */
	static boolean isPrime(long n) {
		Montgomery field = new Montgomery(n);
		long two = field.add(field.one, field.one);
		long parameter = field.add(two, field.one);
		for (int p = 3; ; p++) {
			int symbol = jacobi(p * p - 4, n);
			if (symbol < 0) {
				return passesBoth(field, two, parameter);
			}
			// A square has no parameter at all.
			if (symbol == 0 || (p == 20 && Roots.sqrt(n) * Roots.sqrt(n) == n)) {
				return false;
			}
			parameter = field.add(parameter, field.one);
		}
	}

	private static boolean passesBoth(Montgomery field, long two, long parameter) {
		long n = field.modulus;
		long inverse = field.inverse;
		int powerTwos = Long.numberOfTrailingZeros(n - 1);
		int lucasTwos = Long.numberOfTrailingZeros(n + 1);
		long exponent = (n - 1) >>> powerTwos;
		long index = (n + 1) >>> lucasTwos;
		long swaps = index ^ (index >>> 1);
		long power = field.one;
		// V(k) and V(k + 1), the one with the even index first.
		long even = two;
		long odd = parameter;
		for (int bit = 63 - Long.numberOfLeadingZeros(exponent | index); bit >= 0; bit--) {
			long halved = even ^ ((even ^ odd) & -(swaps >>> bit & 1));
			odd = Montgomery.multiply(even, odd, n, inverse);
			even = Montgomery.multiply(halved, halved, n, inverse);
			power = Montgomery.multiply(power, power, n, inverse);
			odd += (n & (odd >> 63)) - parameter;
			even += (n & (even >> 63)) - two;
			power += n & (power >> 63);
			power += (power - n) & -(exponent >>> bit & 1);
		}
		return finishPower(field, field.normalize(power), powerTwos)
				&& finishLucas(field, field.normalize(odd), field.normalize(even), two, parameter, lucasTwos);
	}

	private static boolean finishPower(Montgomery field, long power, int twos) {
		boolean passed = power == field.one;
		for (int i = 0; i < twos && !passed; i++) {
			passed = power == field.modulus - field.one;
			power = field.normalize(field.multiply(power, power));
		}
		return passed;
	}

	private static boolean finishLucas(Montgomery field, long term, long next, long two, long parameter, int twos) {
		long n = field.modulus;
		boolean passed = (term == two && next == parameter) || (term == n - two && next == n - parameter);
		for (int i = 1; i < twos && !passed; i++) {
			passed = term == 0;
			term = field.add(field.multiply(term, term), -two);
		}
		return passed;
	}

	private static int jacobi(int top, long bottom) {
		int sign = 1;
		while (top != 0) {
			int twos = Integer.numberOfTrailingZeros(top);
			top >>= twos;
			boolean flippedByTwos = (twos & 1) == 1 && ((bottom & 7) == 3 || (bottom & 7) == 5);
			if (flippedByTwos != ((top & bottom & 3) == 3)) {
				sign = -sign;
			}
			int rest = (int) (bottom % top);
			bottom = top;
			top = rest;
		}
		return bottom == 1 ? sign : 0;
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
 * The fastest exact primality test here, and the next and previous prime.
 */
final class Primality {
	public static boolean isPrime(long n) {
		if (n <= Integer.MAX_VALUE) {
			return n >= 2 && MillerRabin.isPrime32((int) n);
		}
		int rest = (int) (n % (3 * 5 * 7 * 11 * 13 * 17 * 19 * 23));
		boolean divisible = (n & 1) == 0
				|| rest % 3 == 0
				|| rest % 5 == 0
				|| rest % 7 == 0
				|| rest % 11 == 0
				|| rest % 13 == 0
				|| rest % 17 == 0
				|| rest % 19 == 0
				|| rest % 23 == 0;
		return !divisible && BailliePsw.isPrime(n);
	}
}
