import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Luogu P3383 as it stood in 2018: is each number prime? Sieve once, then look each one up. */
final class P3383Of2018 extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		PrimeTable primes = PrimeTable.upTo(in.nextInt());
		for (int queries = in.nextInt(); queries > 0; queries--) {
			out.println(primes.isPrime(in.nextInt()) ? "Yes" : "No");
		}
	}

	public static void main(String[] args) {
		new P3383Of2018().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		P3383Of2018.main(args);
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

	public FastWriter println(String text) {
		return print(text).println();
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

/** The multiples of the smallest primes repeat, so a segment starts as a copy of their pattern. */
class Presieve {
	/** How many primes, from 2 on, need no more crossing off. */
	final int primesCovered;

	private final byte[] pattern = pattern(7, 11, 13, 17);

	Presieve() {
		this(7);
	}

	Presieve(int primesCovered) {
		this.primesCovered = primesCovered;
	}

	/** Fills the sieve from {@code offset} to its end, where byte number {@code firstByte} is to stand. */
	void fill(byte[] sieve, int offset, long firstByte) {
		repeat(pattern, firstByte, sieve, offset, sieve.length);
	}

	static byte[] pattern(int... primes) {
		byte[] pattern = {-1};
		for (int p : primes) {
			byte[] longer = new byte[pattern.length * p];
			repeat(pattern, 0, longer, 0, longer.length);
			Wheel.crossTurns(longer, p, 0, longer.length);
			pattern = longer;
		}
		return pattern;
	}

	static void repeat(byte[] pattern, long firstByte, byte[] target, int at, int end) {
		for (int from = (int) (firstByte % pattern.length); at < end; from = 0) {
			int length = Math.min(pattern.length - from, end - at);
			System.arraycopy(pattern, from, target, at, length);
			at += length;
		}
	}
}

/**
 * The primes up to a limit, with O(1) tests and range counts, and the k-th prime.
 */
final class PrimeTable {
	private final int limit;
	private final long[] words;

	/** The number of primes below each word, 2, 3 and 5 included. */
	private final int[] before;

	private PrimeTable(int limit) {
		this.limit = limit;
		words = new long[limit / 240 + 1];
		int[] sieving =
				limit < 19 * 19 ? new int[0] : upTo((int) Roots.sqrt(limit)).primes();
		for (WheelSieve sieve = new WheelSieve(0, limit, sieving, new Presieve()); sieve.next(); ) {
			int at = (int) (sieve.start / 240);
			System.arraycopy(sieve.words, 0, words, at, Math.min(sieve.words.length, words.length - at));
		}
		before = new int[words.length + 1];
		before[0] = 3;
		for (int i = 0; i < words.length; i++) {
			count(i);
		}
	}

	public static PrimeTable upTo(int limit) {
		Bounds.require("limit", limit, 0, Integer.MAX_VALUE);
		return new PrimeTable(limit);
	}

	/** False below 2. */
	public boolean isPrime(int n) {
		Bounds.require("n", n, Integer.MIN_VALUE, limit);
		if (n < 7) {
			return n == 2 || n == 3 || n == 5;
		}
		return (words[n / 240] & Wheel.BIT[n % 240]) != 0;
	}

	public int countUpTo(int n) {
		Bounds.require("n", n, Integer.MIN_VALUE, limit);
		return n < 5 ? (n < 2 ? 0 : n < 3 ? 1 : 2) : rank(n);
	}

	public int[] primes() {
		int[] primes = new int[countUpTo(limit)];
		System.arraycopy(new int[] {2, 3, 5}, 0, primes, 0, Math.min(3, primes.length));
		for (int i = 0; i < words.length; i++) {
			list(i, primes);
		}
		return primes;
	}

	/** As countUpTo, unchecked, for n from 5 to the limit. */
	int rank(int n) {
		return before[n / 240] + Long.bitCount(words[n / 240] & Wheel.UP_TO[n % 240]);
	}

	// A loop's body is a method of its own, because the JIT compiles a method far sooner than a running loop.
	private void count(int word) {
		before[word + 1] = before[word] + Long.bitCount(words[word]);
	}

	private void list(int word, int[] primes) {
		int at = before[word];
		for (long bits = words[word]; bits != 0; bits &= bits - 1) {
			primes[at++] = 240 * word + Wheel.valueOf(Long.numberOfTrailingZeros(bits));
		}
	}
}

/** A byte stands for 30 numbers, and its bits for the eight of them that 2, 3 and 5 do not divide. */
final class Wheel {
	static final int[] RESIDUES = {1, 7, 11, 13, 17, 19, 23, 29};

	/** Element r masks the bits of a word whose numbers, of its 240, are at most r. */
	static final long[] UP_TO = new long[240];

	/** Element r is the bit of r in a word, or 0 where it has none. */
	static final long[] BIT = new long[240];

	/** Element 8 * (p % 30) + b is the residue by which p is multiplied to land on bit b. */
	private static final int[] COFACTORS = new int[240];

	static {
		for (int bit = 0; bit < 64; bit++) {
			BIT[valueOf(bit)] = 1L << bit;
		}
		for (int r = 1; r < 240; r++) {
			UP_TO[r] = UP_TO[r - 1] | BIT[r];
		}
		for (int residue : RESIDUES) {
			for (int cofactor : RESIDUES) {
				COFACTORS[8 * residue + Long.bitCount(UP_TO[residue * cofactor % 30]) - 1] = cofactor;
			}
		}
	}

	static int valueOf(int bit) {
		return 30 * (bit >> 3) + RESIDUES[bit & 7];
	}

	/** A turn is p bytes with eight multiples. Crosses off each that starts before the end, and returns the next. */
	static int crossTurns(byte[] sieve, int p, int turn, int end) {
		int row = 8 * (p % 30);
		int at0 = p * COFACTORS[row] / 30;
		int at1 = p * COFACTORS[row + 1] / 30;
		int at2 = p * COFACTORS[row + 2] / 30;
		int at3 = p * COFACTORS[row + 3] / 30;
		int at4 = p * COFACTORS[row + 4] / 30;
		int at5 = p * COFACTORS[row + 5] / 30;
		int at6 = p * COFACTORS[row + 6] / 30;
		int at7 = p * COFACTORS[row + 7] / 30;
		for (; turn < end; turn += p) {
			sieve[turn + at0] &= ~1;
			sieve[turn + at1] &= ~2;
			sieve[turn + at2] &= ~4;
			sieve[turn + at3] &= ~8;
			sieve[turn + at4] &= ~16;
			sieve[turn + at5] &= ~32;
			sieve[turn + at6] &= ~64;
			sieve[turn + at7] &= 127;
		}
		return turn;
	}

	/** Crosses off the part of one turn that lies in [0, end). */
	static void crossPart(byte[] sieve, int p, int turn, int end) {
		for (int bit = 0, row = 8 * (p % 30); bit < 8; bit++) {
			long at = turn + (long) p * COFACTORS[row + bit] / 30;
			if (at >= 0 && at < end) {
				sieve[(int) at] &= (byte) ~(1 << bit);
			}
		}
	}

	static LongBuffer asWords(byte[] sieve) {
		return ByteBuffer.wrap(sieve).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
	}
}

/**
 * Sieves [low, high] a segment at a time, for the primes from 7 on. The buffer is two segments long, so that a turn
 * may spill into the next and the inner loop needs no tests. Small primes go through it in blocks that fit the L1 cache.
 */
final class WheelSieve {
	private static final int BLOCK = 1 << 15;

	/** The current segment: a bit for each prime, 240 numbers a word from {@code start} on. */
	final long[] words;

	long start;

	private final long low;
	private final long high;
	private final int size;
	private final byte[] sieve;
	private final Presieve presieve;
	private final int[] primes;
	private final int[] turns;
	private int active;

	WheelSieve(long low, long high, int[] sievingPrimes, Presieve presieve) {
		this.low = low;
		this.high = high;
		this.presieve = presieve;
		long wanted = Math.max(4 * BLOCK, Math.min(128 * BLOCK, Roots.sqrt(high)));
		words = new long[(int) Math.min(wanted / 8, high / 240 - low / 240 + 1)];
		size = 8 * words.length;
		sieve = new byte[2 * size];
		primes = sievingPrimes;
		turns = new int[primes.length];
		start = low / 240 * 240 - 30L * size;
		presieve.fill(sieve, size, low / 240 * 8);
	}

	/** Moves to the next segment, if there is one. */
	boolean next() {
		start += 30L * size;
		if (start > high) {
			return false;
		}
		System.arraycopy(sieve, size, sieve, 0, size);
		presieve.fill(sieve, size, start / 30 + size);
		activate();
		int first = presieve.primesCovered;
		int medium = first;
		while (medium < active && primes[medium] < Math.min(size, BLOCK / 4)) {
			medium++;
		}
		for (int block = 0; block < size; block += BLOCK) {
			cross(first, medium, Math.min(size, block + BLOCK));
		}
		cross(medium, active, size);
		for (int i = first; i < active; i++) {
			turns[i] -= size;
		}
		Wheel.asWords(sieve).get(words);
		trim();
		return true;
	}

	/** A prime joins in when the turn that holds its square comes into reach. */
	private void activate() {
		for (; active < primes.length; active++) {
			int p = primes[active];
			long turn = (long) p * Math.max(p / 30, start / 30 / p) - start / 30;
			if (turn >= size) {
				return;
			}
			turns[active] = (int) turn;
			if (turn < 0 && p <= size && active >= presieve.primesCovered) {
				Wheel.crossPart(sieve, p, turns[active], size);
				turns[active] += p;
			}
		}
	}

	private void cross(int from, int to, int end) {
		for (int i = from; i < to; i++) {
			int p = primes[i];
			if (p <= size) {
				turns[i] = Wheel.crossTurns(sieve, p, turns[i], end);
			} else {
				// Its turns span several segments, and are visited in each.
				Wheel.crossPart(sieve, p, turns[i], size);
				if (turns[i] + p < size) {
					turns[i] += p;
					Wheel.crossPart(sieve, p, turns[i], size);
				}
			}
		}
	}

	/** Restores the primes that crossed themselves off, and clears what lies outside the range. */
	private void trim() {
		for (int bit = 0; start == 0 && bit < 64; bit++) {
			int value = Wheel.valueOf(bit);
			boolean prime = value > 1
					&& (value % 7 != 0 || value == 7)
					&& (value % 11 != 0 || value == 11)
					&& (value % 13 != 0 || value == 13);
			words[0] = prime ? words[0] | 1L << bit : words[0] & ~(1L << bit);
		}
		if (low > start) {
			words[0] &= ~Wheel.UP_TO[(int) (low - start - 1)];
		}
		if (high - start < 30L * size) {
			int last = (int) (high - start) / 240;
			words[last] &= Wheel.UP_TO[(int) (high % 240)];
			Arrays.fill(words, last + 1, words.length, 0);
		}
	}
}
