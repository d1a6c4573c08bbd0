import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Library Checker, Sum of Multiplicative Function, with f(p^e) = ae + bp. On primes that is a polynomial: min_25. */
final class LcSumOfMultiplicativeFunction extends Solution {
	private record Linear(long a, long b) implements Min25.Multiplicative {
		@Override
		public long[] onPrimes() {
			return new long[] {a, b};
		}

		@Override
		public long onPrimePower(long prime, int exponent) {
			return a * exponent + b * prime;
		}
	}

	@Override
	protected void solve(FastReader in, FastWriter out) {
		for (int cases = in.nextInt(); cases > 0; cases--) {
			out.println(Min25.sum(in.nextLong(), 469762049, new Linear(in.nextLong(), in.nextLong())));
		}
	}

	public static void main(String[] args) {
		new LcSumOfMultiplicativeFunction().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		LcSumOfMultiplicativeFunction.main(args);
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

	public FastWriter println(long value) {
		return print(value).println();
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
 * The sieve of Eratosthenes: plain, and on a bit set of the odd numbers.
 */
final class Eratosthenes {
	private static final int MAX = 2000000000;

	/** Bit i says whether 2i + 1 is prime. */
	public static BitSet oddSieve(int n) {
		Bounds.require("n", n, 0, MAX);
		int size = (n + 1) / 2;
		BitSet composite = new BitSet(size);
		composite.set(0, Math.min(1, size));
		for (int p = 3; p * p <= n; p += 2) {
			for (int i = composite.get(p / 2) ? size : p * p / 2; i < size; i += p) {
				composite.set(i);
			}
		}
		composite.flip(0, size);
		return composite;
	}

	/** All primes up to n. */
	public static int[] primes(int n) {
		BitSet odd = oddSieve(n);
		int[] primes = new int[n < 2 ? 0 : 1 + odd.cardinality()];
		for (int count = 0, i = 0; count < primes.length; count++, i = odd.nextSetBit(i + 1)) {
			primes[count] = i == 0 ? 2 : 2 * i + 1;
		}
		return primes;
	}
}

/**
 * The count and the sum of the primes up to n by Lucy's method, the first phase of the min_25 sieve.
 */
final class Lucy {
	private static final long NO_MODULUS = 0;

	/** For each quotient, the sum of p^degree over the primes up to it. With no modulus, sums wrap as longs do. */
	static long[] powerSums(Quotients quotients, int degree, long modulus) {
		long[] values = quotients.values;
		long[] sums = new long[values.length];
		for (int i = 2; i < sums.length; i++) {
			sums[i] = reduce(sumOfPowers(values[i], degree, modulus) - 1, modulus);
		}
		for (int p : Eratosthenes.primes(quotients.root)) {
			long weight = sums[p] - sums[p - 1];
			// Remove the numbers whose least prime factor is p.
			for (int i = sums.length - 1; values[i] >= (long) p * p; i--) {
				sums[i] = reduce(sums[i] - weight * (sums[quotients.indexOfQuotient(i, p)] - sums[p - 1]), modulus);
			}
		}
		return sums;
	}

	/** 1^degree + ... + n^degree, for degrees up to 3. The divisions are done first, as the modulus may be even. */
	static long sumOfPowers(long n, int degree, long modulus) {
		if (degree == 0) {
			return reduce(n, modulus);
		}
		long[] factors = {n % 2 == 0 ? n / 2 : n, n % 2 == 0 ? n + 1 : (n + 1) / 2, degree == 2 ? 2 * n + 1 : 1};
		if (degree == 2) {
			factors[n % 3 == 0 ? 0 : n % 3 == 2 ? 1 : 2] /= 3;
		}
		long product = 1;
		for (long factor : factors) {
			product = reduce(product * reduce(factor, modulus), modulus);
		}
		return degree == 3 ? reduce(product * product, modulus) : product;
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
 * The min_25 sieve: the sum of a multiplicative function over 1 to n.
 */
final class Min25 {
	/** A multiplicative function, given by its values on prime powers. Any long is reduced by the modulus. */
	public interface Multiplicative {
		/** The coefficients of f(p), from the constant on. */
		long[] onPrimes();

		/** f(prime^exponent). */
		long onPrimePower(long prime, int exponent);
	}

	private final Quotients quotients;
	private final long modulus;
	private final Multiplicative function;
	private final int[] primes;

	/** For each quotient, the sum of f over the primes up to it. */
	private final long[] primeSums;

	private Min25(long n, long modulus, Multiplicative function) {
		this.modulus = modulus;
		this.function = function;
		quotients = new Quotients(n);
		primes = Eratosthenes.primes(quotients.root);
		primeSums = new long[quotients.values.length];
		long[] coefficients = function.onPrimes();
		Bounds.require("the number of coefficients", coefficients.length, 0, 4);
		for (int degree = 0; degree < coefficients.length; degree++) {
			long coefficient = Lucy.reduce(coefficients[degree], modulus);
			long[] sums = coefficient == 0 ? new long[0] : Lucy.powerSums(quotients, degree, modulus);
			for (int i = 0; i < sums.length; i++) {
				primeSums[i] = (primeSums[i] + coefficient * sums[i]) % modulus;
			}
		}
	}

	public static long sum(long n, int modulus, Multiplicative function) {
		Bounds.require("n", n, 0, 10000000000000L);
		Bounds.require("modulus", modulus, 1, Integer.MAX_VALUE);
		return n == 0 ? 0 : (1 + new Min25(n, modulus, function).sumFrom(n, 0)) % modulus;
	}

	/** The sum of f over the numbers from 2 to limit with no prime factor before primes[first]. */
	private long sumFrom(long limit, int first) {
		int below = first == 0 ? 1 : primes[first - 1];
		long sum = primeSums[quotients.indexOf(limit)] - primeSums[below] + modulus;
		for (int i = first; i < primes.length && (long) primes[i] * primes[i] <= limit; i++) {
			int p = primes[i];
			int exponent = 1;
			for (long rest = limit / p; rest >= p; rest /= p, exponent++) {
				sum = (sum + valueAt(p, exponent) * sumFrom(rest, i + 1) + valueAt(p, exponent + 1)) % modulus;
			}
		}
		return sum % modulus;
	}

	private long valueAt(int prime, int exponent) {
		return Lucy.reduce(function.onPrimePower(prime, exponent), modulus);
	}
}

/** The values n / i, of which there are about 2 sqrt n, numbered in ascending order from 0. */
final class Quotients {
	private final long n;
	final int root;
	final long[] values;

	Quotients(long n) {
		this.n = n;
		root = (int) Roots.sqrt(n);
		values = new long[2 * root + (n / root == root ? 0 : 1)];
		for (int i = 1; i <= root; i++) {
			values[i] = i;
			values[values.length - i] = n / i;
		}
	}

	int indexOf(long value) {
		return (int) (value <= root ? value : values.length - n / value);
	}

	/** The index of values[index] / divisor, in one division. */
	int indexOfQuotient(int index, int divisor) {
		long denominator = (long) (values.length - index) * divisor;
		return (int) (denominator <= root ? values.length - denominator : values[index] / divisor);
	}
}
