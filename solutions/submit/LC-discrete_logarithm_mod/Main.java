import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Library Checker, Discrete Logarithm: baby steps and giant steps, after dividing out shared factors. */
final class LcDiscreteLogarithmMod extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		for (int cases = in.nextInt(); cases > 0; cases--) {
			long base = in.nextLong();
			long target = in.nextLong();
			long modulus = in.nextLong();
			out.println(DiscreteLog.least(base, target, modulus));
		}
	}

	public static void main(String[] args) {
		new LcDiscreteLogarithmMod().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		LcDiscreteLogarithmMod.main(args);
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
	 * The greatest common divisor; that of 0 and 0 is 0.
	 */
	public static long euclid(long a, long b) {
		Bounds.require("a and b", Math.min(a, b), 0, Long.MAX_VALUE);
		return b == 0 ? a : euclid(b, a % b);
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
	 * The value of a form, in [0, modulus).
	 */
	public long fromForm(long a) {
		return normalize(multiply(a, 1));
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
 * Discrete logarithms for any modulus, by baby steps and giant steps: with x = si - j, the values target * base^j go
 * into a table, and each base^(si) is looked up in it.
 */
final class DiscreteLog {
	/** 2^64 over the golden ratio, which spreads any keys over the table. */
	private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

	/**
	 * The least x from 0 with base^x = target, or -1; 0^0 is 1. The factors that base and modulus share are divided out
	 * first: without that, 2^x = 0 modulo 8 goes wrong.
	 */
	public static long least(long base, long target, long modulus) {
		Bounds.require("modulus", modulus, 1, 1000000000000L);
		base = Residues.reduce(base, modulus);
		target = Residues.reduce(target, modulus);
		// What remains to be solved is start * base^x = target.
		long start = 1 % modulus;
		int taken = 0;
		for (; start != target; taken++) {
			long common = Gcd.euclid(base, modulus);
			if (common == 1) {
				long rest = search(start, base % modulus, target, modulus, modulus);
				return rest < 0 ? -1 : taken + rest;
			}
			if (target % common != 0) {
				return -1;
			}
			target /= common;
			modulus /= common;
			start = Residues.multiply(start % modulus, base / common % modulus, modulus);
		}
		return taken;
	}

	/** The least positive x with start * base^x = target, if one is within the bound. The base has an inverse. */
	static long search(long start, long base, long target, long modulus, long bound) {
		int steps = (int) Roots.sqrt(bound) + 1;
		long[] keys = new long[4 * Integer.highestOneBit(steps)];
		// Each is j + 1, so that 0 marks a free slot. A later j replaces an earlier, since it gives a smaller x.
		int[] babies = new int[keys.length];
		for (int j = 0; j < steps; j++) {
			int slot = slotOf(target, keys, babies);
			keys[slot] = target;
			babies[slot] = j + 1;
			target = Residues.multiply(target, base, modulus);
		}
		long giant = Residues.power(base, steps, modulus);
		for (long i = 1; i <= steps; i++) {
			start = Residues.multiply(start, giant, modulus);
			int baby = babies[slotOf(start, keys, babies)];
			if (baby != 0) {
				return i * steps - (baby - 1);
			}
		}
		return -1;
	}

	private static int slotOf(long key, long[] keys, int[] babies) {
		int slot = (int) ((key * HASH_MULTIPLIER) >>> 40) & (keys.length - 1);
		while (babies[slot] != 0 && keys[slot] != key) {
			slot = (slot + 1) & (keys.length - 1);
		}
		return slot;
	}
}

/** Products and powers for the loops of this package, whose operands are known to be in range. */
final class Residues {
	static long reduce(long value, long modulus) {
		long rest = value % modulus;
		return rest < 0 ? rest + modulus : rest;
	}

	static long multiply(long a, long b, long modulus) {
		return modulus <= Integer.MAX_VALUE ? a * b % modulus : Modular.multiply(a, b, modulus);
	}

	static long power(long base, long exponent, long modulus) {
		if (modulus <= Integer.MAX_VALUE || modulus % 2 == 0) {
			return Modular.power(base, exponent, modulus);
		}
		Montgomery field = new Montgomery(modulus);
		return field.fromForm(field.power(field.toForm(base), exponent));
	}
}
