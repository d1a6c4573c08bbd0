package bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The templates beside each other: the figures for choosing among them. */
final class MethodSuite {
    private MethodSuite() {}

    static void run() throws IOException, InterruptedException {
        System.out.println("\n| Work | Milliseconds |\n|---|---|");
        compare(Work.primesFrom(6, 1000), "TrialDivision", "MillerRabin", "Primality");
        compare(Work.primesFrom(12, 1000), "TrialDivision", "MillerRabin", "Primality");
        compare(Work.primesFrom(18, 100_000), "BigInteger", "MillerRabin", "Primality");
        compare(Work.products(30, 2000), "PollardRho", "Factorization");
        for (int exponent : new int[] {6, 8}) {
            compare(Work.sieve(exponent), "Eratosthenes", "LinearSieve", "PrimeTable", "SegmentedSieve");
        }
        for (int exponent : new int[] {10, 12}) {
            compare(Work.count(exponent), "Lucy", "FenwickPrimeCount", "MeisselLehmer", "PrimeCount");
        }
    }

    private static void compare(Work work, String... methods) throws IOException, InterruptedException {
        Contenders all = new Contenders(work);
        List<Timing.Run> runs = all.race(3, Stream.of(methods).map(all::ours).toArray(Timing.Contender[]::new));
        System.out.println("| " + work.name() + " | "
                + IntStream.range(0, methods.length)
                        .mapToObj(i -> methods[i] + " " + Math.round(runs.get(i).millis()))
                        .collect(Collectors.joining(", "))
                + " |");
    }
}
