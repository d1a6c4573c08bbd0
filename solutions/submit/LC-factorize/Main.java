import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Library Checker, Factorize. */
final class LcFactorize extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		for (int queries = in.nextInt(); queries > 0; queries--) {
			long[] factors = Factorization.primeFactors(in.nextLong());
			out.print(factors.length);
			for (long factor : factors) {
				out.print(' ').print(factor);
			}
			out.println();
		}
	}

	public static void main(String[] args) {
		new LcFactorize().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		LcFactorize.main(args);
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

	/** The x in [1, modulus) with a * x = 1, or 0 where a shares a factor with the modulus. */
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

	/** The form of any long. */
	public long toForm(long value) {
		long shift = add(one, one);
		for (int bits = 1; bits < 64; bits *= 2) {
			shift = multiply(shift, shift);
		}
		return multiply(value % modulus, shift);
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
 * Lenstra's elliptic-curve method on Montgomery curves, with points as (x : z). For factors above about 22 bits it
 * needs far fewer products than rho. Sums are left unreduced, which is safe only for a modulus below 2^61.
 */
final class Ecm {
	static final long LIMIT = 1L << 61;

	private static final int CURVES = 60;
	private static final int GIANT_STEP = 210;

	private final Montgomery field;
	private final long n;
	private final long inverse;

	/** The curve's constant, (A + 2) / 4. */
	private long shape;

	/** The result of the last operation on points. */
	private long x;

	private long z;

	private Ecm(long n) {
		field = new Montgomery(n);
		this.n = n;
		inverse = field.inverse;
	}

	/** A divisor of the odd composite n above 1; n itself on failure. */
	static long split(long n) {
		Ecm ecm = new Ecm(n);
		int smoothness = n < 1L << 52 ? 70 : n < 1L << 57 ? 120 : 170;
		long[] multipliers = multipliers(smoothness);
		int collisions = 0;
		for (int curve = 0; curve < CURVES && collisions < 3; curve++) {
			long divisor = ecm.tryCurve(6 + curve, multipliers, smoothness / 6);
			if (divisor == n) {
				collisions++;
			} else if (divisor > 1) {
				return divisor;
			}
		}
		return n;
	}

	/** All prime powers up to the bound, packed into longs; a zero ends them. */
	private static long[] multipliers(int bound) {
		long[] packed = new long[8];
		int last = 0;
		packed[0] = 1;
		for (int prime = 2; prime <= bound; prime++) {
			for (int power = MillerRabin.isPrime32(prime) ? prime : bound + 1; power <= bound; power *= prime) {
				if (packed[last] >= 1L << 55) {
					packed[++last] = 1;
				}
				packed[last] *= prime;
			}
		}
		return packed;
	}

	/** Suyama's curves have an order that 12 divides. */
	private long tryCurve(int sigma, long[] multipliers, int giantSteps) {
		long u = (long) sigma * sigma - 5;
		long v = 4L * sigma;
		long denominator = 16 * u * u * u * v % n;
		long reciprocal = Gcd.inverse(denominator, n);
		if (reciprocal == 0) {
			return Gcd.binary(denominator, n);
		}
		shape = times(field.toForm((v - u) * (v - u) * (v - u) * (3 * u + v)), field.toForm(reciprocal));
		// Only the ratio matters, so neither needs converting.
		x = u * u * u % n;
		z = v * v * v % n;
		for (int i = 0; multipliers[i] != 0; i++) {
			scale(multipliers[i]);
		}
		long divisor = Gcd.binary(Math.abs(z), n);
		return divisor > 1 ? divisor : Gcd.binary(Math.abs(secondStage(giantSteps)), n);
	}

	/** Catches an order with one larger prime, 210 i + j or 210 i - j, where the points 210 i Q and j Q share an x. */
	private long secondStage(int giantSteps) {
		long[] babyX = new long[GIANT_STEP / 2 + 1];
		long[] babyZ = new long[babyX.length];
		babyX[1] = x;
		babyZ[1] = z;
		twice(x, z);
		long doubleX = x;
		long doubleZ = z;
		for (int j = 3; j < babyX.length; j += 2) {
			add(babyX[j - 2], babyZ[j - 2], doubleX, doubleZ, babyX[Math.abs(j - 4)], babyZ[Math.abs(j - 4)]);
			babyX[j] = x;
			babyZ[j] = z;
		}
		int babies = 0;
		for (int j = 1; j < babyX.length; j += 2) {
			if (j % 3 != 0 && j % 5 != 0 && j % 7 != 0) {
				babyX[babies] = babyX[j];
				babyZ[babies++] = babyZ[j];
			}
		}
		twice(x, z);
		long stepX = x;
		long stepZ = z;
		long previousX = x;
		long previousZ = z;
		long product = 1;
		for (int i = 1; i <= giantSteps; i++) {
			product = times(product, differences(babyX, babyZ, babies));
			long currentX = x;
			long currentZ = z;
			if (i == 1) {
				twice(x, z);
			} else {
				add(x, z, stepX, stepZ, previousX, previousZ);
			}
			previousX = currentX;
			previousZ = currentZ;
		}
		return product;
	}

	private long differences(long[] babyX, long[] babyZ, int babies) {
		long product = 1;
		for (int j = 0; j < babies; j++) {
			product = times(product, times(x, babyZ[j]) - times(z, babyX[j]));
		}
		return product;
	}

	/** Montgomery's ladder: it holds kP and (k + 1)P, and swaps them by a mask instead of a branch. */
	private void scale(long factor) {
		long baseX = x;
		long baseZ = z;
		long otherX = x;
		long otherZ = z;
		twice(x, z);
		long swaps = factor ^ (factor >>> 1);
		for (int bit = 62 - Long.numberOfLeadingZeros(factor); bit >= 0; bit--) {
			long mask = -(swaps >>> bit & 1);
			long chosenX = x ^ ((x ^ otherX) & mask);
			long chosenZ = z ^ ((z ^ otherZ) & mask);
			add(x, z, otherX, otherZ, baseX, baseZ);
			otherX = x;
			otherZ = z;
			twice(chosenX, chosenZ);
		}
		if ((factor & 1) == 1) {
			x = otherX;
			z = otherZ;
		}
	}

	private void twice(long pointX, long pointZ) {
		long sum = times(pointX + pointZ, pointX + pointZ);
		long difference = times(pointX - pointZ, pointX - pointZ);
		x = times(sum, difference);
		z = times(sum - difference, difference + times(shape, sum - difference));
	}

	/** The sum of two points whose difference is known. */
	private void add(long firstX, long firstZ, long secondX, long secondZ, long gapX, long gapZ) {
		long left = times(firstX - firstZ, secondX + secondZ);
		long right = times(firstX + firstZ, secondX - secondZ);
		x = times(gapZ, times(left + right, left + right));
		z = times(gapX, times(left - right, left - right));
	}

	private long times(long a, long b) {
		return Montgomery.multiply(a, b, n, inverse);
	}
}

/** The prime factors of one long, of which there are at most 62. */
final class FactorList {
	private final long[] factors = new long[62];
	private int size;

	void add(long prime) {
		int at = size++;
		for (; at > 0 && factors[at - 1] > prime; at--) {
			factors[at] = factors[at - 1];
		}
		factors[at] = prime;
	}

	long[] sorted() {
		long[] result = new long[size];
		System.arraycopy(factors, 0, result, 0, size);
		return result;
	}
}

/**
 * Prime factors by the fastest method for their size, and from them prime powers, divisors and Euler's totient.
 */
final class Factorization {
	private static final long RHO_IS_FASTER_BELOW = 1L << 44;

	/** Sorted, with repeats; empty for 1. */
	public static long[] primeFactors(long n) {
		Bounds.require("n", n, 1, Long.MAX_VALUE);
		FactorList factors = new FactorList();
		for (int divisor = 2; divisor < 64; divisor += divisor == 2 ? 1 : 2) {
			for (; n % divisor == 0; n /= divisor) {
				factors.add(divisor);
			}
		}
		collect(n, factors);
		return factors.sorted();
	}

	private static void collect(long n, FactorList factors) {
		if (Primality.isPrime(n)) {
			factors.add(n);
		} else if (n > 1) {
			long root = Roots.sqrt(n);
			long divisor = n >= RHO_IS_FASTER_BELOW && n < Ecm.LIMIT && root * root != n ? Ecm.split(n) : n;
			if (divisor == n) {
				divisor = PollardRho.split(n);
			}
			collect(divisor, factors);
			collect(n / divisor, factors);
		}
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
 * Splits a composite by Pollard's rho with Brent's cycle search, taking one gcd for a batch of steps.
 */
final class PollardRho {
	private static final int BATCH = 128;

	static long split(long n) {
		// Modulo a tiny prime the walk closes before it can tell factors apart.
		for (int divisor = 2; divisor < 20; divisor++) {
			if (n % divisor == 0) {
				return divisor;
			}
		}
		long root = Roots.sqrt(n);
		long factor = root * root == n ? root : n;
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
			for (long length = BATCH; ; length *= 2) {
				long anchor = x;
				for (long done = 0; done < length; done += BATCH) {
					long before = x;
					long divisor = advance(anchor, BATCH);
					if (divisor == field.modulus) {
						// The batch met every factor, so repeat it a step at a time.
						x = before;
						for (int step = 0; step < BATCH && (divisor = advance(anchor, 1)) == 1; ) {
							step++;
						}
					}
					if (divisor > 1) {
						return divisor;
					}
				}
			}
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
