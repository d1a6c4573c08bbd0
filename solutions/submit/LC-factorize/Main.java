import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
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
 * A strong test to base 2 and an extra strong Lucas test; no composite below 2^64 passes both. They share one loop,
 * because the multiplier can work on their three independent products in little more than the time of one. The Lucas
 * parameter is Baillie's: the least P from 3 on for which P^2 - 4 has the Jacobi symbol -1.
 */
final class BailliePsw {
	/** Below this modulus, a residue may grow to twice its size and need no correction. */
	private static final long ROOMY_BELOW = 1L << 61;

	/** For P up to 6 the symbol depends only on n modulo 840, so a table spares 15 in 16 numbers the search. */
	private static final int LAST_TABLED = 6;

	private static final int PERIOD = 840;

	/** Filled as numbers come, with 0 for unknown. Threads that race write the same values. */
	private static final byte[] PARAMETERS = new byte[PERIOD];

	/** For n above 2^31 with no factor up to 7. */
	static boolean isPrime(long n) {
		int p = PARAMETERS[(int) (n % PERIOD)];
		if (p == 0 && (p = findParameter(n)) == 0) {
			return false;
		}
		long one = normalize(-2 * (Long.MIN_VALUE % n) - n, n);
		// A double gets the quotient within one, and the remainder is right although both products wrap.
		long parameter = normalize(one * p - n * (long) ((double) one * p / (double) n + 0.5), n);
		return passesBoth(n, Montgomery.inverseOf(n), one, parameter);
	}

	/** 0 if the search shows n to be composite. */
	private static int findParameter(long n) {
		// A square has no parameter at all.
		long root = (long) Math.sqrt((double) n);
		int p = 2;
		int symbol = root * root == n ? 0 : 1;
		while (symbol > 0) {
			p++;
			symbol = jacobi(p * p - 4, n);
		}
		if (symbol < 0 && p <= LAST_TABLED) {
			PARAMETERS[(int) (n % PERIOD)] = (byte) p;
		}
		return symbol < 0 ? p : 0;
	}

	private static boolean passesBoth(long n, long inverse, long one, long parameter) {
		long exponent = (n - 1) >>> Long.numberOfTrailingZeros(n - 1);
		long index = (n + 1) >>> Long.numberOfTrailingZeros(n + 1);
		int unused = Long.numberOfLeadingZeros(exponent | index);
		// Each step reads the sign bits of these two.
		long doublings = exponent << unused;
		long swaps = (index ^ (index >>> 1)) << unused;
		long two = normalize(one - n + one, n);
		long power = one;
		// V(k) and V(k + 1), the one with the even index first.
		long even = two;
		long odd = parameter;
		for (int step = unused; step < 64; step++) {
			// The JIT makes a conditional move of this.
			long halved = swaps < 0 ? odd : even;
			long addend = power;
			if (n < ROOMY_BELOW) {
				odd = Montgomery.multiply(even, odd, n, inverse) - parameter;
				even = Montgomery.multiply(halved, halved, n, inverse) - two;
			} else {
				odd = normalize(Montgomery.multiply(even, odd, n, inverse), n) - parameter;
				even = normalize(Montgomery.multiply(halved, halved, n, inverse), n) - two;
				// The same residue with the other sign, so that the sum fits a long.
				addend -= (n ^ (power >> 63)) - (power >> 63);
			}
			power = Montgomery.multiply(power, power + (addend & (doublings >> 63)), n, inverse);
			swaps <<= 1;
			doublings <<= 1;
		}
		return finishPower(n, inverse, one, power) && finishLucas(n, inverse, two, parameter, odd, even);
	}

	/** Squares once for each further 2 in n - 1. */
	private static boolean finishPower(long n, long inverse, long one, long power) {
		int passed = isZero(normalize(power, n) - one) | isZero(normalize(power, n) - n + one);
		for (int twos = Long.numberOfTrailingZeros(n - 1); twos > 1; twos--) {
			power = Montgomery.multiply(power, power, n, inverse);
			passed |= isZero(normalize(power, n) - n + one);
		}
		return passed != 0;
	}

	/** Doubles the index once for each further 2 in n + 1. Both terms come in (-2n, n). */
	private static boolean finishLucas(long n, long inverse, long two, long parameter, long term, long next) {
		term = normalize(normalize(term, n), n);
		next = normalize(normalize(next, n), n);
		int passed = isZero((term - two) | (next - parameter)) | isZero((term - n + two) | (next - n + parameter));
		for (int twos = Long.numberOfTrailingZeros(n + 1); twos > 1; twos--) {
			passed |= isZero(term);
			term = normalize(normalize(Montgomery.multiply(term, term, n, inverse), n) - two, n);
		}
		return passed != 0;
	}

	/** 1 or 0, without a branch, which could not be predicted. */
	private static int isZero(long value) {
		return (int) ((~value & (value - 1)) >>> 63);
	}

	private static long normalize(long residue, long n) {
		return residue + (n & (residue >> 63));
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
 * Lenstra's elliptic-curve method on Montgomery curves, with points as (x : z). Modulo a prime factor p a curve has
 * about p points. If that number has only small factors, multiplying a point by all of them makes p divide z. A second
 * stage allows one larger factor. The first curves have low bounds, since most numbers have a small factor.
 */
final class Ecm {
	private static final long WIDE_FROM = 1L << 61;
	private static final int FIRST_SIGMA = 6;
	private static final int CURVES = 80;

	/** Element i is the least number for which the plan of level i + 1 pays. */
	private static final long[] LEVEL_FROM = {1L << 43, 1L << 53, 1L << 61};

	private final long n;
	private final long inverse;

	/** n if that is wide, else 0. */
	private final long excess;

	/** 2^128 modulo n: a product with it takes a number into Montgomery's form. */
	private final long toForm;

	private final long[] xs = new long[EcmPlan.SLOTS];
	private final long[] zs = new long[EcmPlan.SLOTS];

	/** The curve's constant, (A + 2) / 4. */
	private long shape;

	/** The ladder's two points, which differ by (startX : 1). The next step doubles the first. */
	private long x;

	private long z;
	private long otherX;
	private long otherZ;
	private long startX;

	private Ecm(long n) {
		Montgomery field = new Montgomery(n);
		this.n = n;
		inverse = field.inverse;
		excess = n < WIDE_FROM ? 0 : n;
		toForm = field.toForm(field.one);
	}

	/** A divisor of the odd composite n above 1; n itself on failure, as when a curve finds all factors at once. */
	static long split(long n) {
		Ecm ecm = new Ecm(n);
		int level = 0;
		long divisor = 1;
		for (int curve = 0; curve < CURVES && divisor == 1; curve++) {
			divisor = ecm.tryCurve(FIRST_SIGMA + curve, EcmPlan.of(level));
			if (divisor == n && level > 0) {
				divisor = 1;
				level--;
			} else if (level < LEVEL_FROM.length && n >= LEVEL_FROM[level]) {
				level++;
			}
		}
		return divisor == 1 ? n : divisor;
	}

	private long tryCurve(int sigma, EcmPlan plan) {
		chooseCurve(sigma);
		climb(plan.swaps);
		long firstStage = z;
		long divisor = Gcd.binary(Math.abs(secondStage(plan)), n);
		long earlier = divisor == n ? Gcd.binary(Math.abs(firstStage), n) : 1;
		return earlier > 1 ? earlier : divisor;
	}

	/** Suyama's curves, whose number of points 12 divides. The ladder starts from the neutral point, (1 : 0). */
	private void chooseCurve(long sigma) {
		long u = sigma * sigma - 5;
		long v = 4 * sigma;
		long reciprocal = times(Gcd.inverse(4 * u * v, n), toForm);
		long cube = times(times(reciprocal, reciprocal), reciprocal);
		long ratio = times(times(4 * u * u, toForm), reciprocal);
		shape = times(times((v - u) * (v - u) * (v - u) * (3 * u + v), toForm), times(times(4 * v * v, toForm), cube));
		startX = times(times(ratio, ratio), ratio);
		x = 1;
		z = 0;
		otherX = startX;
		otherZ = times(1, toForm);
	}

	private void climb(byte[] swaps) {
		for (int i = swaps.length - 1; i >= 0; i--) {
			step(swaps[i]);
		}
	}

	/** Doubles one of the ladder's points and adds the two. A mask chooses, since a branch could not be predicted. */
	private void step(long swap) {
		long n = this.n;
		long inverse = this.inverse;
		long plus = x - excess + z;
		long minus = x - z;
		long otherPlus = otherX - excess + otherZ;
		long otherMinus = otherX - otherZ;
		long left = Montgomery.multiply(minus, otherPlus, n, inverse);
		long right = Montgomery.multiply(plus, otherMinus, n, inverse);
		plus ^= (plus ^ otherPlus) & swap;
		minus ^= (minus ^ otherMinus) & swap;
		plus = Montgomery.multiply(plus, plus, n, inverse);
		minus = Montgomery.multiply(minus, minus, n, inverse);
		if (excess != 0) {
			left += n & (left >> 63);
			right += n & (right >> 63);
			plus += n & (plus >> 63);
			minus += n & (minus >> 63);
		}
		long scaled = Montgomery.multiply(shape, plus - minus, n, inverse);
		otherZ = Montgomery.multiply(startX, Montgomery.multiply(left - right, left - right, n, inverse), n, inverse);
		otherX = Montgomery.multiply(left - excess + right, left - excess + right, n, inverse);
		x = Montgomery.multiply(plus, minus, n, inverse);
		if (excess != 0) {
			scaled += (n & (scaled >> 63)) - n;
		}
		z = Montgomery.multiply(plus - minus, minus + scaled, n, inverse);
		if (excess != 0) {
			x += n & (x >> 63);
			z += n & (z >> 63);
			otherX += n & (otherX >> 63);
			otherZ += n & (otherZ >> 63);
		}
	}

	/** If the point's order is a giant step plus or minus a baby step, those two multiples of it share their x. */
	private long secondStage(EcmPlan plan) {
		xs[0] = x;
		zs[0] = z;
		byte[] sums = plan.sums;
		for (int i = 0; i < sums.length; i += 4) {
			if (sums[i + 1] == sums[i + 2]) {
				twice(sums[i], sums[i + 1]);
			} else {
				add(sums[i], sums[i + 1], sums[i + 2], sums[i + 3]);
			}
		}
		scaleToOneZ(plan.compared);
		return differences(plan.pairs);
	}

	/** Multiplies each x by every z but its own, after which a comparison needs no product. */
	private void scaleToOneZ(int end) {
		long before = 1;
		long after = 1;
		for (int i = 0, j = end - 1; i < end; i++, j--) {
			xs[i] = lift(Montgomery.multiply(before, xs[i], n, inverse));
			before = Montgomery.multiply(before, zs[i], n, inverse);
			xs[j] = lift(Montgomery.multiply(after, xs[j], n, inverse));
			after = Montgomery.multiply(after, zs[j], n, inverse);
		}
	}

	/** Four products grow side by side, so that the multiplier never waits. */
	private long differences(byte[] pairs) {
		long first = 1;
		long second = 1;
		long third = 1;
		long fourth = 1;
		for (int i = 0; i < pairs.length; i += 2) {
			long product = Montgomery.multiply(first, xs[pairs[i]] - xs[pairs[i + 1]], n, inverse);
			first = second;
			second = third;
			third = fourth;
			fourth = product;
		}
		return times(times(first, second), times(third, fourth));
	}

	private void twice(int target, int point) {
		long plus = xs[point] - excess + zs[point];
		long minus = xs[point] - zs[point];
		plus = times(plus, plus);
		minus = times(minus, minus);
		xs[target] = times(plus, minus);
		zs[target] = times(plus - minus, minus - excess + times(shape, plus - minus));
	}

	/** The sum of two points whose difference, the gap, is known. */
	private void add(int target, int first, int second, int gap) {
		long left = lift(Montgomery.multiply(xs[first] - zs[first], xs[second] - excess + zs[second], n, inverse));
		long right = lift(Montgomery.multiply(xs[first] - excess + zs[first], xs[second] - zs[second], n, inverse));
		long plus = Montgomery.multiply(left - excess + right, left - excess + right, n, inverse);
		long minus = Montgomery.multiply(left - right, left - right, n, inverse);
		xs[target] = lift(Montgomery.multiply(zs[gap], plus, n, inverse));
		zs[target] = lift(Montgomery.multiply(xs[gap], minus, n, inverse));
	}

	private long times(long a, long b) {
		return lift(Montgomery.multiply(a, b, n, inverse));
	}

	private long lift(long residue) {
		return ((residue >> 63) & excess) + residue;
	}
}

/** What {@link Ecm} does on a curve, for one pair of bounds. It is worked out once, when a curve first needs it. */
final class EcmPlan {
	/** The second stage keeps multiples of its point in this many slots, the point itself in slot 0. */
	static final int SLOTS = 84;

	/** For each level: the first stage's bound, the giant step, which 60 divides, and the number of giant steps. */
	private static final int[][] LEVELS = {{27, 60, 14}, {70, 120, 24}, {130, 240, 26}, {190, 240, 36}};

	private static final EcmPlan[] PLANS = new EcmPlan[LEVELS.length];

	/** The ladder's steps, the last one first: -1 where its two points change places before the step, else 0. */
	final byte[] swaps;

	/** Four slots for each sum of points: the result, the two terms, and their difference. */
	final byte[] sums;

	/** The slots below this hold the baby steps and the giant steps, and the others what leads to them. */
	final int compared;

	/** Two slots for each giant step and baby step whose sum or difference is a prime. */
	final byte[] pairs;

	private final byte[] slotOf;
	private final byte[] draft = new byte[32 * SLOTS];
	private int drafted;
	private int lowSlots = 1;
	private int highSlots;

	private EcmPlan(int bound, int giantStep, int giants) {
		int half = giantStep / 2;
		int end = giantStep * giants;
		boolean[] prime = Eratosthenes.sieve(end + half);
		swaps = swaps(bound, prime);
		slotOf = new byte[end + 1];
		derive(1, 1, false);
		derive(2, 1, false);
		derive(3, 2, false);
		derive(3, 3, false);
		for (int baby = 7; baby <= half + 1; baby += baby % 6 == 1 ? 4 : 2) {
			derive(baby - 6, 6, baby < half && baby % 5 != 0);
		}
		derive(half + 1, half - 1, true);
		for (int giant = giantStep; giant < end; giant += giantStep) {
			derive(giant, giantStep, true);
		}
		compared = lowSlots;
		sums = takeDraft();
		for (int giant = giantStep; giant <= end; giant += giantStep) {
			for (int baby = 1; baby < half; baby += baby % 6 == 1 ? 4 : 2) {
				if (prime[giant - baby] || prime[giant + baby]) {
					draft[drafted++] = slotOf[giant];
					draft[drafted++] = slotOf[baby];
				}
			}
		}
		pairs = takeDraft();
	}

	/** Threads may race to make a plan, which does no harm: what they read of it is final. */
	static EcmPlan of(int level) {
		EcmPlan plan = PLANS[level];
		if (plan == null) {
			plan = new EcmPlan(LEVELS[level][0], LEVELS[level][1], LEVELS[level][2]);
			PLANS[level] = plan;
		}
		return plan;
	}

	private void derive(int first, int second, boolean isCompared) {
		slotOf[first + second] = (byte) (isCompared ? lowSlots++ : SLOTS - ++highSlots);
		draft[drafted++] = slotOf[first + second];
		draft[drafted++] = slotOf[first];
		draft[drafted++] = slotOf[second];
		draft[drafted++] = slotOf[Math.abs(first - second)];
	}

	private byte[] takeDraft() {
		byte[] taken = new byte[drafted];
		System.arraycopy(draft, 0, taken, 0, drafted);
		drafted = 0;
		return taken;
	}

	/** The multiplier is the product of the prime powers up to the bound, and a spare 2 for Suyama's curves. */
	private static byte[] swaps(int bound, boolean[] prime) {
		byte[] bits = new byte[2 * bound];
		bits[1] = 1;
		int length = 2;
		for (int p = 2; p <= bound; p++) {
			for (int power = p; prime[p] && power <= bound; power *= p) {
				length = multiply(bits, length, p);
			}
		}
		byte[] swaps = new byte[length];
		for (int i = 0; i < length; i++) {
			swaps[i] = (byte) -(bits[i] ^ bits[i + 1]);
		}
		return swaps;
	}

	/** Returns the new length. */
	private static int multiply(byte[] bits, int length, int factor) {
		int at = 0;
		for (int carry = 0; at < length || carry > 0; carry >>= 1) {
			carry += bits[at] * factor;
			bits[at++] = (byte) (carry & 1);
		}
		return at;
	}
}

/**
 * The sieve of Eratosthenes: plain, and on a bit set of the odd numbers.
 */
final class Eratosthenes {
	private static final int MAX = 2000000000;

	/**
	 * Element i says whether i is prime.
	 */
	public static boolean[] sieve(int n) {
		Bounds.require("n", n, 0, MAX);
		boolean[] prime = new boolean[n + 1];
		Arrays.fill(prime, Math.min(2, n + 1), n + 1, true);
		for (int p = 2; p * p <= n; p++) {
			for (int multiple = p * p; prime[p] && multiple <= n; multiple += p) {
				prime[multiple] = false;
			}
		}
		return prime;
	}
}

/**
 * Prime factors by the fastest method for their size, and from them prime powers, divisors and Euler's totient.
 */
final class Factorization {
	private static final long RHO_IS_FASTER_BELOW = 1L << 40;

	/** Above the cube root of every int, so an int that is left has two factors at most. */
	private static final int TRIAL_BOUND = 1500;

	private static final SmallPrimes SMALL = new SmallPrimes(TRIAL_BOUND);

	/** For each length in bits, how many of the small primes have a square that short. */
	private static final int[] TRIALS_BY_BITS = new int[64];

	static {
		for (int bits = 0, count = 0; bits < 64; bits++) {
			while (count < SMALL.count && ((long) SMALL.primes[count] * SMALL.primes[count]) >> bits == 0) {
				count++;
			}
			TRIALS_BY_BITS[bits] = count;
		}
	}

	/**
	 * The prime factors: sorted, with repeats; empty for 1.
	 */
	public static long[] primeFactors(long n) {
		Bounds.require("n", n, 1, Long.MAX_VALUE);
		int twos = Long.numberOfTrailingZeros(n);
		long[] factors = collect(n >> twos, 0, twos);
		while (twos > 0) {
			factors[--twos] = 2;
		}
		return factors;
	}

	/**
	 * The factors of n, which has none before the small prime at {@code from}, behind {@code found} free places. The
	 * innermost call knows how many there are, so the result is the only array made.
	 */
	private static long[] collect(long n, int from, int found) {
		int to = TRIALS_BY_BITS[64 - Long.numberOfLeadingZeros(n)];
		int index = SMALL.firstDivisor(n, from, to);
		long[] factors;
		if (index < to) {
			factors = collect(SMALL.divide(n, index), index, found + 1);
			factors[found] = SMALL.primes[index];
		} else if (n == 1) {
			factors = new long[found];
		} else {
			factors = new long[found + 1];
			factors[found] = n;
			factors = n < TRIAL_BOUND * TRIAL_BOUND ? factors : refine(factors, found);
		}
		return factors;
	}

	/** Splits the numbers from {@code first} on, which have no small factor, into their primes. */
	private static long[] refine(long[] factors, int first) {
		for (int at = first; at < factors.length; ) {
			long n = factors[at];
			if (n < TRIAL_BOUND * TRIAL_BOUND || Primality.passesTests(n)) {
				for (int i = at++; i > first && factors[i - 1] > n; i--) {
					factors[i] = factors[i - 1];
					factors[i - 1] = n;
				}
			} else {
				long[] longer = new long[factors.length + 1];
				System.arraycopy(factors, 0, longer, 0, factors.length);
				longer[at] = split(n);
				longer[factors.length] = n / longer[at];
				factors = longer;
			}
		}
		return factors;
	}

	private static long split(long n) {
		if (n <= Integer.MAX_VALUE) {
			return ForInts.ALL.primes[ForInts.ALL.firstDivisor(n, SMALL.count, ForInts.ALL.count)];
		}
		long root = Roots.sqrt(n);
		long divisor = root * root == n ? root : n < RHO_IS_FASTER_BELOW ? n : Ecm.split(n);
		return divisor == n ? PollardRho.walk(n) : divisor;
	}

	/** A class of its own, so that the table is made only when an int has no small factor. */
	private static final class ForInts {
		private static final int ABOVE_EVERY_ROOT = 46341;

		static final SmallPrimes ALL = new SmallPrimes(ABOVE_EVERY_ROOT);
	}
}

/**
 * One strong test settles an int, if a hash of the number picks the base. The hash and the bases are those of Forisek
 * and Jancina, "Fast Primality Testing for Integers That Fit into a Machine Word". Residues are held as x * 2^32.
 */
final class HashedBase {
	private static final long HASH_MULTIPLIER = 0x45D9F3B;
	private static final char[] BASES = {
		15591, 2018, 166, 7429, 8064, 16045, 10503, 4399, 1949, 1295, 2776, 3620, 560, 3128, 5212, 2657, 2300, 2021,
		4652, 1471, 9336, 4018, 2398, 20462, 10277, 8028, 2213, 6219, 620, 3763, 4852, 5012, 3185, 1333, 6227, 5298,
		1074, 2391, 5113, 7061, 803, 1269, 3875, 422, 751, 580, 4729, 10239, 746, 2951, 556, 2206, 3778, 481, 1522,
		3476, 481, 2487, 3266, 5633, 488, 3373, 6441, 3344, 17, 15105, 1490, 4154, 2036, 1882, 1813, 467, 3307, 14042,
		6371, 658, 1005, 903, 737, 1887, 7447, 1888, 2848, 1784, 7559, 3400, 951, 13969, 4304, 177, 41, 19875, 3110,
		13221, 8726, 571, 7043, 6943, 1199, 352, 6435, 165, 1169, 3315, 978, 233, 3003, 2562, 2994, 10587, 10030, 2377,
		1902, 5354, 4447, 1555, 263, 27027, 2283, 305, 669, 1912, 601, 6186, 429, 1930, 14873, 1784, 1661, 524, 3577,
		236, 2360, 6146, 2850, 55637, 1753, 4178, 8466, 222, 2579, 2743, 2031, 2226, 2276, 374, 2132, 813, 23788, 1610,
		4422, 5159, 1725, 3597, 3366, 14336, 579, 165, 1375, 10018, 12616, 9816, 1371, 536, 1867, 10864, 857, 2206,
		5788, 434, 8085, 17618, 727, 3639, 1595, 4944, 2129, 2029, 8195, 8344, 6232, 9183, 8126, 1870, 3296, 7455, 8947,
		25017, 541, 19115, 368, 566, 5674, 411, 522, 1027, 8215, 2050, 6544, 10049, 614, 774, 2333, 3007, 35201, 4706,
		1152, 1785, 1028, 1540, 3743, 493, 4474, 2521, 26845, 8354, 864, 18915, 5465, 2447, 42, 4511, 1660, 166, 1249,
		6259, 2553, 304, 272, 7286, 73, 6554, 899, 2816, 5197, 13330, 7054, 2818, 3199, 811, 922, 350, 7514, 4452, 3449,
		2663, 4708, 418, 1621, 1171, 3471, 88, 11345, 412, 1559, 194
	};

	/** For n above 121 with no factor up to 7. */
	static boolean isPrime(int n) {
		long hash = ((n >> 16) ^ n) * HASH_MULTIPLIER;
		hash = ((hash >> 16) ^ hash) * HASH_MULTIPLIER;
		long inverse = Montgomery.inverseOf(n);
		long one = (1L << 32) % n;
		long base = ((long) BASES[(int) ((hash >> 16) ^ hash) & (BASES.length - 1)] << 32) % n;
		int twos = Integer.numberOfTrailingZeros(n - 1);
		long power = oddPower(base, n >> twos, one, n, inverse);
		// Each residue has a positive and a negative form, so a product is 0 just where the residue is met.
		long misses = (power - one) * (power - one + n);
		while (misses != 0 && twos-- > 0) {
			misses = (power + one) * (power + one - n);
			power = reduce(power * power, (int) (power * power * inverse), n);
		}
		return misses == 0;
	}

	/** Beside the square goes the square over n modulo 2^32, which takes a product out of each step's longest chain. */
	private static long oddPower(long base, int exponent, long one, long n, long inverse) {
		long power = base;
		long square = base;
		int squareOverN = (int) (base * inverse);
		int oneOverN = (int) (one * inverse);
		for (int zeros = Integer.numberOfLeadingZeros(exponent); zeros < 31; zeros++) {
			exponent >>= 1;
			long product = square * square;
			int quotient = (int) square * squareOverN;
			square = reduce(product, quotient, n);
			squareOverN = (int) ((product * inverse - quotient) >> 32);
			// Multiplying by 1 costs less than a branch that cannot be predicted.
			int set = -(exponent & 1);
			quotient = (int) power * (oneOverN ^ ((oneOverN ^ squareOverN) & set));
			power = reduce(power * (one ^ ((one ^ square) & set)), quotient, n);
		}
		return power;
	}

	/** Divides the product by 2^32 modulo n, into (-n, n), given the product over n modulo 2^32. */
	private static long reduce(long product, int quotient, long n) {
		return (product - quotient * n) >> 32;
	}
}

/**
 * Splits a composite by Pollard's rho with Brent's cycle search, taking one gcd for a batch of steps.
 */
final class PollardRho {
	private static final int BATCH = 128;
	private static final int FIRST_LENGTH = 32;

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

/**
 * The fastest exact primality test here, and the next and previous prime.
 */
final class Primality {
	private static final int TRIAL_BOUND = 110;
	private static final SmallPrimes SMALL = new SmallPrimes(TRIAL_BOUND);

	/** For n above 121 with no factor up to 7. */
	static boolean passesTests(long n) {
		return n <= Integer.MAX_VALUE ? HashedBase.isPrime((int) n) : BailliePsw.isPrime(n);
	}
}

/**
 * Trial division without dividing. Multiplying by the inverse of an odd p modulo 2^64 turns each multiple of p into its
 * quotient, so it must turn every other number into something too large for a quotient.
 */
final class SmallPrimes {
	/** The odd primes below the bound, from index 0 to {@code count}. */
	final int[] primes;

	final int count;
	private final long[] inverses;

	/** The largest quotients, less 2^63, so that a signed comparison does the work of an unsigned one. */
	private final long[] limits;

	/** For a bound up to 46341, where the square of a prime still fits an int. */
	SmallPrimes(int bound) {
		primes = new int[bound / 2];
		int found = 0;
		boolean[] composite = new boolean[bound];
		for (int p = 3; p < bound; p += 2) {
			if (!composite[p]) {
				primes[found++] = p;
				for (int multiple = p * p; multiple < bound; multiple += 2 * p) {
					composite[multiple] = true;
				}
			}
		}
		count = found;
		inverses = new long[count];
		limits = new long[count];
		for (int i = 0; i < count; i++) {
			inverses[i] = Montgomery.inverseOf(primes[i]);
			limits[i] = Long.MAX_VALUE / primes[i] + Long.MIN_VALUE;
		}
	}

	/** The first index in [from, to) whose prime divides the positive n, or else one of at least {@code to}. */
	int firstDivisor(long n, int from, int to) {
		int index = from;
		while (index < to && n * inverses[index] + Long.MIN_VALUE > limits[index]) {
			index++;
		}
		return index;
	}

	/** For a multiple of that prime. */
	long divide(long n, int index) {
		return n * inverses[index];
	}
}
