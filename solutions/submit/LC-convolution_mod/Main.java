import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Library Checker, Convolution: the number-theoretic transform. */
final class LcConvolutionMod extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		int n = in.nextInt();
		int m = in.nextInt();
		out.println(Convolution.of(in.nextInts(n), in.nextInts(m)));
	}

	public static void main(String[] args) {
		new LcConvolutionMod().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		LcConvolutionMod.main(args);
	}
}

/**
 * Multiplies polynomials modulo 998244353 by the number-theoretic transform, and modulo any int by three such primes,
 * whose product exceeds every exact coefficient. Nothing is rounded, so no input can cause an error of precision.
 */
final class Convolution {
	private static final int FIRST = 998244353;

	/**
	 * Element k is the sum of a[i] * b[k - i] modulo 998244353; empty if either array is.
	 */
	public static int[] of(int[] a, int[] b) {
		return hasTerms(a, b, FIRST) ? new Ntt(FIRST, 3).convolve(a, b) : new int[0];
	}

	private static boolean hasTerms(int[] a, int[] b, int modulus) {
		Bounds.require("the length of the result", (long) a.length + b.length - 1, -1, 1 << 23);
		for (int[] values : new int[][] {a, b}) {
			for (int value : values) {
				Bounds.require("a coefficient", value, 0, modulus - 1);
			}
		}
		return a.length > 0 && b.length > 0;
	}
}

/**
 * The number-theoretic transform for one prime below 2^30. A block holds a polynomial modulo x^2h - w^2, and a
 * butterfly splits it into those modulo x^h - w and x^h + w, so a block needs one root and nothing is reordered. Roots
 * are held as w * 2^32, which lets Montgomery's reduction stand in for division.
 */
final class Ntt {
	private final int prime;
	private final int generator;

	/** prime * inverse = 1 modulo 2^32. */
	private final int inverse;

	Ntt(int prime, int generator) {
		this.prime = prime;
		this.generator = generator;
		inverse = (int) Montgomery.inverseOf(prime);
	}

	/** For arrays that are not empty, of numbers that are not negative. */
	int[] convolve(int[] a, int[] b) {
		int[] result = new int[a.length + b.length - 1];
		int size = 2 * Integer.highestOneBit(Math.max(1, result.length - 1));
		int[] roots = roots(size / 2);
		int[] left = transform(a, size, roots);
		int[] right = transform(b, size, roots);
		// Undoes the two reductions here, and the factor "size" that the way back brings.
		int scale = (int) (Modular.power(2, 64, prime) * Gcd.inverse(size, prime) % prime);
		for (int i = 0; i < size; i++) {
			left[i] = multiply(multiply(left[i], right[i]), scale);
		}
		for (int half = 1; half < size; half *= 2) {
			join(left, half, roots);
		}
		// The way back used the roots in place of their inverses, which negates each index.
		for (int i = 0; i < result.length; i++) {
			result[i] = left[-i & (size - 1)];
		}
		return result;
	}

	private int[] roots(int count) {
		int[] roots = new int[count];
		roots[0] = (int) ((1L << 32) % prime);
		for (int known = 1; known < count; known *= 2) {
			int step = (int) ((Modular.power(generator, (prime - 1) / (4 * known), prime) << 32) % prime);
			for (int i = 0; i < known; i++) {
				roots[known + i] = multiply(roots[i], step);
			}
		}
		return roots;
	}

	private int[] transform(int[] coefficients, int size, int[] roots) {
		int[] values = new int[size];
		for (int i = 0; i < coefficients.length; i++) {
			values[i] = coefficients[i] % prime;
		}
		for (int half = size / 2; half >= 1; half /= 2) {
			split(values, half, roots);
		}
		return values;
	}

	private void split(int[] values, int half, int[] roots) {
		for (int block = 0, start = 0; start < values.length; block++, start += 2 * half) {
			int root = roots[block];
			for (int i = start; i < start + half; i++) {
				int low = values[i];
				int high = multiply(values[i + half], root);
				values[i] = normalize(low + high - prime);
				values[i + half] = normalize(low - high);
			}
		}
	}

	private void join(int[] values, int half, int[] roots) {
		for (int block = 0, start = 0; start < values.length; block++, start += 2 * half) {
			int root = roots[block];
			for (int i = start; i < start + half; i++) {
				int difference = values[i] - values[i + half];
				values[i] = normalize(values[i] + values[i + half] - prime);
				values[i + half] = multiply(difference, root);
			}
		}
	}

	/** a * b / 2^32. */
	private int multiply(int a, int b) {
		long product = (long) a * b;
		int quotient = (int) product * inverse;
		return normalize((int) ((product - (long) quotient * prime) >> 32));
	}

	private int normalize(int value) {
		return value + (prime & (value >> 31));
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
	 * That many ints.
	 */
	public int[] nextInts(int count) {
		int[] values = new int[count];
		for (int i = 0; i < count; i++) {
			values[i] = nextInt();
		}
		return values;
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
	 * A text.
	 */
	public FastWriter print(String text) {
		for (int i = 0; i < text.length(); i++) {
			print(text.charAt(i));
		}
		return this;
	}

	/**
	 * With the digits that tell the double from its neighbours, and never with an exponent, which some checkers refuse.
	 */
	public FastWriter print(double value) {
		String text = Double.toString(value);
		return print(
				text.indexOf('E') < 0
						? text
						: new BigDecimal(text).stripTrailingZeros().toPlainString());
	}

	/**
	 * Any object. An array or a collection gives its elements with spaces between them, a char[] its text, and an array
	 * of arrays a line for each row.
	 */
	@SuppressWarnings("PatternMatchingInstanceof") // Java 5 has no patterns.
	public FastWriter printObject(Object value) {
		if (value instanceof int[]) {
			int[] values = (int[]) value;
			for (int i = 0; i < values.length; i++) {
				separate(i).print(values[i]);
			}
		} else if (value instanceof long[]) {
			long[] values = (long[]) value;
			for (int i = 0; i < values.length; i++) {
				separate(i).print(values[i]);
			}
		} else if (value instanceof double[]) {
			double[] values = (double[]) value;
			for (int i = 0; i < values.length; i++) {
				separate(i).print(values[i]);
			}
		} else if (value instanceof Object[] || value instanceof Collection) {
			printElements(value instanceof Collection ? ((Collection<?>) value).toArray() : (Object[]) value);
		} else if (value instanceof Double || value instanceof Float) {
			print(Double.parseDouble(value.toString()));
		} else {
			print(textOf(value));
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
	 * A line of objects, each as printObject writes it, with spaces between them.
	 */
	public FastWriter println(Object first, Object... others) {
		printObject(first);
		for (Object other : others) {
			print(' ').printObject(other);
		}
		return println();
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

	private FastWriter separate(int index) {
		return index > 0 ? print(' ') : this;
	}

	private void printElements(Object[] values) {
		for (int i = 0; i < values.length; i++) {
			boolean isRow = values[i] instanceof Collection || (values[i] != null && isArray(values[i]));
			(i > 0 && isRow ? println() : separate(i)).printObject(values[i]);
		}
	}

	@SuppressWarnings("PatternMatchingInstanceof") // Java 5 has no patterns.
	private static String textOf(Object value) {
		if (value instanceof char[]) {
			return new String((char[]) value);
		}
		if (value != null && isArray(value)) {
			return Arrays.deepToString(new Object[] {value}).replaceAll("[\\[\\],]", "");
		}
		return value instanceof BigDecimal ? ((BigDecimal) value).toPlainString() : String.valueOf(value);
	}

	private static boolean isArray(Object value) {
		return value.getClass().isArray();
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
 * The greatest common divisor, by Euclid's method and by the binary one, and the modular inverse.
 */
final class Gcd {
	/**
	 * The x in [1, modulus) with a * x = 1, or 0 where a shares a factor with the modulus.
	 */
	public static long inverse(long a, long modulus) {
		Bounds.require("modulus", modulus, 2, Long.MAX_VALUE);
		Bounds.require("a", a, 0, modulus - 1);
		long divisor = modulus;
		long previous = 0;
		for (long factor = 1; a != 0; ) {
			long quotient = divisor / a;
			long remainder = divisor - quotient * a;
			long nextFactor = previous - quotient * factor;
			divisor = a;
			a = remainder;
			previous = factor;
			factor = nextFactor;
		}
		return divisor != 1 ? 0 : previous < 0 ? previous + modulus : previous;
	}
}

/**
 * Modular products and powers that do not overflow.
 */
final class Modular {
	private static final long LARGEST_SAFE_FACTOR = 3037000499L;
	private static final long LARGEST_FOR_DOUBLES = 1L << 57;

	/**
	 * a * b, by doubling and adding, so that nothing overflows.
	 */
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

	/**
	 * A double gets the quotient nearly right, and what is left over fits a long although both products wrap.
	 */
	public static long multiplyByQuotient(long a, long b, long modulus) {
		Bounds.require("modulus", modulus, 1, LARGEST_FOR_DOUBLES);
		requireResidues(a, b, modulus);
		long rest = (a * b - ((long) ((double) a * b / modulus)) * modulus) % modulus;
		return rest < 0 ? rest + modulus : rest;
	}

	/**
	 * a * b, by the cheapest way that is exact for the modulus. For many products with one odd modulus, see Montgomery.
	 */
	public static long multiply(long a, long b, long modulus) {
		if (modulus > LARGEST_SAFE_FACTOR) {
			return modulus <= LARGEST_FOR_DOUBLES
					? multiplyByQuotient(a, b, modulus)
					: multiplyByDoubling(a, b, modulus);
		}
		requireResidues(a, b, modulus);
		return a * b % modulus;
	}

	/**
	 * base^exponent, from 0 to modulus - 1; 0^0 is 1.
	 */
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
 * Arithmetic modulo an odd number without division. A residue x is held as x * 2^64, anywhere in (-modulus, modulus),
 * which spares each product its final correction.
 */
final class Montgomery {
	/**
	 * The inverse of an odd number modulo 2^64.
	 */
	public static long inverseOf(long odd) {
		// The guess is right in 5 bits, and each step doubles that.
		long guess = (3 * odd) ^ 2;
		long error = 1 - odd * guess;
		guess *= 1 + error;
		error *= error;
		guess *= 1 + error;
		error *= error;
		return guess * (1 + error) * (1 + error * error);
	}
}
