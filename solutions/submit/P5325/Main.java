import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Luogu P5325: the sum of a multiplicative function that is p^2 - p on primes, by the min_25 sieve. */
final class P5325 extends Solution {
	private static final int MODULUS = 1000000007;

	@Override
	protected void solve(FastReader in, FastWriter out) {
		out.println(Min25.sum(in.nextLong(), MODULUS, new PowerTimesPredecessor()));
	}

	private static final class PowerTimesPredecessor implements Min25.Multiplicative {
		@Override
		public long[] onPrimes() {
			return new long[] {0, -1, 1};
		}

		@Override
		public long onPrimePower(long prime, int exponent) {
			long power = 1;
			for (int i = 0; i < exponent; i++) {
				power = power * prime % MODULUS;
			}
			return power * (power - 1);
		}
	}

	public static void main(String[] args) {
		new P5325().run();
	}
}

public class Main {
	public static void main(String[] args) throws Throwable {
		P5325.main(args);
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
}

/**
 * The sieve of Eratosthenes: plain, and on a bit set of the odd numbers.
 */
final class Eratosthenes {
	private static final int MAX = 2000000000;

	/**
	 * Bit i says whether 2i + 1 is prime.
	 */
	public static BitSet oddSieve(int n) {
		Bounds.require("n", n, 0, MAX);
		int size = (n + 1) / 2;
		BitSet composite = new BitSet(size);
		composite.set(0, Math.min(1, size));
		for (int p = 3; p * p <= n; p += 2) {
			for (int i = composite.get(p / 2) ? size : p * p / 2; i < size; i += p) {
				composite.set(i);
			}
		}
		composite.flip(0, size);
		return composite;
	}

	/**
	 * All primes up to n.
	 */
	public static int[] primes(int n) {
		BitSet odd = oddSieve(n);
		int[] primes = new int[n < 2 ? 0 : 1 + odd.cardinality()];
		for (int count = 0, i = 0; count < primes.length; count++, i = odd.nextSetBit(i + 1)) {
			primes[count] = i == 0 ? 2 : 2 * i + 1;
		}
		return primes;
	}
}

/**
 * The count and the sum of the primes up to n by Lucy's method, the first phase of the min_25 sieve.
 */
final class Lucy {
	private static final long NO_MODULUS = 0;

	/** Entries that share a quotient are handled together, once there are about this many. */
	private static final int LEAST_RUN = 8;

	/** For each quotient, the sum of a power of the numbers from 2 on that are still unsieved; of either sign. */
	private final Quotients sums;

	private final long modulus;
	private final double reciprocal;

	private Lucy(long n, int degree, long modulus) {
		this.modulus = modulus;
		reciprocal = 1.0 / (double) modulus;
		sums = new Quotients(n);
		for (int i = 1; i <= sums.root; i++) {
			sums.small[i] = sumOfPowers(i, degree, modulus) - 1;
			sums.large[i] = sumOfPowers(n / i, degree, modulus) - 1;
		}
	}

	/** For each quotient, the sum of p^degree over the primes up to it, not yet reduced. With no modulus, sums wrap. */
	static Quotients powerSums(long n, int degree, long modulus) {
		// A count always fits a long.
		Lucy lucy = new Lucy(n, degree, degree == 0 ? NO_MODULUS : modulus);
		for (int p : Eratosthenes.primes(lucy.sums.root)) {
			lucy.removeMultiples(p);
		}
		return lucy.sums;
	}

	/** 1^degree + ... + n^degree, for degrees up to 3. The divisions are done first, as the modulus may be even. */
	static long sumOfPowers(long n, int degree, long modulus) {
		if (degree == 0) {
			return reduce(n, modulus);
		}
		long half = (n + 1) / 2;
		long odd = n | 1;
		long third = 1;
		if (degree == 2) {
			third = half % 3 != 0 && odd % 3 != 0 ? (2 * n + 1) / 3 : 2 * n + 1;
			half /= half % 3 == 0 ? 3 : 1;
			odd /= odd % 3 == 0 ? 3 : 1;
		}
		long product = reduce(reduce(half, modulus) * reduce(odd, modulus), modulus);
		return degree == 1 ? product : reduce(product * (degree == 2 ? reduce(third, modulus) : product), modulus);
	}

	static long reduce(long value, long modulus) {
		if (modulus == NO_MODULUS) {
			return value;
		}
		long rest = value % modulus;
		return rest + (modulus & (rest >> 63));
	}

	/** Removes the numbers whose least prime factor is p. */
	private void removeMultiples(int p) {
		long[] small = sums.small;
		long smaller = small[p - 1];
		// At most half the modulus in size, so that its products fit a long.
		long weight = reduce(small[p] - smaller + modulus / 2, modulus) - modulus / 2;
		long cofactor = sums.n / p;
		int last = (int) Math.min(sums.root, cofactor / p);
		int lastAlone = (int) Math.min(last, Math.max(sums.root / p, Roots.sqrt(LEAST_RUN * cofactor)));
		removeOneByOne(p, weight, smaller, lastAlone);
		// From here on, long runs of entries share one quotient by p.
		for (int k = lastAlone + 1; k <= last; ) {
			long quotient = cofactor / k;
			int end = (int) Math.min(last, cofactor / quotient) + 1;
			subtract(sums.large, weight * (small[(int) quotient] - smaller), k, end);
			k = end;
		}
		for (int quotient = sums.root / p; quotient >= p; quotient--) {
			subtract(
					small,
					weight * (small[quotient] - smaller),
					quotient * p,
					Math.min(small.length, quotient * p + p));
		}
	}

	private void removeOneByOne(int p, long weight, long smaller, int last) {
		long[] large = sums.large;
		int lastLarge = sums.root / p;
		// Quotients below 2^53 come out exact in doubles, and sooner.
		long cofactor = sums.n / p;
		for (int k = 1; k <= last; k++) {
			long multiples = k <= lastLarge ? large[k * p] : sums.small[(int) ((double) cofactor / k)];
			large[k] = shrink(large[k] - weight * (multiples - smaller));
		}
	}

	private void subtract(long[] table, long amount, int from, int to) {
		long reduced = reduce(amount, modulus);
		for (int i = from; i < to; i++) {
			table[i] += (modulus & (table[i] - reduced) >> 63) - reduced;
		}
	}

	/** The same residue, hardly larger than the modulus, without a division. */
	private long shrink(long value) {
		return modulus == NO_MODULUS ? value : value - modulus * (long) ((double) value * reciprocal);
	}
}

/**
 * The min_25 sieve: the sum of a multiplicative function over 1 to n.
 */
final class Min25 {
	/** A multiplicative function, given by its values on prime powers. Any long is reduced by the modulus. */
	public interface Multiplicative {
		/**
		 * The coefficients of f(p), from the constant on.
		 */
		long[] onPrimes();

		/**
		 * f(prime^exponent), which must agree with onPrimes for the exponent 1.
		 */
		long onPrimePower(long prime, int exponent);
	}

	private final long modulus;
	private final Multiplicative function;
	private final int[] primes;

	/** For each quotient, the sum of f over the primes up to it. */
	private final Quotients primeSums;

	/** For each prime, f(p); and f(p^2) less f(p) times the sum of f over the primes up to p. */
	private final long[] atPrime;

	private final long[] corrections;

	private Min25(long n, long modulus, Multiplicative function) {
		this.modulus = modulus;
		this.function = function;
		primeSums = new Quotients(n);
		long[] coefficients = function.onPrimes();
		Bounds.require("the number of coefficients", coefficients.length, 0, 4);
		for (int degree = 0; degree < coefficients.length; degree++) {
			long coefficient = Lucy.reduce(coefficients[degree], modulus);
			if (coefficient != 0) {
				Quotients sums = Lucy.powerSums(n, degree, modulus);
				addMultiple(primeSums.small, coefficient, sums.small);
				addMultiple(primeSums.large, coefficient, sums.large);
			}
		}
		primes = Eratosthenes.primes(primeSums.root);
		atPrime = new long[primes.length];
		corrections = new long[primes.length];
		for (int i = 0; i < primes.length; i++) {
			atPrime[i] = valueAt(primes[i], 1);
			corrections[i] = Lucy.reduce(valueAt(primes[i], 2) - atPrime[i] * primeSums.small[primes[i]], modulus);
		}
	}

	/**
	 * The sum of the function over 1 to n, by the modulus.
	 */
	public static long sum(long n, int modulus, Multiplicative function) {
		Bounds.require("n", n, 0, 10000000000000L);
		Bounds.require("modulus", modulus, 1, Integer.MAX_VALUE);
		return n == 0 ? 0 : (1 + new Min25(n, modulus, function).sumFrom(n, 1, 0)) % modulus;
	}

	private void addMultiple(long[] sums, long coefficient, long[] terms) {
		for (int i = 0; i < sums.length; i++) {
			sums[i] = Lucy.reduce(sums[i] + coefficient * (terms[i] % modulus), modulus);
		}
	}

	/** The sum of f over the numbers from 2 to limit = n / divisor with no prime factor before primes[first]. */
	private long sumFrom(long limit, long divisor, int first) {
		long sum = divisor <= primeSums.root ? primeSums.large[(int) divisor] : primeSums.small[(int) limit];
		sum += modulus - primeSums.small[first == 0 ? 1 : primes[first - 1]];
		int i = first;
		for (; i < primes.length && (long) primes[i] * primes[i] * primes[i] <= limit; i++) {
			int p = primes[i];
			long taken = divisor * p;
			long value = atPrime[i];
			int exponent = 1;
			for (long rest = limit / p; rest >= p; rest /= p, taken *= p) {
				long next = valueAt(p, ++exponent);
				sum = (sum + value * sumFrom(rest, taken, i + 1) + next) % modulus;
				value = next;
			}
		}
		return (sum + sumOfPairs(limit, divisor, i)) % modulus;
	}

	/** The composites among them whose least prime is beyond the limit's cube root: each has just two factors. */
	private long sumOfPairs(long limit, long divisor, int first) {
		long square = modulus * modulus;
		long sum = 0;
		for (int i = first; i < primes.length && (long) primes[i] * primes[i] <= limit; i++) {
			long taken = divisor * primes[i];
			long partners = taken <= primeSums.root
					? primeSums.large[(int) taken]
					: primeSums.small[(int) ((double) limit / primes[i])];
			// Kept below the modulus squared, which needs no division.
			sum += atPrime[i] * partners + corrections[i] - square;
			sum += square & (sum >> 63);
		}
		return sum;
	}

	private long valueAt(int prime, int exponent) {
		return Lucy.reduce(function.onPrimePower(prime, exponent), modulus);
	}
}

/** A number for each value of n / k, of which there are about 2 sqrt n. */
final class Quotients {
	final long n;
	final int root;

	/** Element v belongs to the value v, up to the root. */
	final long[] small;

	/** Element k belongs to the value n / k, for k from 1 to the root. */
	final long[] large;

	Quotients(long n) {
		this.n = n;
		root = (int) Roots.sqrt(n);
		small = new long[root + 1];
		large = new long[root + 1];
	}
}
