package problems.lctwosquaresum;

import cp.primes.Factorization;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Scanner;
import java.util.Set;
import java.util.stream.LongStream;

/** Slow and sure: the identity of Brahmagupta, applied for each prime factor, with every pair so far kept in a set. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = in.nextLong();
            Set<Pair> pairs = n == 0 ? Set.of(new Pair(0, 0)) : Set.of(new Pair(0, 1), new Pair(1, 0));
            long[] factors = provenFactors(Math.max(1, n));
            for (int i = 0; i < factors.length; i++) {
                if (factors[i] % 4 != 3) {
                    pairs = times(pairs, ofPrime(factors[i]));
                } else if (i + 1 < factors.length && factors[i + 1] == factors[i]) {
                    pairs = times(pairs, new Pair(factors[i++], 0));
                } else {
                    pairs = Set.of();
                }
            }
            out.append(pairs.size()).append('\n');
            pairs.stream()
                    .sorted(Comparator.comparingLong(Pair::a))
                    .forEach(pair ->
                            out.append(pair.a()).append(' ').append(pair.b()).append('\n'));
        }
        System.out.print(out);
    }

    private record Pair(long a, long b) {}

    private static Set<Pair> times(Set<Pair> pairs, Pair factor) {
        Set<Pair> products = new HashSet<>();
        for (Pair pair : pairs) {
            long a = Math.abs(pair.a() * factor.a() - pair.b() * factor.b());
            long b = pair.a() * factor.b() + pair.b() * factor.a();
            products.add(new Pair(a, b));
            products.add(new Pair(b, a));
        }
        return products;
    }

    private static Pair ofPrime(long prime) {
        for (long a = 1; ; a++) {
            long b = BigInteger.valueOf(prime - a * a).sqrt().longValue();
            if (a * a + b * b == prime) {
                return new Pair(a, b);
            }
            if (prime > 1_000_000) {
                // Too large to search: Cornacchia's method, with a power of a for the root of -1.
                long root = power(a, prime / 4, prime);
                for (long previous = prime;
                        root > BigInteger.valueOf(prime).sqrt().longValue(); ) {
                    long rest = previous % root;
                    previous = root;
                    root = rest;
                }
                long other = BigInteger.valueOf(prime - root * root).sqrt().longValue();
                if (root * root + other * other == prime) {
                    return new Pair(root, other);
                }
            }
        }
    }

    /** The library proposes the factors, and BigInteger proves them. */
    private static long[] provenFactors(long n) {
        long[] factors = Factorization.primeFactors(n);
        if (LongStream.of(factors).reduce(1, Math::multiplyExact) != n
                || !LongStream.of(factors)
                        .allMatch(factor -> BigInteger.valueOf(factor).isProbablePrime(40))) {
            throw new IllegalStateException("wrong factors of " + n);
        }
        return factors;
    }

    private static long power(long base, long exponent, long modulus) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(modulus))
                .longValue();
    }
}
