import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Luogu P1835: how many primes lie in a short range of large numbers? Sieve that range alone. */
final class P1835 extends Solution {
	@Override
	protected void solve(FastReader in, FastWriter out) {
		long low = in.nextLong();
		long high = in.nextLong();
		out.println(SegmentedSieve.count(low, high));
	}

	public static void main(String[] args) {
		new P1835().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		P1835.main(args);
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
 * The upper 64 bits of a signed product, for Java 8 and older, which lack Math.multiplyHigh.
 */
final class HighMultiply {
	static final boolean IS_ONE_INSTRUCTION = false;

	public static long of(long a, long b) {
		long aLow = a & 0xFFFFFFFFL;
		long bLow = b & 0xFFFFFFFFL;
		long cross = (a >> 32) * bLow + ((aLow * bLow) >>> 32);
		long carry = aLow * (b >> 32) + (cross & 0xFFFFFFFFL);
		return (a >> 32) * (b >> 32) + (cross >> 32) + (carry >> 32);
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
 * A {@link WheelSieve} with primes too large for its buffer. Such a prime misses most segments, so it waits in the
 * bucket of the next segment that it hits, as in Oliveira e Silva's sieve. It skips the multiples of 7 too, so its
 * cofactors go round a wheel of 48 spokes. An entry is p / 30, its state (p % 30 and the spoke), and its bit.
 */
final class BucketSieve extends WheelSieve {
	private static final int THIRTIETH_AT = 41;
	private static final int STATE_AT = 32;
	private static final int STATES = 1 << (THIRTIETH_AT - STATE_AT);

	/** An entry's bit is counted from the current segment on, so its upper part is the bucket. */
	private static final int BUCKET_AT = Integer.numberOfTrailingZeros(32 * SEGMENT);

	private static final long WITHOUT_BUCKET = ~((1L << STATE_AT) - (1L << BUCKET_AT));
	private static final int CIRCUMFERENCE = 210;
	private static final int SPOKES = 48;

	/** No cofactor is further than this from the next. */
	private static final int WIDEST_GAP = 10;

	/** A bucket is a chain of pages in one pool. */
	private static final int PAGE = 1 << 9;

	/** From one multiple to the next, an entry grows by p / 30 times the state's gap, and by the state's rest. */
	private static final long[] GAPS = new long[STATES];

	private static final long[] RESTS = new long[STATES];
	private static final int[] COFACTORS = new int[SPOKES + 1];

	/** For a number modulo 210, the first spoke from there on; for one modulo 240, the first bit. */
	private static final int[] SPOKE_FROM = new int[240];

	private static final int[] BIT_FROM = new int[240];

	static {
		for (int value = 1, spoke = 0; value < 240; value++) {
			BIT_FROM[value] = BIT_FROM[value - 1] + (Wheel.BIT[value - 1] == 0 ? 0 : 1);
			SPOKE_FROM[value] = spoke;
			if (spoke <= SPOKES && Wheel.BIT[value] != 0 && value % 7 != 0) {
				COFACTORS[spoke++] = value;
			}
		}
		for (int state = 0; state < 8 * SPOKES; state++) {
			long residue = Wheel.RESIDUES[state / SPOKES];
			int spoke = state % SPOKES;
			GAPS[state] = 8L * (COFACTORS[spoke + 1] - COFACTORS[spoke]);
			RESTS[state] = bitOf(residue * COFACTORS[spoke + 1]) - bitOf(residue * COFACTORS[spoke]);
			RESTS[state] += (long) ((spoke + 1) % SPOKES - spoke) << STATE_AT;
		}
	}

	private long[] pool = {};

	/** For each page, the one before it in its bucket or among the free ones. Page 0 is unused and ends a chain. */
	private int[] previous = {0};

	/** For each bucket, where its next entry goes. At the edge of a page it needs a new one. */
	private final int[] tails;

	private int freePage;
	private int freePages;

	/** The large primes are those above {@code turnLimit}, which is at least 11, and up to {@code limit}. */
	BucketSieve(long low, long high, int turnLimit, int limit, Presieve presieve) {
		super(low, high, PrimeTable.upTo(turnLimit).primes(), presieve);
		tails = new int[(int) ((WIDEST_GAP + 1L) * limit / 120 / SEGMENT) + 2];
		// An estimate of the primes that hit the range: nearly all up to "sure", and of the others a share sure / p.
		double sure = Math.min(limit, Math.max(turnLimit, 120.0 * length * SPOKES / CIRCUMFERENCE));
		double entries = sure / (Math.log(sure) - 1.1) + sure * Math.log(Math.log(limit) / Math.log(sure));
		addPages((int) (entries / PAGE) + 2 * tails.length + 2);
		int[] sieving = PrimeTable.upTo((int) Math.sqrt(limit)).primes();
		for (WheelSieve large = new WheelSieve(turnLimit + 1L, limit, sieving, presieve); large.next(); ) {
			for (int i = 0; i < large.block; i += 2) {
				enter(large.start / 30 + 4L * i, Wheel.wordAt(large.buffer, large.at + i));
			}
		}
	}

	@Override
	void crossSegment(long position) {
		super.crossSegment(position);
		// A prime may hit the segment again, and then comes back to this bucket.
		while (tails[0] != 0) {
			int tail = tails[0];
			tails[0] = 0;
			for (int page = (tail - 1) / PAGE; page != 0; tail = (page + 1) * PAGE) {
				reservePages();
				crossPage(page * PAGE, tail, at);
				int earlier = previous[page];
				free(page);
				page = earlier;
			}
		}
		System.arraycopy(tails, 1, tails, 0, tails.length - 1);
		tails[tails.length - 1] = 0;
	}

	private static long bitOf(long value) {
		return value / 240 * 64 + BIT_FROM[(int) (value % 240)];
	}

	/** Finds the first multiple in the range for each prime of a word, whose first number is 30 times the given. */
	private void enter(long firstThirtieth, long bits) {
		reservePages();
		for (; bits != 0; bits &= bits - 1) {
			int bit = Long.numberOfTrailingZeros(bits);
			long thirtieth = firstThirtieth + (bit >> 3);
			long p = 30 * thirtieth + Wheel.RESIDUES[bit & 7];
			long cofactor = Math.max(2, origin / p + 1);
			if (cofactor * p - origin < 120 * length) {
				int rest = (int) (cofactor % CIRCUMFERENCE);
				int spoke = SPOKE_FROM[rest];
				long at = bitOf((cofactor - rest + COFACTORS[spoke]) * p - origin);
				if (at < 32 * length) {
					store(thirtieth << THIRTIETH_AT | (long) ((bit & 7) * SPOKES + spoke) << STATE_AT | at);
				}
			}
		}
	}

	private void crossPage(int from, int to, int segmentAt) {
		for (int i = from; i < to; i++) {
			long entry = pool[i];
			buffer[segmentAt + ((int) entry >> 5)] &= ~(1 << (int) entry);
			int state = (int) (entry >> STATE_AT) & (STATES - 1);
			store(entry + (entry >>> THIRTIETH_AT) * GAPS[state] + RESTS[state]);
		}
	}

	/** It makes no call, or the loops around it would keep nothing in registers. */
	private void store(long entry) {
		int bucket = (int) entry >> BUCKET_AT;
		int tail = tails[bucket];
		if ((tail & (PAGE - 1)) == 0) {
			int page = freePage;
			freePage = previous[page];
			freePages--;
			previous[page] = (tail - 1) / PAGE;
			tail = page * PAGE;
		}
		pool[tail] = entry & WITHOUT_BUCKET;
		tails[bucket] = tail + 1;
	}

	/** Enough for a page of entries, wherever they go. */
	private void reservePages() {
		if (freePages <= tails.length) {
			addPages(previous.length / 4 + tails.length);
		}
	}

	private void addPages(int count) {
		int[] oldPrevious = previous;
		long[] oldPool = pool;
		previous = new int[oldPrevious.length + count];
		pool = new long[previous.length * PAGE];
		System.arraycopy(oldPrevious, 0, previous, 0, oldPrevious.length);
		System.arraycopy(oldPool, 0, pool, 0, oldPool.length);
		for (int page = previous.length - 1; page >= oldPrevious.length; page--) {
			free(page);
		}
	}

	private void free(int page) {
		previous[page] = freePage;
		freePage = page;
		freePages++;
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
 * Counts, lists or visits the primes of a range with a segmented wheel sieve.
 */
final class SegmentedSieve {
	private static final long MAX = 10000000000000000L;

	/** From this many numbers on, the wide presieve earns its set-up. */
	private static final long WIDE = 300000000;

	/** A range this many times narrower than the root of its end is sieved lightly, and what is left is tested. */
	private static final int NARROW = 25;

	/** Light sieving takes the primes up to this limit, plus a share of the range's width. */
	private static final int LIGHT_LIMIT = 100;

	private static final int WIDTH_PER_LIGHT_LIMIT = 32;

	/** Primes beyond a limit between these go into buckets. A turn, of 120p numbers, should fit the range twice. */
	private static final int LEAST_TURN_LIMIT = 16000;

	private static final int MOST_TURN_LIMIT = 149000;

	/**
	 * The number of primes from low to high.
	 */
	public static long count(long low, long high) {
		WheelSieve sieve = open(low, high);
		long count = 0;
		for (int prime : new int[] {2, 3, 5}) {
			count += low <= prime && prime <= high ? 1 : 0;
		}
		while (sieve != null && sieve.next()) {
			count += countBits(sieve.buffer, sieve.at, sieve.at + sieve.block);
		}
		return count;
	}

	private static int countBits(int[] sieve, int from, int to) {
		int count = 0;
		for (int i = from; i < to; i++) {
			count += Integer.bitCount(sieve[i]);
		}
		return count;
	}

	/** Null where the range holds no prime above 5. */
	private static WheelSieve open(long low, long high) {
		Bounds.require("high", high, Long.MIN_VALUE, MAX);
		long from = Math.max(7, low);
		if (from > high) {
			return null;
		}
		int root = (int) Roots.sqrt(high);
		long width = high - from;
		if (width < (root - LIGHT_LIMIT) / NARROW) {
			return new TestedSieve(from, high, (int) (LIGHT_LIMIT + width / WIDTH_PER_LIGHT_LIMIT));
		}
		Presieve presieve = width > WIDE ? new WidePresieve() : new Presieve();
		int turnLimit = (int) Math.max(LEAST_TURN_LIMIT, Math.min(MOST_TURN_LIMIT, width / 240));
		return root <= turnLimit
				? new WheelSieve(from, high, PrimeTable.upTo(root).primes(), presieve)
				: new BucketSieve(from, high, turnLimit, root, presieve);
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
}

/** For a narrow range far from zero: finding all the sieving primes would cost more than testing what a few leave. */
final class TestedSieve extends WheelSieve {
	/** For a range above 121. */
	TestedSieve(long low, long high, int sievingLimit) {
		super(low, high, PrimeTable.upTo(sievingLimit).primes(), new Presieve());
	}

	@Override
	boolean next() {
		boolean more = super.next();
		for (int i = 0; more && i < block; i++) {
			buffer[at + i] = primesAmong(buffer[at + i], start + 120L * i);
		}
		return more;
	}

	private static int primesAmong(int survivors, long first) {
		for (int bits = survivors; bits != 0; bits &= bits - 1) {
			int bit = Integer.numberOfTrailingZeros(bits);
			survivors ^= Primality.passesTests(first + Wheel.VALUES[bit]) ? 0 : 1 << bit;
		}
		return survivors;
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

/** For long ranges: patterns for the first 32 primes, merged four at a time by a loop that the JIT vectorises. */
final class WidePresieve extends Presieve {
	private static final int CHUNK = 1 << 11;
	private static final int LAYERS = 4;

	/** A pattern is as long as its group's product. Together they must leave most of the L2 cache to the sieve. */
	private static final int[][] GROUPS = {
		{7, 11, 13, 17},
		{19, 23, 29},
		{31, 131},
		{37, 127},
		{41, 113},
		{43, 109},
		{47, 107},
		{53, 103},
		{59, 101},
		{61, 97},
		{67, 89},
		{71, 83},
		{73, 79}
	};

	private final int[][] patterns = new int[GROUPS.length][];
	private final int[] merged = new int[CHUNK];
	private final int[][] layers = new int[LAYERS][CHUNK];

	WidePresieve() {
		super(32);
		for (int i = 0; i < GROUPS.length; i++) {
			patterns[i] = pattern(GROUPS[i]);
		}
	}

	@Override
	void fill(int[] sieve, int from, int to, long first) {
		for (int done = 0; from + done < to; done += CHUNK) {
			repeat(patterns[0], first + done, merged, 0, CHUNK);
			for (int i = 1; i < patterns.length; i++) {
				// The JIT vectorises only where all arrays have the same index, hence the copy.
				repeat(patterns[i], first + done, layers[i % LAYERS], 0, CHUNK);
				if (i % LAYERS == 0) {
					merge(merged, layers[0], layers[1], layers[2], layers[3]);
				}
			}
			System.arraycopy(merged, 0, sieve, from + done, Math.min(CHUNK, to - from - done));
		}
	}

	private static void merge(int[] into, int[] a, int[] b, int[] c, int[] d) {
		for (int i = 0; i < CHUNK; i++) {
			into[i] &= a[i] & b[i] & c[i] & d[i];
		}
	}
}
