import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Library Checker, Binomial Coefficient: each prime power of the modulus alone, then the Chinese remainder theorem. */
final class LcBinomialCoefficient extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		int queries = in.nextInt();
		Binomials binomials = new Binomials(in.nextInt());
		while (queries-- > 0) {
			long n = in.nextLong();
			long k = in.nextLong();
			out.println(binomials.binomial(n, k));
		}
	}

	public static void main(String[] args) {
		new LcBinomialCoefficient().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		LcBinomialCoefficient.main(args);
	}
}

/**
 * Binomial coefficients of huge numbers for any small modulus. Each prime power of the modulus is answered alone, and
 * the Chinese remainder theorem joins the answers.
 */
final class Binomials {
	private final int modulus;
	private final PrimePowerBinomials[] parts;

	/** Each is 1 modulo its own prime power, and 0 modulo the others. */
	private final long[] weights;

	/**
	 * Builds a table for each prime power of the modulus.
	 */
	public Binomials(int modulus) {
		Bounds.require("modulus", modulus, 1, 1000000);
		this.modulus = modulus;
		PrimePowers factors = new PrimePowers(modulus);
		parts = new PrimePowerBinomials[factors.count()];
		weights = new long[parts.length];
		for (int i = 0; i < parts.length; i++) {
			int power = (int) factors.power(i);
			parts[i] = new PrimePowerBinomials((int) factors.prime(i), power);
			weights[i] = Gcd.inverse(modulus / power % power, power) * (modulus / power);
		}
	}

	/**
	 * C(n, k) modulo the modulus; 0 unless k is from 0 to n.
	 */
	public long binomial(long n, long k) {
		Bounds.require("n", n, 0, Long.MAX_VALUE);
		long sum = 0;
		for (int i = 0; i < parts.length && k >= 0 && k <= n; i++) {
			sum += weights[i] * parts[i].binomial(n, k);
		}
		return sum % modulus;
	}
}

/**
 * Binomial coefficients modulo a power of a prime p. The factors of n! that p does not divide repeat with the modulus,
 * and a whole period multiplies to 1 or -1; the others are p^(n / p) times (n / p)!. So each base-p digit brings one
 * table entry for each of n, k and n - k, and each borrow in n - k leaves one factor p.
 */
final class PrimePowerBinomials {
	private final int prime;
	private final int modulus;

	/** Element i is the product of the numbers up to i that the prime does not divide. */
	private final int[] products;

	private final int[] inverses;

	PrimePowerBinomials(int prime, int modulus) {
		this.prime = prime;
		this.modulus = modulus;
		products = new int[modulus];
		inverses = new int[modulus];
		products[0] = 1;
		for (int i = 1; i < modulus; i++) {
			products[i] = times(products[i - 1], i);
		}
		// A whole period is its own inverse.
		inverses[modulus - 1] = products[modulus - 1];
		for (int i = modulus - 1; i > 0; i--) {
			inverses[i - 1] = times(inverses[i], i);
		}
	}

	/** For k from 0 to n. */
	long binomial(long n, long k) {
		if (prime == 2 && modulus > 4) {
			return forPowerOfTwo(n, k);
		}
		long result = 1;
		int primeFactors = 1;
		for (int borrow = 0; n > 0; ) {
			int top = (int) (n % modulus);
			int chosen = (int) (k % modulus);
			int rest = top - chosen - borrow;
			// Where that is negative, n has a whole period more than k and n - k together.
			int wraps = rest >> 31;
			long entries = (long) products[top] * inverses[chosen] * inverses[rest + (modulus & wraps)];
			result = result * (entries % modulus) * (1 + ((products[modulus - 1] - 1) & wraps)) % modulus;
			long higherN = n / prime;
			long higherK = k / prime;
			borrow = (int) ((n - higherN * prime - (k - higherK * prime) - borrow) >>> 63);
			primeFactors *= 1 + (prime - 1) * borrow;
			if (primeFactors == modulus) {
				return 0;
			}
			n = higherN;
			k = higherK;
		}
		return result * primeFactors % modulus;
	}

	/** The same with no division: a period multiplies to 1, and a product that overflows keeps its low bits. */
	private long forPowerOfTwo(long n, long k) {
		int mask = modulus - 1;
		long rest = n - k;
		int borrows = Long.bitCount(k) + Long.bitCount(rest) - Long.bitCount(n);
		long result = (1L << borrows) & mask;
		for (; n > 0 && result != 0; n >>= 1, k >>= 1, rest >>= 1) {
			result *= (long) products[(int) n & mask] * inverses[(int) k & mask] * inverses[(int) rest & mask];
		}
		return result & mask;
	}

	private int times(int product, int factor) {
		return factor % prime == 0 ? product : (int) ((long) product * factor % modulus);
	}
}

/**
 * A number as a product of prime powers, by Pollard's rho alone. Factorization is faster; this is short enough to type,
 * so the other templates build on it.
 */
final class PrimePowers {
	private static final int TRIAL_BOUND = 200;

	/** The first 16 primes have a product above 2^63. */
	private static final int MOST_PRIMES = 15;

	private final long[] primes = new long[MOST_PRIMES];
	private final int[] exponents = new int[MOST_PRIMES];
	private int count;

	/**
	 * Factors n.
	 */
	public PrimePowers(long n) {
		Bounds.require("n", n, 1, Long.MAX_VALUE);
		for (long trial = 2; n > 1; trial += trial == 2 ? 1 : 2) {
			long divisor = trial * trial > n ? n : trial < TRIAL_BOUND ? trial : PollardRho.leastPrimeFactor(n);
			if (n % divisor == 0) {
				for (; n % divisor == 0; n /= divisor) {
					exponents[count]++;
				}
				primes[count++] = divisor;
			}
		}
	}

	/**
	 * The number of different primes.
	 */
	public int count() {
		return count;
	}

	/**
	 * The primes ascend.
	 */
	public long prime(int index) {
		Bounds.require("index", index, 0, count - 1);
		return primes[index];
	}

	/**
	 * How often that prime divides the number.
	 */
	public int exponent(int index) {
		Bounds.require("index", index, 0, count - 1);
		return exponents[index];
	}

	/**
	 * That prime to its exponent.
	 */
	public long power(int index) {
		long power = 1;
		for (int left = exponent(index); left > 0; left--) {
			power *= primes[index];
		}
		return power;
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
 * The greatest common divisor, by Euclid's method and by the binary one, and the modular inverse.
 */
final class Gcd {
	/**
	 * The same, with shifts and subtractions in place of divisions.
	 */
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
 * The upper 64 bits of a signed product. A bundle for Java 8 or older gets a portable version of this class.
 */
final class HighMultiply {
	/** False where the JVM has only its first compiler, as on Codeforces: that one makes a slow call of it. */
	static final boolean IS_ONE_INSTRUCTION = hasSecondCompiler();

	/**
	 * The product over 2^64, rounded down.
	 */
	public static long of(long a, long b) {
		return Math.multiplyHigh(a, b);
	}

	private static boolean hasSecondCompiler() {
		try {
			return !System.getProperty("java.vm.info", "").contains("emulated-client");
		} catch (SecurityException hidden) {
			return true;
		}
	}
}

/**
 * Arithmetic modulo an odd number without division. A residue x is held as x * 2^64, anywhere in (-modulus, modulus),
 * which spares each product its final correction.
 */
final class Montgomery {
	private static final long LOW = 0xFFFFFFFFL;

	public final long modulus;

	/** The form of 1, in [0, modulus). */
	public final long one;

	/** modulus * inverse = 1 modulo 2^64. */
	public final long inverse;

	/**
	 * Prepares a modulus.
	 */
	public Montgomery(long modulus) {
		if (modulus < 3 || (modulus & 1) == 0) {
			throw new IllegalArgumentException("the modulus must be odd and in [3, 2^63), but is " + modulus);
		}
		this.modulus = modulus;
		inverse = inverseOf(modulus);
		long half = Long.MAX_VALUE % modulus + 1;
		one = add(half, half);
	}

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

	/**
	 * The product of two forms, for hot loops that keep the modulus and its inverse in local variables.
	 */
	public static long multiply(long a, long b, long modulus, long inverse) {
		long quotient = a * inverse * b;
		if (HighMultiply.IS_ONE_INSTRUCTION) {
			return HighMultiply.of(a, b) - HighMultiply.of(quotient, modulus);
		}
		// The same by halves, and with no call, which the first compiler would not inline. The difference is a whole
		// number, so rounding makes up for the two bits that each term gives up to keep the sum within a long.
		long middle = (((a >> 32) * (b & LOW)) >> 2)
				+ (((a & LOW) * (b >> 32)) >> 2)
				+ (((a & LOW) * (b & LOW)) >>> 34)
				- (((quotient >> 32) * (modulus & LOW)) >> 2)
				- (((quotient & LOW) * (modulus >> 32)) >> 2)
				- (((quotient & LOW) * (modulus & LOW)) >>> 34);
		return (a >> 32) * (b >> 32) - (quotient >> 32) * (modulus >> 32) + ((middle + (1 << 29)) >> 30);
	}

	/**
	 * The product of two forms.
	 */
	public long multiply(long a, long b) {
		return multiply(a, b, modulus, inverse);
	}

	/**
	 * The same residue in [0, modulus), where forms can be compared.
	 */
	public long normalize(long a) {
		return a + (modulus & (a >> 63));
	}

	/**
	 * The sum of two forms, in [0, modulus).
	 */
	public long add(long a, long b) {
		return normalize(normalize(a) - modulus + normalize(b));
	}

	/**
	 * The form of any long.
	 */
	public long toForm(long value) {
		long shift = add(one, one);
		for (int bits = 1; bits < 64; bits *= 2) {
			shift = multiply(shift, shift);
		}
		return multiply(value % modulus, shift);
	}

	/**
	 * The form of a power.
	 */
	public long power(long base, long exponent) {
		Bounds.require("exponent", exponent, 0, Long.MAX_VALUE);
		long result = one;
		for (; exponent > 0; exponent >>= 1) {
			if ((exponent & 1) == 1) {
				result = multiply(result, base);
			}
			base = multiply(base, base);
		}
		return result;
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
 * The Miller-Rabin test: with random bases, with the fixed bases that are exact for 32 and for 64 bits, and on
 * BigInteger.
 */
final class MillerRabin {
	/**
	 * Exact, by Jim Sinclair's seven bases.
	 */
	public static boolean isPrime64(long n) {
		if (n < 4 || (n & 1) == 0) {
			return n == 2 || n == 3;
		}
		Montgomery field = new Montgomery(n);
		for (long base : new long[] {2, 325, 9375, 28178, 450775, 9780504, 1795265022}) {
			if (!passes(field, base)) {
				return false;
			}
		}
		return true;
	}

	private static boolean passes(Montgomery field, long base) {
		long n = field.modulus;
		int twos = Long.numberOfTrailingZeros(n - 1);
		long power = field.normalize(field.power(field.toForm(base), n >> twos));
		// A base that n divides says nothing about n.
		boolean passed = power == field.one || base % n == 0;
		for (int i = 0; i < twos && !passed; i++) {
			passed = power == n - field.one;
			power = field.normalize(field.multiply(power, power));
		}
		return passed;
	}
}

/**
 * Splits a composite by Pollard's rho with Brent's cycle search, taking one gcd for a batch of steps.
 */
final class PollardRho {
	private static final int BATCH = 128;
	private static final int FIRST_LENGTH = 32;

	/**
	 * The least prime that divides n; n itself for a prime.
	 */
	public static long leastPrimeFactor(long n) {
		Bounds.require("n", n, 2, Long.MAX_VALUE);
		if (MillerRabin.isPrime64(n)) {
			return n;
		}
		long factor = split(n);
		return Math.min(leastPrimeFactor(factor), leastPrimeFactor(n / factor));
	}

	static long split(long n) {
		// Modulo a tiny prime the walk closes before it can tell factors apart.
		for (int divisor = 2; divisor < 20; divisor++) {
			if (n % divisor == 0) {
				return divisor;
			}
		}
		long root = Roots.sqrt(n);
		return root * root == n ? root : walk(n);
	}

	/** For a composite that is no square and has no tiny factor. */
	static long walk(long n) {
		long factor = n;
		Montgomery field = new Montgomery(n);
		for (int increment = 1; factor == n; increment++) {
			factor = new Walk(field, increment).search();
		}
		return factor;
	}

	/** The sequence x * x + increment. */
	private static final class Walk {
		private final Montgomery field;
		private final int increment;
		private long x = 2;

		Walk(Montgomery field, int increment) {
			this.field = field;
			this.increment = increment;
		}

		/** A divisor above 1, which is the modulus itself if this walk fails. */
		long search() {
			for (long length = FIRST_LENGTH; ; length *= 2) {
				long anchor = x;
				for (long done = 0; done < length; done += BATCH) {
					long divisor = probe(anchor, (int) Math.min(length, BATCH));
					if (divisor > 1) {
						return divisor;
					}
				}
			}
		}

		/** A batch that meets every factor is repeated by halves. */
		private long probe(long anchor, int steps) {
			long before = x;
			long divisor = advance(anchor, steps);
			if (divisor < field.modulus || steps == 1) {
				return divisor;
			}
			x = before;
			divisor = probe(anchor, steps / 2);
			return divisor > 1 ? divisor : probe(anchor, steps / 2);
		}

		private long advance(long anchor, int steps) {
			long n = field.modulus;
			long inverse = field.inverse;
			long value = x;
			long product = 1;
			for (int step = 0; step < steps; step++) {
				value = Montgomery.multiply(value, value, n, inverse) + increment;
				product = Montgomery.multiply(product, value - anchor, n, inverse);
			}
			x = value;
			return Gcd.binary(Math.abs(product % n), n);
		}
	}
}
