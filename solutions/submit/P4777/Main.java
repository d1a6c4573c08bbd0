import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Luogu P4777: congruences whose moduli need not be coprime. Merge them one at a time. */
final class P4777 extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		int count = in.nextInt();
		long[] moduli = new long[count];
		long[] remainders = new long[count];
		for (int i = 0; i < count; i++) {
			moduli[i] = in.nextLong();
			remainders[i] = in.nextLong();
		}
		out.println(ChineseRemainder.solve(remainders, moduli)[0]);
	}

	public static void main(String[] args) {
		new P4777().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		P4777.main(args);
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
 * Solves simultaneous congruences whose moduli need not be coprime, by merging them one at a time. The solutions so far
 * are x + t lcm, and the next congruence fixes t modulo its modulus over the common divisor.
 */
final class ChineseRemainder {
	/**
	 * The least x that is not negative and leaves each remainder by its modulus, and then the lcm of the moduli; empty
	 * if the congruences contradict each other. With none, the answer is 0 and 1.
	 */
	public static long[] solve(long[] remainders, long[] moduli) {
		Bounds.require("the number of remainders", remainders.length, moduli.length, moduli.length);
		long x = 0;
		long lcm = 1;
		for (int i = 0; i < moduli.length; i++) {
			long modulus = moduli[i];
			Bounds.require("a modulus", modulus, 1, Long.MAX_VALUE);
			long gap = Residues.subtract(Residues.reduce(remainders[i], modulus), x % modulus, modulus);
			long common = Gcd.euclid(lcm, modulus);
			if (gap % common != 0) {
				return new long[0];
			}
			long fresh = modulus / common;
			if (lcm > Long.MAX_VALUE / fresh) {
				throw new IllegalArgumentException("the lcm of the moduli must fit a long");
			}
			x += lcm * Residues.multiply(gap / common, Residues.inverse(lcm / common, fresh), fresh);
			lcm *= fresh;
		}
		return new long[] {x, lcm};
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

	/** For a value that shares no factor with the modulus, which may be 1. */
	static long inverse(long value, long modulus) {
		return modulus == 1 ? 0 : Gcd.inverse(value % modulus, modulus);
	}
}
