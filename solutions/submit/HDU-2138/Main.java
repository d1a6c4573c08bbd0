import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** HDU 2138: how many of these numbers are prime? Test each as it arrives, since their number has no bound. */
final class Hdu2138 extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		while (in.hasNext()) {
			int primes = 0;
			for (int left = in.nextInt(); left > 0; left--) {
				primes += MillerRabin.isPrime32(in.nextInt()) ? 1 : 0;
			}
			out.println(primes);
		}
	}

	public static void main(String[] args) {
		new Hdu2138().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		Hdu2138.main(args);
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
