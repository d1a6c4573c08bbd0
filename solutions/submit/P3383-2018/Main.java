import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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

/** The multiples of the smallest primes repeat, so a sieve starts as a copy of their pattern. */
class Presieve {
	private static final int[] PATTERN = pattern(7, 11, 13);

	/** How many primes, from 2 on, need no more crossing off. */
	final int primesCovered;

	Presieve() {
		this(6);
	}

	Presieve(int primesCovered) {
		this.primesCovered = primesCovered;
	}

	/** Fills the sieve between two indices. At the first stand the 120 numbers from {@code 120 * first} on. */
	void fill(int[] sieve, int from, int to, long first) {
		repeat(PATTERN, first, sieve, from, to);
	}

	static int[] pattern(int... primes) {
		int[] pattern = {-1};
		for (int p : primes) {
			int length = pattern.length * p;
			int[] padded = new int[length + 3 * p];
			repeat(pattern, 0, padded, p, p + length);
			Wheel.crossTurns(padded, p, 0, p + length);
			pattern = new int[length];
			repeat(padded, p, pattern, 0, length);
		}
		return pattern;
	}

	static void repeat(int[] pattern, long first, int[] target, int at, int end) {
		for (int from = (int) (first % pattern.length); at < end; from = 0) {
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
	/** Its counts include 2, 3 and 5, so they are right from 5 on. */
	final Ranks ranks;

	private final int limit;

	private PrimeTable(int limit) {
		this.limit = limit;
		ranks = new Ranks(limit / 240 + 1);
		ranks.before[0] = 3;
		for (WheelSieve sieve = WheelSieve.upTo(limit); sieve.next(); ) {
			int word = (int) (sieve.start / 240);
			ranks.load(sieve.buffer, sieve.at, word, Math.min(ranks.words.length, word + sieve.block / 2));
		}
	}

	/**
	 * Sieves up to the limit.
	 */
	public static PrimeTable upTo(int limit) {
		Bounds.require("limit", limit, 0, Integer.MAX_VALUE);
		return new PrimeTable(limit);
	}

	/**
	 * Whether n is prime; false below 2.
	 */
	public boolean isPrime(int n) {
		Bounds.require("n", n, Integer.MIN_VALUE, limit);
		if (n < 7) {
			return n == 2 || n == 3 || n == 5;
		}
		return (ranks.words[n / 240] & Wheel.BIT[n % 240]) != 0;
	}
}

/**
 * A sieve's bits, 240 numbers a word, with the count before each word: so the count up to any number is one look-up.
 */
final class Ranks {
	/** With more than about 39 rounds a call, the JIT first compiles the running loop, and then the method again. */
	static final int RUN = 32;

	final long[] words;
	final int[] before;

	Ranks(int size) {
		words = new long[size];
		before = new int[size + 1];
	}

	/** Fills the words from {@code first} to {@code end} with the sieve's ints from {@code at} on, and counts on. */
	void load(int[] sieve, int at, int first, int end) {
		for (int word = first; word < end; word += RUN) {
			loadRun(sieve, at - 2 * first, word, Math.min(end, word + RUN));
		}
	}

	private void loadRun(int[] sieve, int offset, int first, int end) {
		int count = before[first];
		for (int i = first; i < end; i++) {
			long word = Wheel.wordAt(sieve, offset + 2 * i);
			words[i] = word;
			count += Long.bitCount(word);
			before[i + 1] = count;
		}
	}
}

/**
 * A byte stands for 30 numbers, and its bits for the eight of them that 2, 3 and 5 do not divide.
 */
final class Wheel {
	static final int[] RESIDUES = {1, 7, 11, 13, 17, 19, 23, 29};

	/** Element b is the number, of a word's 240, for which bit b stands. */
	static final int[] VALUES = new int[64];

	/** Element r masks the bits of a word whose numbers, of its 240, are at most r. */
	static final long[] UP_TO = new long[240];

	/** Element r is the bit of r in a word, or 0 where it has none. */
	static final long[] BIT = new long[240];

	/** Element 8 * (p % 120) + b says where the chain of bit b starts in a turn, in units of p / 2^32, rounded up. */
	private static final long[] STARTS = new long[8 * 120];

	static {
		for (int bit = 0; bit < 64; bit++) {
			VALUES[bit] = 30 * (bit / 8) + RESIDUES[bit % 8];
			BIT[VALUES[bit]] = 1L << bit;
		}
		for (int r = 1; r < 240; r++) {
			UP_TO[r] = UP_TO[r - 1] | BIT[r];
		}
		for (int i = 0; i < 32; i++) {
			int residue = VALUES[i];
			for (int bit = 0; bit < 8; bit++) {
				// Modulo 120, the cube of a residue is its inverse.
				int cofactor = residue * residue * residue * RESIDUES[bit] % 120;
				// A chain that runs backwards starts late enough to stay within its turn.
				cofactor += residue % 4 == 3 && cofactor < 90 ? 120 : 0;
				STARTS[8 * residue + bit] = ((long) cofactor << 32) / 120 + 1;
			}
		}
	}

	/**
	 * A turn is 32 multiples of p, one on each bit of an int, and the next lies p ints further.
	 */
	static int crossTurns(int[] sieve, int p, int turn, int end) {
		int row = 8 * (p % 120);
		int link = link(p);
		int at0 = chainStart(p, row);
		int at1 = chainStart(p, row + 1);
		int at2 = chainStart(p, row + 2);
		int at3 = chainStart(p, row + 3);
		int at4 = chainStart(p, row + 4);
		int at5 = chainStart(p, row + 5);
		int at6 = chainStart(p, row + 6);
		int at7 = chainStart(p, row + 7);
		for (; turn < end; turn += p) {
			crossChain(sieve, turn + at0, link, 1);
			crossChain(sieve, turn + at1, link, 2);
			crossChain(sieve, turn + at2, link, 4);
			crossChain(sieve, turn + at3, link, 8);
			crossChain(sieve, turn + at4, link, 16);
			crossChain(sieve, turn + at5, link, 32);
			crossChain(sieve, turn + at6, link, 64);
			crossChain(sieve, turn + at7, link, 128);
		}
		return turn;
	}

	/** The word whose halves are the ints from that index on. */
	static long wordAt(int[] sieve, int index) {
		return (sieve[index] & 0xFFFFFFFFL) | (long) sieve[index + 1] << 32;
	}

	/** Where in a turn the chain of bit b starts; the index is 8 * (p % 120) + b. */
	static int chainStart(int p, int index) {
		return (int) ((p * STARTS[index]) >> 32);
	}

	/** The ints from one multiple of a chain to the next, which lies 30p further on or 30p back. */
	static int link(int p) {
		return (p >> 2) ^ -((p >> 1) & 1);
	}

	/** The same bit in each byte of an int. On ints and with constant masks, the JVM needs one instruction for each. */
	private static void crossChain(int[] sieve, int at, int link, int bit) {
		sieve[at] &= ~bit;
		sieve[at += link] &= ~(bit << 8);
		sieve[at += link] &= ~(bit << 16);
		sieve[at + link] &= ~(bit << 24);
	}
}

/**
 * Sieves [low, high] a block at a time, for the primes from 7 on.
 */
class WheelSieve {
	static final int SEGMENT = 1 << 15;

	private static final int BLOCK = 1 << 13;

	/** A larger prime has too few multiples in a block to pay for its visit. */
	private static final int SMALL_BELOW = 4096;

	/** The current block has a bit for each prime from {@code start} on, in this many ints from index {@code at}. */
	final int block;

	long start;
	int at;

	/** The number at which the sieve starts, and its length. */
	final long origin;

	final long length;
	final int[] buffer;

	private final long low;
	private final long high;
	private final int half;
	private final Presieve presieve;
	private final int[] primes;

	private int firstLarge;

	/** Where in the buffer each prime's next turn starts. */
	private final int[] turns;

	WheelSieve(long low, long high, int[] sievingPrimes, Presieve presieve) {
		this.low = low;
		this.high = high;
		this.presieve = presieve;
		primes = sievingPrimes;
		origin = low / 240 * 240;
		length = (high - origin) / 120 + 1;
		block = (int) Math.min(BLOCK, length + length % 2);
		start = origin - 120L * block;
		int reach = primes.length == 0 ? 1 : primes[primes.length - 1] * 7 / 4 + 2;
		// Whole segments, unless the sieve ends within the first.
		half = high < 120 * SEGMENT ? Math.max(reach, (int) length + block) : (reach / SEGMENT + 1) * SEGMENT;
		buffer = new int[2 * half];
		turns = new int[primes.length];
		fill(0);
		firstLarge = presieve.primesCovered;
		for (int i = presieve.primesCovered; i < primes.length; i++) {
			turns[i] = Wheel.crossTurns(buffer, primes[i], half + firstTurn(primes[i]), half);
			firstLarge += primes[i] < SMALL_BELOW ? 1 : 0;
		}
	}

	static WheelSieve upTo(int limit) {
		return new WheelSieve(0, limit, primesUpTo((int) Math.sqrt(limit)), new Presieve());
	}

	/** Shorter in a bundle than any public sieve. */
	private static int[] primesUpTo(int root) {
		boolean[] composite = new boolean[root + 1];
		int count = 0;
		for (int p = 2; p <= root; p++) {
			count += composite[p] ? 0 : 1;
			for (int multiple = p * p; !composite[p] && multiple <= root; multiple += p) {
				composite[multiple] = true;
			}
		}
		int[] found = new int[count];
		for (int p = root; count > 0; p--) {
			if (!composite[p]) {
				found[--count] = p;
			}
		}
		return found;
	}

	/** Moves to the next block, if there is one. */
	boolean next() {
		start += 120L * block;
		if (start > high) {
			return false;
		}
		long position = (start - origin) / 120;
		at = (int) (position % half);
		if (at == 0) {
			System.arraycopy(buffer, half, buffer, 0, (int) Math.min(half, length - position));
			fill(position + half);
			for (int i = 0; i < turns.length; i++) {
				turns[i] -= half;
			}
		}
		if (at % SEGMENT == 0) {
			crossSegment(position);
		}
		cross(presieve.primesCovered, firstLarge, at + (int) Math.min(block, length - position));
		trim();
		return true;
	}

	/** Crosses the larger primes' multiples off the segment from that position. */
	void crossSegment(long position) {
		cross(firstLarge, primes.length, at + (int) Math.min(SEGMENT, length - position));
	}

	private void cross(int from, int to, int end) {
		for (int i = from; i < to; i++) {
			if (turns[i] < end) {
				turns[i] = Wheel.crossTurns(buffer, primes[i], turns[i], end);
			}
		}
	}

	private void fill(long position) {
		presieve.fill(
				buffer, half, half + (int) Math.max(0, Math.min(half, length - position)), origin / 120 + position);
	}

	/** The last turn that misses nothing from the prime's square on, or from the origin, and that an int can reach. */
	private int firstTurn(int p) {
		long cofactor = Math.max(origin / p, Math.min(p, 120L * ((1 << 30) / p)));
		return (int) (((cofactor + 30) / 120 - 1) * p - origin / 120);
	}

	/** Restores the primes that crossed themselves off, all below 240, and clears what lies outside the range. */
	private void trim() {
		for (int bit = 0; start == 0 && bit < 64; bit++) {
			int value = Wheel.VALUES[bit];
			boolean prime = value < 14 ? value > 1 : value % 7 != 0 && value % 11 != 0 && value % 13 != 0;
			buffer[bit / 32] = (buffer[bit / 32] & ~(1 << bit)) | (prime ? 1 << bit : 0);
		}
		if (low > start) {
			long below = Wheel.UP_TO[(int) (low - start - 1)];
			buffer[0] &= (int) ~below;
			buffer[1] &= (int) (~below >> 32);
		}
		if (high - start < 120L * block) {
			int last = at + (int) (high - start) / 120;
			buffer[last] &= (int) Wheel.UP_TO[(int) (high % 120)];
			Arrays.fill(buffer, last + 1, at + block, 0);
		}
	}
}
