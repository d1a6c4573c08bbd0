package cp.primes;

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
