package primejudge.spec.model;

import java.math.BigInteger;

/** What an {@link Expr.Operation} computes. A truth value is 1 or 0, and an operator with one operand ignores the second. */
public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    /** Rounds down. */
    DIVIDE,
    MODULO,
    POWER,
    MIN,
    MAX,
    GCD,
    ABS,
    IS_PRIME,
    NOT,
    AT_MOST,
    EQUAL,
    AND,
    OR;

    /** Slightly more than the bits of a number with a million digits. */
    private static final int MAX_BITS = 3_400_000;

    private static final int PRIME_CERTAINTY = 60;
    public static final int MAX_PRIME_BITS = 512;

    /** Throws an ArithmeticException where a long cannot hold the result, so that the caller tries again with BigInteger. */
    long apply(long left, long right) {
        return switch (this) {
            case ADD -> Math.addExact(left, right);
            case SUBTRACT -> Math.subtractExact(left, right);
            case MULTIPLY -> Math.multiplyExact(left, right);
            case DIVIDE -> right == -1 ? Math.negateExact(left) : Math.floorDiv(left, right);
            case MODULO -> Math.floorMod(left, right);
            case MIN -> Math.min(left, right);
            case MAX -> Math.max(left, right);
            case ABS -> Math.absExact(left);
            case NOT -> truth(left == 0);
            case AT_MOST -> truth(left <= right);
            case EQUAL -> truth(left == right);
            case AND -> truth(left != 0 && right != 0);
            case OR -> truth(left != 0 || right != 0);
            case IS_PRIME -> truth(Primes.isPrime(left));
            case POWER, GCD ->
                apply(BigInteger.valueOf(left), BigInteger.valueOf(right)).longValueExact();
        };
    }

    /** Throws an ArithmeticException, fit to show, where there is no result. */
    BigInteger apply(BigInteger left, BigInteger right) {
        return switch (this) {
            case ADD -> left.add(right);
            case SUBTRACT -> left.subtract(right);
            case MULTIPLY -> {
                requireBits((double) left.bitLength() + right.bitLength());
                yield left.multiply(right);
            }
            case DIVIDE -> floorDivide(left, right);
            case MODULO -> left.subtract(floorDivide(left, right).multiply(right));
            case POWER -> power(left, right);
            case MIN -> left.min(right);
            case MAX -> left.max(right);
            case GCD -> left.gcd(right);
            case ABS -> left.abs();
            case IS_PRIME -> {
                if (left.bitLength() > MAX_PRIME_BITS) {
                    throw new ArithmeticException("a prime may have at most " + MAX_PRIME_BITS + " bits");
                }
                yield BigInteger.valueOf(truth(left.signum() > 0 && left.isProbablePrime(PRIME_CERTAINTY)));
            }
            case NOT, AND, OR -> BigInteger.valueOf(apply(left.signum(), right.signum()));
            case AT_MOST, EQUAL -> BigInteger.valueOf(apply(left.compareTo(right), 0));
        };
    }

    static BigInteger floorDivide(BigInteger left, BigInteger right) {
        if (right.signum() == 0) {
            throw new ArithmeticException("it divides by 0");
        }
        BigInteger[] parts = left.divideAndRemainder(right);
        return parts[1].signum() * right.signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0];
    }

    private static BigInteger power(BigInteger base, BigInteger exponent) {
        if (exponent.signum() < 0) {
            throw new ArithmeticException("an exponent is negative");
        }
        if (base.abs().compareTo(BigInteger.ONE) <= 0) {
            return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
        }
        double baseBits =
                base.bitLength() > 1000 ? base.bitLength() : Math.log(base.abs().doubleValue()) / Math.log(2);
        requireBits(baseBits * exponent.doubleValue());
        return base.pow(exponent.intValue());
    }

    private static void requireBits(double bits) {
        if (bits > MAX_BITS) {
            throw new ArithmeticException("a number may have at most a million digits");
        }
    }

    private static long truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
