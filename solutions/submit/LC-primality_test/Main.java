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
	 * A text and a line end.
	 */
	public FastWriter println(String text) {
		return print(text).println();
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
 * The fastest exact primality test here, and the next and previous prime.
 */
final class Primality {
	private static final int TRIAL_BOUND = 110;
	private static final SmallPrimes SMALL = new SmallPrimes(TRIAL_BOUND);

	/**
	 * Whether n is prime.
	 */
	public static boolean isPrime(long n) {
		if (n < 3 || (n & 1) == 0) {
			return n == 2;
		}
		int index = SMALL.firstDivisor(n, 0, SMALL.count);
		if (index < SMALL.count) {
			return n == SMALL.primes[index];
		}
		return n < TRIAL_BOUND * TRIAL_BOUND || passesTests(n);
	}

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
}
