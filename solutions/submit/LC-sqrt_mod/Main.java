import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Library Checker, Sqrt Mod: Jacobi's symbol says whether a root exists, and a Lucas sequence finds it. */
final class LcSqrtMod extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		for (int cases = in.nextInt(); cases > 0; cases--) {
			long value = in.nextLong();
			long prime = in.nextLong();
			out.println(ModularSqrt.of(value, prime));
		}
	}

	public static void main(String[] args) {
		new LcSqrtMod().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		LcSqrtMod.main(args);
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
 * Jacobi's symbol, by quadratic reciprocity and without factoring.
 */
final class Jacobi {
	/**
	 * 0 where value and modulus share a factor, and else 1 or -1. Modulo a prime, 1 means that the value is a square.
	 * Modulo a composite it does not: 2 is no square modulo 15.
	 */
	public static int symbol(long value, long modulus) {
		if (modulus < 1 || (modulus & 1) == 0) {
			throw new IllegalArgumentException("the modulus must be odd and in [1, 2^63), but is " + modulus);
		}
		// Bit 1 counts the changes of sign.
		long flips = 0;
		for (long top = Residues.reduce(value, modulus); top != 0; ) {
			int twos = Long.numberOfTrailingZeros(top);
			top >>= twos;
			// A 2 flips where the modulus is 3 or 5 modulo 8, and the swap where both are 3 modulo 4.
			flips ^= (((long) twos << 1) & (modulus ^ (modulus >> 1))) ^ (top & modulus);
			long rest = modulus % top;
			modulus = top;
			top = rest;
		}
		return modulus == 1 ? 1 - (int) (flips & 2) : 0;
	}
}

/**
 * Square roots modulo a prime p. Where p is 3 modulo 4, one power does it. Otherwise take a t for which value * t^2 - 4
 * is no square: the Lucas sequence V(0) = 2, V(1) = value * t^2 - 2, V(k + 1) = V(1) V(k) - V(k - 1) has t times a root
 * at (p - 1) / 4. Unlike Tonelli and Shanks's method, this is no slower for 998244353.
 */
final class ModularSqrt {
	/** Every second t will do, so that this many fail only for a composite. */
	private static final int MOST_TRIES = 10000;

	/**
	 * The lesser x with x^2 = value, or -1; the other is prime - x.
	 */
	public static long of(long value, long prime) {
		Bounds.require("prime", prime, 2, Long.MAX_VALUE);
		value = Residues.reduce(value, prime);
		if (value == 0 || prime == 2) {
			return value;
		}
		if (Jacobi.symbol(value, prime) == -1) {
			return -1;
		}
		long root = (prime & 3) == 3 ? Residues.power(value, prime / 4 + 1, prime) : byLucasSequence(value, prime);
		if (Residues.multiply(root, root, prime) != value) {
			throw new IllegalArgumentException("the modulus must be a prime, but is " + prime);
		}
		return Math.min(root, prime - root);
	}

	private static long byLucasSequence(long value, long prime) {
		for (long t = 1; t < MOST_TRIES; t++) {
			long scaled = Residues.multiply(value, t * t % prime, prime);
			if (Jacobi.symbol(scaled - 4, prime) == -1) {
				long term = lucas(Residues.subtract(scaled, 2, prime), prime / 4, prime);
				return Residues.multiply(term, Residues.inverse(t, prime), prime);
			}
		}
		return 0;
	}

	/** Keeps V(k) and V(k + 1), since V(2k) = V(k)^2 - 2 and V(2k + 1) = V(k) V(k + 1) - V(1). */
	private static long lucas(long first, long index, long prime) {
		long low = 2;
		long high = first;
		for (int bit = 63 - Long.numberOfLeadingZeros(index); bit >= 0; bit--) {
			// Masks choose, because a branch on the bit cannot be predicted.
			long mask = -((index >> bit) & 1);
			long doubled = low ^ ((low ^ high) & mask);
			long even = Residues.subtract(Residues.multiply(doubled, doubled, prime), 2, prime);
			long odd = Residues.subtract(Residues.multiply(low, high, prime), first, prime);
			low = even ^ ((even ^ odd) & mask);
			high = even ^ odd ^ low;
		}
		return low;
	}
}

/** Products and powers for the loops of this package, whose operands are known to be in range. */
final class Residues {
	static long reduce(long value, long modulus) {
		long rest = value % modulus;
		return rest < 0 ? rest + modulus : rest;
	}

	static long subtract(long a, long b, long modulus) {
		return a - b + (modulus & ((a - b) >> 63));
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

	/** For a value that shares no factor with the modulus, which may be 1. */
	static long inverse(long value, long modulus) {
		return modulus == 1 ? 0 : Gcd.inverse(value % modulus, modulus);
	}
}
