import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** POJ 3641: is p a pseudoprime to base a? It must pass Fermat's test and yet be composite. */
final class Poj3641 extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		while (in.hasNext()) {
			int p = in.nextInt();
			int base = in.nextInt();
			if (p == 0) {
				break;
			}
			out.println(Fermat.passes(p, base) && !MillerRabin.isPrime32(p) ? "yes" : "no");
		}
	}

	public static void main(String[] args) {
		new Poj3641().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		Poj3641.main(args);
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
 * Modular products and powers that do not overflow.
 */
final class Modular {
	private static final long LARGEST_SAFE_FACTOR = 3037000499L;
	private static final long LARGEST_FOR_DOUBLES = 1L << 57;

	public static long multiplyByDoubling(long a, long b, long modulus) {
		requireResidues(a, b, modulus);
		long product = 0;
		for (; b > 0; b >>= 1) {
			if ((b & 1) == 1) {
				product = add(product, a, modulus);
			}
			a = add(a, a, modulus);
		}
		return product;
	}

	/** A double gets the quotient nearly right, and what is left over fits a long although both products wrap. */
	public static long multiplyByQuotient(long a, long b, long modulus) {
		Bounds.require("modulus", modulus, 1, LARGEST_FOR_DOUBLES);
		requireResidues(a, b, modulus);
		long rest = (a * b - ((long) ((double) a * b / modulus)) * modulus) % modulus;
		return rest < 0 ? rest + modulus : rest;
	}

	/** By the cheapest way that is exact for the modulus. For many products with one odd modulus, see Montgomery. */
	public static long multiply(long a, long b, long modulus) {
		if (modulus > LARGEST_SAFE_FACTOR) {
			return modulus <= LARGEST_FOR_DOUBLES
					? multiplyByQuotient(a, b, modulus)
					: multiplyByDoubling(a, b, modulus);
		}
		requireResidues(a, b, modulus);
		return a * b % modulus;
	}

	/** The base may be any long. */
	public static long power(long base, long exponent, long modulus) {
		Bounds.require("modulus", modulus, 1, Long.MAX_VALUE);
		Bounds.require("exponent", exponent, 0, Long.MAX_VALUE);
		boolean small = modulus <= LARGEST_SAFE_FACTOR;
		long square = base % modulus + (base % modulus < 0 ? modulus : 0);
		long result = 1 % modulus;
		for (; exponent > 0; exponent >>= 1) {
			// Multiplying by 1 costs less than a branch that cannot be predicted.
			long factor = 1 + ((square - 1) & -(exponent & 1));
			result = small ? result * factor % modulus : multiply(result, factor, modulus);
			square = small ? square * square % modulus : multiply(square, square, modulus);
		}
		return result;
	}

	private static long add(long a, long b, long modulus) {
		return a >= modulus - b ? a - (modulus - b) : a + b;
	}

	private static void requireResidues(long a, long b, long modulus) {
		Bounds.require("modulus", modulus, 1, Long.MAX_VALUE);
		Bounds.require("a", a, 0, modulus - 1);
		Bounds.require("b", b, 0, modulus - 1);
	}
}

/**
 * The Fermat test, the probe for a non-trivial square root of 1, and Carmichael numbers, which pass the first for
 * every base.
 */
final class Fermat {
	/** Whether base^n = base modulo n, as it is for every prime. Passing proves nothing: 561 always passes. */
	public static boolean passes(long n, long base) {
		Bounds.require("n", n, 2, Long.MAX_VALUE);
		Bounds.require("base", base, 0, Long.MAX_VALUE);
		return Modular.power(base, n, n) == base % n;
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
