package bench;

import cp.io.FastReader;
import cp.primes.Eratosthenes;
import cp.primes.Factorization;
import cp.primes.FenwickPrimeCount;
import cp.primes.LinearSieve;
import cp.primes.Lucy;
import cp.primes.MeisselLehmer;
import cp.primes.MillerRabin;
import cp.primes.PollardRho;
import cp.primes.Primality;
import cp.primes.PrimeCount;
import cp.primes.PrimeTable;
import cp.primes.SegmentedSieve;
import cp.primes.TrialDivision;
import java.math.BigInteger;

/** Makes one call in a cold JVM, and prints its milliseconds and its answer. Numbers come on standard input. */
public final class Probe {
    private Probe() {}

    public static void main(String[] args) {
        FastReader in = new FastReader(System.in);
        long[] numbers = new long[in.nextInt()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.nextLong();
        }
        String method = args[0];
        long width = Long.parseLong(args[1]);
        long start = System.nanoTime();
        long answer = 0;
        for (long n : numbers) {
            answer += call(method, n, width);
        }
        long nanos = System.nanoTime() - start;
        System.out.println(nanos / 1e6 + " " + answer);
    }

    private static long call(String method, long n, long width) {
        return switch (method) {
            case "Primality" -> Primality.isPrime(n) ? 1 : 0;
            case "MillerRabin" -> MillerRabin.isPrime64(n) ? 1 : 0;
            case "BigInteger" -> BigInteger.valueOf(n).isProbablePrime(20) ? 1 : 0;
            case "TrialDivision" -> TrialDivision.bySixes(n) ? 1 : 0;
            case "Factorization" -> Factorization.primeFactors(n)[0];
            case "PollardRho" -> PollardRho.leastPrimeFactor(n);
            case "Eratosthenes" -> Eratosthenes.primes((int) n).length;
            case "LinearSieve" -> new LinearSieve((int) n).primes().length;
            case "PrimeTable" -> PrimeTable.upTo((int) n).countUpTo((int) n);
            case "SegmentedSieve" -> SegmentedSieve.count(n - width, n);
            case "Lucy" -> Lucy.count(n);
            case "FenwickPrimeCount" -> FenwickPrimeCount.upTo(n);
            case "MeisselLehmer" -> MeisselLehmer.upTo(n);
            case "PrimeCount" -> PrimeCount.upTo(n);
            default -> throw new IllegalArgumentException(method);
        };
    }
}
