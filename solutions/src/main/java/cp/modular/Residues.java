package cp.modular;

import cp.math.Gcd;
import cp.math.Modular;
import cp.math.Montgomery;

/** Products and powers for the loops of this package, whose operands are known to be in range. */
final class Residues {
    private Residues() {}

    static long reduce(long value, long modulus) {
        long rest = value % modulus;
        return rest < 0 ? rest + modulus : rest;
    }

    static long add(long a, long b, long modulus) {
        return subtract(a, modulus - b, modulus);
    }

    static long subtract(long a, long b, long modulus) {
        return a - b + (modulus & ((a - b) >> 63));
    }

    static long multiply(long a, long b, long modulus) {
        return modulus <= Integer.MAX_VALUE ? a * b % modulus : Modular.multiply(a, b, modulus);
    }

    static long power(long base, long exponent, long modulus) {
        if (modulus <= Integer.MAX_VALUE || modulus % 2 == 0) {
            return Modular.power(base, exponent, modulus);
        }
        Montgomery field = new Montgomery(modulus);
        return field.fromForm(field.power(field.toForm(base), exponent));
    }

    /** For a value that shares no factor with the modulus, which may be 1. */
    static long inverse(long value, long modulus) {
        return modulus == 1 ? 0 : Gcd.inverse(value % modulus, modulus);
    }
}
