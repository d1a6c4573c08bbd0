package primejudge.spec.generate;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import primejudge.spec.model.LongSet;
import primejudge.spec.model.Primes;

/** Seeded random numbers, and the values at which programs tend to go wrong. The same seed gives the same values on any JDK. */
final class RandomValues {
    /** Where an int, an unsigned int, a double's digits and a long end. */
    private static final int[] CRITICAL_BITS = {31, 31, 32, 53, 63};

    private static final int RECENT_VALUES = 6;
    private static final int SPECIAL_TRIES = 10;
    private static final int MAX_PRIME_BITS = 64;

    private final List<BigInteger> recent = new ArrayList<>();
    private long state;

    RandomValues(long seed) {
        state = LongSet.mix(seed);
    }

    long nextLong() {
        return LongSet.mix(state += 0x632BE59BD9B4E019L);
    }

    /** Both ends are within 2^62 of 0. */
    long uniform(long low, long high) {
        long size = high - low + 1;
        // The high half of the product is as good as a remainder, and far quicker.
        return low
                + (size <= Integer.MAX_VALUE
                        ? ((nextLong() >>> 32) * size) >>> 32
                        : Long.remainderUnsigned(nextLong(), size));
    }

    int below(int bound) {
        return (int) uniform(0, bound - 1L);
    }

    boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    <T> T pick(List<T> options) {
        return options.get(below(options.size()));
    }

    BigInteger uniform(BigInteger low, BigInteger high) {
        BigInteger size = high.subtract(low).add(BigInteger.ONE);
        return low.add(bits(size.bitLength() + Integer.SIZE).mod(size));
    }

    /** Each number of digits is about as likely as the others. The range starts at 0 or above. */
    long logUniform(long low, long high) {
        int bits = below(Long.SIZE - Long.numberOfLeadingZeros(high - low) + 1);
        return uniform(low, low + Math.min(high - low, (1L << bits) - 1));
    }

    void shuffle(long[] values) {
        for (int i = values.length - 1; i > 0; i--) {
            swap(values, i, below(i + 1));
        }
    }

    static void swap(long[] values, int one, int other) {
        long kept = values[one];
        values[one] = values[other];
        values[other] = kept;
    }

    /** Later special values may lie beside it. */
    void remember(BigInteger value) {
        if (recent.size() < RECENT_VALUES) {
            recent.add(value);
        } else {
            recent.set(below(RECENT_VALUES), value);
        }
    }

    long special(long low, long high) {
        return special(BigInteger.valueOf(low), BigInteger.valueOf(high)).longValue();
    }

    /** One at or beside a bound, 0, a power, a square, a prime, or an earlier value of this input or a multiple of one. */
    BigInteger special(BigInteger low, BigInteger high) {
        int bits = Math.max(1, Math.max(low.bitLength(), high.bitLength()));
        for (int i = 0; i < SPECIAL_TRIES; i++) {
            BigInteger centre = centre(low, high, bits);
            BigInteger value = (low.signum() < 0 && oneIn(2) ? centre.negate() : centre)
                    .add(BigInteger.valueOf(oneIn(2) ? 0 : oneIn(4) ? uniform(-3, 3) : uniform(-1, 1)));
            if (value.compareTo(low) >= 0 && value.compareTo(high) <= 0) {
                remember(value);
                return value;
            }
        }
        return uniform(low, high);
    }

    private BigInteger centre(BigInteger low, BigInteger high, int bits) {
        return switch (below(recent.isEmpty() ? 12 : 17)) {
            case 0 -> low;
            case 1 -> high;
            case 2 -> BigInteger.valueOf(below(12));
            case 3 -> BigInteger.ONE.shiftLeft(below(bits + 1));
            case 4 ->
                BigInteger.ONE
                        .shiftLeft(CRITICAL_BITS[below(CRITICAL_BITS.length)])
                        .multiply(BigInteger.valueOf(oneIn(4) ? 1 + below(3) : 1));
            case 5 ->
                BigInteger.TEN.pow(below(bits * 3 / 10 + 2)).multiply(BigInteger.valueOf(oneIn(3) ? 1 + below(9) : 1));
            case 6 -> upToBits((bits + 1) / 2).pow(2);
            case 7 ->
                oneIn(2)
                        ? upToBits((bits + 2) / 3).pow(3)
                        : BigInteger.valueOf(2 + below(9)).pow(below(bits / 2 + 1));
            case 8 ->
                bits > MAX_PRIME_BITS
                        ? upToBits(bits)
                        : oneIn(2)
                                ? nextPrime(upToBits(bits))
                                : nextPrime(upToBits(bits / 2)).multiply(nextPrime(upToBits(bits / 2)));
            case 9 -> uniform(low, high);
            case 10, 11 -> upToBits(bits);
            case 12, 13 -> pick(recent);
            case 14 ->
                pick(recent)
                        .multiply(
                                oneIn(2)
                                        ? pick(recent)
                                        : oneIn(2) ? BigInteger.valueOf(2 + below(3)) : upToBits(bits / 2));
            case 15 ->
                pick(recent)
                        .divide(oneIn(2) ? pick(recent).abs().max(BigInteger.ONE) : BigInteger.valueOf(2 + below(3)));
            default -> oneIn(2) ? pick(recent).add(pick(recent)) : pick(recent).subtract(pick(recent));
        };
    }

    /** Of any length up to that, but most often of the full one. */
    private BigInteger upToBits(int most) {
        return bits(oneIn(3) ? most : below(most + 1));
    }

    private BigInteger bits(int count) {
        if (count < Long.SIZE) {
            return BigInteger.valueOf(count == 0 ? 0 : nextLong() >>> (Long.SIZE - count));
        }
        ByteBuffer bytes = ByteBuffer.allocate((count / Long.SIZE + 1) * Long.BYTES);
        while (bytes.hasRemaining()) {
            bytes.putLong(nextLong());
        }
        return new BigInteger(1, bytes.array()).shiftRight(bytes.capacity() * Byte.SIZE - count);
    }

    private static BigInteger nextPrime(BigInteger from) {
        long candidate = from.longValue() & (Long.MAX_VALUE >> 1);
        while (!Primes.isPrime(candidate)) {
            candidate++;
        }
        return BigInteger.valueOf(candidate);
    }
}
