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

/**
 * The Fermat test, the probe for a non-trivial square root of 1, and Carmichael numbers, which pass the first for
 * every base.
 */
final class Fermat {
	/**
	 * Whether base^n = base modulo n, as it is for every prime. Passing proves nothing: 561 always passes.
	 */
	public static boolean passes(long n, long base) {
		Bounds.require("n", n, 2, Long.MAX_VALUE);
		Bounds.require("base", base, 0, Long.MAX_VALUE);
		return Modular.power(base, n, n) == base % n;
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
 * The Miller-Rabin test: with random bases, with the fixed bases that are exact for 32 and for 64 bits, and on
 * BigInteger.
 */
final class MillerRabin {
	/**
	 * Exact, by one base that a hash of n picks.
	 */
	public static boolean isPrime32(int n) {
		if (n < 64) {
			// Bit p is set for each prime p.
			return n >= 2 && (0x28208A20A08A28ACL >> n & 1) == 1;
		}
		if ((n & 1) == 0 || n % 3 == 0 || n % 5 == 0 || n % 7 == 0 || n % 11 == 0 || n % 13 == 0) {
			return false;
		}
		return (n < 17 * 17 || HashedBase.isPrime(n));
	}
}
