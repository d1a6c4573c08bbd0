package bench;

import cp.gen.Rnd;
import cp.primes.Primality;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/** One row of a benchmark: seeded numbers, and what to do with each. A sieve covers {@code width} below its number. */
record Work(String name, Kind kind, Supplier<LongStream> numbers, long width) {
    enum Kind {
        PRIMALITY("Primality"),
        FACTORING("Factorization"),
        SIEVING("SegmentedSieve"),
        COUNTING("PrimeCount");

        /** The name by which {@link Probe} knows our fastest method. */
        final String method;

        Kind(String method) {
            this.method = method;
        }
    }

    static Work primesFrom(int exponent, int count) {
        return new Work(
                "isPrime, " + count + " primes from 10^" + exponent,
                Kind.PRIMALITY,
                () -> LongStream.iterate(Primality.nextPrime(tenTo(exponent)), Primality::nextPrime)
                        .limit(count),
                0);
    }

    static Work randomPrimes(int bits, int count) {
        return seeded("isPrime, " + count + " " + bits + "-bit primes", Kind.PRIMALITY, count, rnd -> prime(rnd, bits));
    }

    static Work randomNumbers(Kind kind, int bits, int count) {
        String call = kind == Kind.PRIMALITY ? "isPrime, " : "primeFactors, ";
        return seeded(call + count + " random " + bits + "-bit numbers", kind, count, rnd -> number(rnd, bits));
    }

    static Work products(int bits, int count) {
        return seeded(
                "primeFactors, " + count + " products of two " + bits + "-bit primes",
                Kind.FACTORING,
                count,
                rnd -> prime(rnd, bits) * prime(rnd, bits));
    }

    static Work largestProducts(int count) {
        return seeded("primeFactors, " + count + " products just below 2^63", Kind.FACTORING, count, rnd -> {
            long first = Primality.previousPrime(rnd.between(2_900_000_000L, 3_000_000_000L));
            return first * Primality.previousPrime(Long.MAX_VALUE / first);
        });
    }

    static Work sieve(int exponent) {
        return single("sieve from 0 to 10^" + exponent, Kind.SIEVING, exponent, tenTo(exponent));
    }

    static Work window(int widthExponent, int exponent) {
        return single(
                "a window of 10^" + widthExponent + " below 10^" + exponent,
                Kind.SIEVING,
                exponent,
                tenTo(widthExponent));
    }

    static Work count(int exponent) {
        return single("pi(10^" + exponent + ")", Kind.COUNTING, exponent, 0);
    }

    /** A file with the count and then the numbers, one a line. */
    Path write() throws IOException {
        List<String> lines = numbers.get().mapToObj(Long::toString).toList();
        return Timing.write("numbers", lines.size() + "\n" + String.join("\n", lines) + "\n");
    }

    private static Work single(String name, Kind kind, int exponent, long width) {
        return new Work(name, kind, () -> LongStream.of(tenTo(exponent)), width);
    }

    private static Work seeded(String name, Kind kind, int count, ToLongFunction<Rnd> next) {
        Supplier<LongStream> numbers = () -> {
            Rnd rnd = Rnd.ofSeed(1);
            return LongStream.generate(() -> next.applyAsLong(rnd)).limit(count);
        };
        return new Work(name, kind, numbers, 0);
    }

    private static long number(Rnd rnd, int bits) {
        return rnd.between(1L << (bits - 1), -1L >>> (64 - bits));
    }

    private static long prime(Rnd rnd, int bits) {
        return Primality.previousPrime(number(rnd, bits));
    }

    private static long tenTo(int exponent) {
        return (long) Math.pow(10, exponent);
    }
}
