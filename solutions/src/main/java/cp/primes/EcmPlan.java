package cp.primes;

/** What {@link Ecm} does on a curve, for one pair of bounds. It is worked out once, when a curve first needs it. */
final class EcmPlan {
    /** The second stage keeps multiples of its point in this many slots, the point itself in slot 0. */
    static final int SLOTS = 84;

    /** For each level: the first stage's bound, the giant step, which 60 divides, and the number of giant steps. */
    private static final int[][] LEVELS = {{27, 60, 14}, {70, 120, 24}, {130, 240, 26}, {190, 240, 36}};

    private static final EcmPlan[] PLANS = new EcmPlan[LEVELS.length];

    /** The ladder's steps, the last one first: -1 where its two points change places before the step, else 0. */
    final byte[] swaps;

    /** Four slots for each sum of points: the result, the two terms, and their difference. */
    final byte[] sums;

    /** The slots below this hold the baby steps and the giant steps, and the others what leads to them. */
    final int compared;

    /** Two slots for each giant step and baby step whose sum or difference is a prime. */
    final byte[] pairs;

    private final byte[] slotOf;
    private final byte[] draft = new byte[32 * SLOTS];
    private int drafted;
    private int lowSlots = 1;
    private int highSlots;

    private EcmPlan(int bound, int giantStep, int giants) {
        int half = giantStep / 2;
        int end = giantStep * giants;
        boolean[] prime = Eratosthenes.sieve(end + half);
        swaps = swaps(bound, prime);
        slotOf = new byte[end + 1];
        derive(1, 1, false);
        derive(2, 1, false);
        derive(3, 2, false);
        derive(3, 3, false);
        for (int baby = 7; baby <= half + 1; baby += baby % 6 == 1 ? 4 : 2) {
            derive(baby - 6, 6, baby < half && baby % 5 != 0);
        }
        derive(half + 1, half - 1, true);
        for (int giant = giantStep; giant < end; giant += giantStep) {
            derive(giant, giantStep, true);
        }
        compared = lowSlots;
        sums = takeDraft();
        for (int giant = giantStep; giant <= end; giant += giantStep) {
            for (int baby = 1; baby < half; baby += baby % 6 == 1 ? 4 : 2) {
                if (prime[giant - baby] || prime[giant + baby]) {
                    draft[drafted++] = slotOf[giant];
                    draft[drafted++] = slotOf[baby];
                }
            }
        }
        pairs = takeDraft();
    }

    /** Threads may race to make a plan, which does no harm: what they read of it is final. */
    static EcmPlan of(int level) {
        EcmPlan plan = PLANS[level];
        if (plan == null) {
            plan = new EcmPlan(LEVELS[level][0], LEVELS[level][1], LEVELS[level][2]);
            PLANS[level] = plan;
        }
        return plan;
    }

    private void derive(int first, int second, boolean isCompared) {
        slotOf[first + second] = (byte) (isCompared ? lowSlots++ : SLOTS - ++highSlots);
        draft[drafted++] = slotOf[first + second];
        draft[drafted++] = slotOf[first];
        draft[drafted++] = slotOf[second];
        draft[drafted++] = slotOf[Math.abs(first - second)];
    }

    private byte[] takeDraft() {
        byte[] taken = new byte[drafted];
        System.arraycopy(draft, 0, taken, 0, drafted);
        drafted = 0;
        return taken;
    }

    /** The multiplier is the product of the prime powers up to the bound, and a spare 2 for Suyama's curves. */
    private static byte[] swaps(int bound, boolean[] prime) {
        byte[] bits = new byte[2 * bound];
        bits[1] = 1;
        int length = 2;
        for (int p = 2; p <= bound; p++) {
            for (int power = p; prime[p] && power <= bound; power *= p) {
                length = multiply(bits, length, p);
            }
        }
        byte[] swaps = new byte[length];
        for (int i = 0; i < length; i++) {
            swaps[i] = (byte) -(bits[i] ^ bits[i + 1]);
        }
        return swaps;
    }

    /** Returns the new length. */
    private static int multiply(byte[] bits, int length, int factor) {
        int at = 0;
        for (int carry = 0; at < length || carry > 0; carry >>= 1) {
            carry += bits[at] * factor;
            bits[at++] = (byte) (carry & 1);
        }
        return at;
    }
}
