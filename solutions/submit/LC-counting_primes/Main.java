import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Library Checker, Counting Primes. */
final class LcCountingPrimes extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		out.println(PrimeCount.upTo(in.nextLong()));
	}

	public static void main(String[] args) {
		new LcCountingPrimes().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		LcCountingPrimes.main(args);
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

	/**
	 * The greatest x with x^3 at most n.
	 */
	public static long cbrt(long n) {
		Bounds.require("n", n, 0, Long.MAX_VALUE);
		long root = 0;
		for (long bit = 1L << 20; bit > 0; bit >>= 1) {
			long guess = root + bit;
			if (guess * guess * guess <= n) {
				root = guess;
			}
		}
		return root;
	}
}

/** The composite divisors of {@link HardLeaves}: square-free, with no factor below 17, and of one sign of mu. */
final class Composites {
	/** The most that one selection may look at. */
	static final int BATCH = 256;

	final int mu;

	/** In ascending order. */
	final int[] values;

	/** Counts the values, as a sieve would. */
	final Ranks ranks;

	/** The reciprocals of the last selection. */
	final double[] selected = new double[BATCH];

	private final int limit;
	private final int[] primes;
	private final int[] bits;
	private final int[] leastFactors;
	private final double[] reciprocals;

	Composites(int mu, int limit, int[] primes) {
		this.mu = mu;
		this.limit = limit;
		this.primes = primes;
		// They are made twice: first to learn their order, and then to be put in it.
		ranks = new Ranks(limit / 240 + 1);
		bits = new int[2 * ranks.words.length];
		makeAll();
		ranks.load(bits, 0, 0, ranks.words.length);
		int count = ranks.upTo(limit);
		leastFactors = new int[count];
		reciprocals = new double[count];
		values = new int[count];
		makeAll();
	}

	/** Selects, between two indices, those whose factors are all above p, and returns how many they are. */
	int select(int p, int from, int to) {
		int count = 0;
		for (; from < to; from += Ranks.RUN) {
			count = selectRun(p, from, Math.min(to, from + Ranks.RUN), count);
		}
		return count;
	}

	/** No branch: which they are is as good as random. */
	private int selectRun(int p, int from, int to, int count) {
		for (int j = from; j < to; j++) {
			selected[count] = reciprocals[j];
			count += (p - leastFactors[j]) >>> 31;
		}
		return count;
	}

	private void makeAll() {
		for (int i = HardLeaves.PRESIEVED; primes[i] * primes[i] < limit; i++) {
			extend(primes[i], i + 1, primes[i], 1);
		}
	}

	/** Multiplies the product by each prime from that index on, which gives it this sign of mu. */
	private void extend(int product, int from, int leastFactor, int sign) {
		int most = limit / product;
		for (int i = from; primes[i] * primes[i] < most; i++) {
			extend(product * primes[i], i + 1, leastFactor, -sign);
		}
		for (int i = from; sign == mu && primes[i] <= most; i++) {
			record(product * primes[i], leastFactor);
		}
	}

	private void record(int value, int leastFactor) {
		if (values == null) {
			bits[value / 120] |= (int) Wheel.BIT[value % 120];
		} else {
			int index = ranks.upTo(value) - 1;
			values[index] = value;
			leastFactors[index] = leastFactor;
			reciprocals[index] = 1.0 / value;
		}
	}
}

/**
 * pi(x) = phi(x, a) + a - 1 - P2, where a counts the primes up to y, a few times the cube root of x. The recursion for
 * phi is cut where its divisor passes y. Leaves that a table of primes can answer are easy; the rest need a sieve. As
 * in Gourdon's method, the easy leaves of a prime p are summed up to the root of x / p, and those beyond by symmetry.
 */
final class DelegliseRivat {
	/** A larger y shortens the sieve to x / y but adds leaves. Measured: the factor at 10^13, and for ten times x. */
	private static final double Y_FACTOR = 13;

	private static final double Y_FACTOR_GROWTH = 1.25;

	private final long x;
	private final int y;
	private final PrimeTable table;
	private final int[] primes;

	/** Of the primes up to y. */
	private final double[] reciprocals;

	private DelegliseRivat(long x) {
		this.x = x;
		double tenfolds = Math.log10((double) x) - 13;
		y = (int) (Roots.cbrt(x) * Y_FACTOR * Math.pow(Y_FACTOR_GROWTH, tenfolds));
		table = PrimeTable.upTo((int) Roots.sqrt(x));
		primes = table.primes();
		reciprocals = new double[table.countUpTo(y)];
		for (int i = 0; i < reciprocals.length; i++) {
			reciprocals[i] = 1.0 / primes[i];
		}
	}

	/** For x from 10^6 to 10^16. */
	static long count(long x) {
		return new DelegliseRivat(x).count();
	}

	private long count() {
		int a = reciprocals.length;
		int belowCubeRoot = table.countUpTo((int) Roots.cbrt(x));
		// Beyond the cube root, each pair of primes up to y is a leaf worth 1.
		long count = a - 1 + pairs(a - belowCubeRoot);
		for (int i = Math.max(HardLeaves.PRESIEVED, table.countUpTo((int) Roots.sqrt(y))); i < belowCubeRoot; i++) {
			count += easyLeaves(i);
		}
		count += new HardLeaves(x, y, primes, reciprocals, table).sum();
		return count - countsAtCofactors() + pairs(primes.length) - pairs(a);
	}

	/** The leaves phi(x / pq, i) for p = primes[i] and primes q in (p, y] whose argument is below p * p. */
	private long easyLeaves(int i) {
		int p = primes[i];
		long n = x / p;
		int from = rank(Math.max(p, n / p / p));
		int to = rank(n / p);
		// Beyond "to" the argument is below p, and only 1 is left.
		long sum = reciprocals.length - to + (long) (to - from) * (1 - i);
		int middle = Math.max(from, Math.min(to, rank(Roots.sqrt(n))));
		if (middle == to) {
			return sum + sumOfCounts(n, from, to);
		}
		// Past the root of n, many q share one count, so the pairs (q, r) with qr <= n are counted by r instead.
		int shared = rank(n / primes[to - 1]);
		int last = rank(n / primes[middle]);
		sum += (long) shared * (to - middle) - (long) (last - shared) * middle;
		// The terms for r in [shared, last) are mostly those for q in [from, middle) again.
		int both = Math.min(last, Math.max(from, shared));
		return sum
				+ sumOfCounts(n, from, both)
				+ sumOfCounts(n, shared, both)
				+ 2 * sumOfCounts(n, both, last)
				+ sumOfCounts(n, Math.max(from, last), middle);
	}

	/** The sum of pi(x / p) over the primes from y to the root of x, as a sieve passes each quotient. */
	private long countsAtCofactors() {
		WheelSieve sieve = WheelSieve.upTo((int) (x / y));
		Ranks block = new Ranks(sieve.block / 2);
		block.before[block.words.length] = 3;
		long sum = 0;
		for (int next = primes.length; sieve.next(); ) {
			block.before[0] = block.before[block.words.length];
			block.load(sieve.buffer, sieve.at, 0, block.words.length);
			long above = Math.max(y, x / (sieve.start + 120L * sieve.block));
			for (; primes[next - 1] > above; next--) {
				sum += block.upTo((int) (x / primes[next - 1] - sieve.start));
			}
		}
		return sum;
	}

	/** How many primes are at most both n and y. */
	private int rank(long n) {
		return table.ranks.upTo((int) Math.min(n, y));
	}

	private long sumOfCounts(long n, int from, int to) {
		return table.ranks.sumAtQuotients(n, reciprocals, from, to, 0);
	}

	private static long pairs(long count) {
		return count * (count - 1) / 2;
	}
}

/**
 * The leaves of {@link DelegliseRivat} that need a sieve. Each segment of [0, x / y] loses the multiples of one prime
 * after another, and between two primes it answers the leaves phi(x / pm, i) that fall into it.
 */
final class HardLeaves {
	/** The sieve starts without the multiples of this many primes. What is left repeats after so many numbers. */
	static final int PRESIEVED = 6;

	private static final int PERIOD = 2 * 3 * 5 * 7 * 11 * 13;
	private static final int IN_PERIOD = 1 * 2 * 4 * 6 * 10 * 12;

	private final long x;
	private final int y;
	private final int[] primes;
	private final double[] reciprocals;
	private final PrimeTable table;
	private final Survivors survivors;
	private final Composites[] composites;

	/** For each prime, the survivors of the earlier segments, when it was about to be crossed off. */
	private final int[] earlier;

	HardLeaves(long x, int y, int[] primes, double[] reciprocals, PrimeTable table) {
		this.x = x;
		this.y = y;
		this.primes = primes;
		this.reciprocals = reciprocals;
		this.table = table;
		composites = new Composites[] {new Composites(1, y, primes), new Composites(-1, y, primes)};
		earlier = new int[table.countUpTo((int) Math.min(y, Roots.sqrt(Roots.sqrt(x))))];
		survivors = new Survivors(primes[earlier.length]);
	}

	/** With the ordinary leaves, whose divisor is at most y. */
	long sum() {
		survivors.reset(0);
		survivors.prepare(y);
		long sum = phi(x) - ordinaryLeaves(primes, PRESIEVED, reciprocals.length);
		for (Composites list : composites) {
			sum += list.mu * ordinaryLeaves(list.values, 0, list.values.length);
		}
		for (int start = 0; start <= x / y; start += Survivors.SPAN) {
			survivors.reset(start);
			// No leaf is beyond x / p^2.
			for (int i = PRESIEVED; i < earlier.length && (long) start * primes[i] <= x / primes[i]; i++) {
				sum += leaves(i, start);
			}
		}
		return sum;
	}

	private long ordinaryLeaves(int[] divisors, int from, int to) {
		long sum = 0;
		for (int j = from; j < to; j++) {
			sum += phi(x / divisors[j]);
		}
		return sum;
	}

	/** For the presieved primes, while the first segment is fresh. */
	private long phi(long n) {
		return n / PERIOD * IN_PERIOD + survivors.upTo((int) (n % PERIOD));
	}

	/** Those of one prime in one segment: m is at most y, has only larger prime factors, and takes pm beyond y. */
	private long leaves(int i, int start) {
		int p = primes[i];
		long n = x / p;
		int above = (int) Math.min(y, Math.max(Math.max(p, y / p), n / (start + Survivors.SPAN)));
		int most = (int) Math.min(y, n / Math.max(1, start));
		// Beyond the root of y, m is a prime, and beyond x / p^3 its leaf is an easy one.
		boolean onlyPrimes = p * p > y;
		int from = table.ranks.upTo(above);
		int to = table.ranks.upTo((int) Math.max(above, onlyPrimes ? Math.min(most, n / p / p) : most));
		int count = survivors.prepare(to - from);
		long sum = (long) (to - from) * earlier[i] + survivors.sumAtQuotients(n, reciprocals, from, to);
		for (int k = 0; k < composites.length && !onlyPrimes; k++) {
			sum -= composites[k].mu * compositeLeaves(composites[k], i, above, most);
		}
		earlier[i] += count;
		survivors.cross(p);
		return sum;
	}

	private long compositeLeaves(Composites list, int i, int above, int most) {
		long sum = 0;
		for (int from = list.ranks.upTo(above), to = list.ranks.upTo(most); from < to; from += Composites.BATCH) {
			int count = list.select(primes[i], from, Math.min(to, from + Composites.BATCH));
			sum += (long) count * earlier[i] + survivors.sumAtQuotients(x / primes[i], list.selected, 0, count);
		}
		return sum;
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
 * The number of primes up to n, or in a range, by the fastest method for the size.
 */
final class PrimeCount {
	private static final long MAX = 10000000000000000L;
	private static final long SIEVE_BELOW = 1000000;

	/**
	 * The number of primes up to n.
	 */
	public static long upTo(long n) {
		Bounds.require("n", n, Long.MIN_VALUE, MAX);
		return n < 2 ? 0 : n < SIEVE_BELOW ? PrimeTable.upTo((int) n).countUpTo((int) n) : DelegliseRivat.count(n);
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
	 * The number of primes up to n.
	 */
	public int countUpTo(int n) {
		Bounds.require("n", n, Integer.MIN_VALUE, limit);
		return n < 5 ? (n < 2 ? 0 : n < 3 ? 1 : 2) : ranks.upTo(n);
	}

	/**
	 * All its primes, ascending.
	 */
	public int[] primes() {
		int[] primes = new int[countUpTo(limit)];
		System.arraycopy(new int[] {2, 3, 5}, 0, primes, 0, Math.min(3, primes.length));
		for (int word = 0; word < ranks.words.length; word += Ranks.RUN) {
			listRun(word, primes);
		}
		return primes;
	}

	// A loop's body is a method of its own, because the JIT compiles a method far sooner than a running loop.
	private void listRun(int from, int[] primes) {
		for (int word = from; word < Math.min(ranks.words.length, from + Ranks.RUN); word++) {
			list(ranks.words[word], 240 * word, primes, ranks.before[word]);
		}
	}

	private static void list(long bits, int first, int[] primes, int at) {
		for (; bits != 0; bits &= bits - 1) {
			primes[at++] = first + Wheel.VALUES[Long.numberOfTrailingZeros(bits) & 63];
		}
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

	int upTo(int n) {
		// Division by 240, exact for every int from 0 on, which the JVM's first compiler would not turn into a product.
		int word = (int) ((n * 0x88888889L) >>> 39);
		return before[word] + Long.bitCount(words[word] & Wheel.UP_TO[n - 240 * word]);
	}

	/**
	 * The sum of the counts up to n / d - start, for the divisors d whose reciprocals lie between the two indices. With
	 * a half added to an n below 2^51, no quotient is near enough to a whole number for rounding to matter.
	 */
	long sumAtQuotients(long n, double[] reciprocals, int from, int to, int start) {
		long sum = 0;
		for (; from < to; from += RUN) {
			sum += sumRun(n + 0.5, reciprocals, from, Math.min(to, from + RUN), start);
		}
		return sum;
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

	private long sumRun(double n, double[] reciprocals, int from, int to, int start) {
		long sum = 0;
		for (int i = from; i < to; i++) {
			sum += upTo((int) (n * reciprocals[i]) - start);
		}
		return sum;
	}
}

/**
 * One segment of the sieve behind {@link HardLeaves}, which must answer counts between one prime and the next. For many
 * questions it counts every word afresh. For few, it uses a count for each line of 16 ints, kept while crossing off.
 */
final class Survivors {
	private static final int INTS = 1 << 13;
	private static final int LINE_BITS = 4;
	private static final int LINE = 1 << LINE_BITS;
	private static final int LINES = INTS / LINE;

	/** The numbers in a segment. */
	static final int SPAN = 120 * INTS;

	/** From this many questions on, counting every word pays. */
	private static final int MANY = INTS / 32;

	/** Smaller primes hit each line so often that counting every word is cheaper than keeping the counts. */
	private static final int KEEP_COUNTS_FROM = 200;

	private final Presieve presieve = new Presieve();
	private final Ranks byWord = new Ranks(INTS / 2);

	/** A turn that straddles an edge is crossed off in both segments, and spills into a margin. */
	private final int margin;

	private final int[] sieve;
	private final int[] inLine;
	private final int[] beforeLine = new int[LINES + 1];
	private int start;
	private boolean wordsAreCounted;
	private boolean linesAreCounted;

	Survivors(int largestPrime) {
		margin = (2 * largestPrime / LINE + 1) * LINE;
		sieve = new int[INTS + 2 * margin];
		inLine = new int[sieve.length / LINE];
	}

	/** Moves to the segment from that number on, with the multiples of the primes up to 13 crossed off. */
	void reset(int start) {
		this.start = start;
		presieve.fill(sieve, margin, margin + INTS, start / 120);
		wordsAreCounted = false;
		linesAreCounted = false;
	}

	/** Prepares for about that many questions, and returns the count of the whole segment. */
	int prepare(int questions) {
		wordsAreCounted = questions >= MANY || !linesAreCounted;
		if (wordsAreCounted) {
			byWord.load(sieve, margin, 0, INTS / 2);
			return byWord.before[INTS / 2];
		}
		for (int line = 0; line < LINES; line += Ranks.RUN) {
			addUp(line);
		}
		return beforeLine[LINES];
	}

	/** The survivors from the segment's start to that offset. */
	int upTo(int offset) {
		if (wordsAreCounted) {
			return byWord.upTo(offset);
		}
		int last = offset / 120;
		int count = beforeLine[last / LINE] + Integer.bitCount(sieve[margin + last] & (int) Wheel.UP_TO[offset % 120]);
		for (int i = last & -LINE; i < last; i++) {
			count += Integer.bitCount(sieve[margin + i]);
		}
		return count;
	}

	/** As {@link Ranks#sumAtQuotients}. */
	long sumAtQuotients(long n, double[] reciprocals, int from, int to) {
		if (wordsAreCounted) {
			return byWord.sumAtQuotients(n, reciprocals, from, to, start);
		}
		long sum = 0;
		for (int i = from; i < to; i++) {
			sum += upTo((int) ((n + 0.5) * reciprocals[i]) - start);
		}
		return sum;
	}

	/** Crosses off p and its multiples. It follows a {@link #prepare}, and the primes come in ascending order. */
	void cross(int p) {
		// The first turn that reaches into the segment.
		int turn = margin - p + p / 4 - (start / 120 + p / 4) % p;
		if (p < KEEP_COUNTS_FROM) {
			Wheel.crossTurns(sieve, p, turn, margin + INTS);
			return;
		}
		for (int line = 0; !linesAreCounted && line < LINES; line++) {
			inLine[margin / LINE + line] = byWord.before[(line + 1) * LINE / 2] - byWord.before[line * LINE / 2];
		}
		linesAreCounted = true;
		for (; turn < margin + INTS; turn += p) {
			crossTurn(p, turn);
		}
	}

	private void addUp(int first) {
		int count = beforeLine[first];
		for (int line = first; line < first + Ranks.RUN; line++) {
			count += inLine[margin / LINE + line];
			beforeLine[line + 1] = count;
		}
	}

	/** As {@link Wheel#crossTurns}. Spelled out, so that the JIT sees each bit as a constant. */
	private void crossTurn(int p, int turn) {
		int link = Wheel.link(p);
		int row = 8 * (p % 120);
		crossChain(turn + Wheel.chainStart(p, row), link, 0);
		crossChain(turn + Wheel.chainStart(p, row + 1), link, 1);
		crossChain(turn + Wheel.chainStart(p, row + 2), link, 2);
		crossChain(turn + Wheel.chainStart(p, row + 3), link, 3);
		crossChain(turn + Wheel.chainStart(p, row + 4), link, 4);
		crossChain(turn + Wheel.chainStart(p, row + 5), link, 5);
		crossChain(turn + Wheel.chainStart(p, row + 6), link, 6);
		crossChain(turn + Wheel.chainStart(p, row + 7), link, 7);
	}

	private void crossChain(int at, int link, int bit) {
		remove(at, bit);
		remove(at + link, bit + 8);
		remove(at + 2 * link, bit + 16);
		remove(at + 3 * link, bit + 24);
	}

	private void remove(int at, int bit) {
		int old = sieve[at];
		sieve[at] = old & ~(1 << bit);
		inLine[at >>> LINE_BITS] -= (old >> bit) & 1;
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
