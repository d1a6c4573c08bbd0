package bench;

import cp.gen.Rnd;
import cp.primes.Primality;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The library beside its peers, on one thread each. Every answer must agree. */
final class LibrarySuite {
    private static final long E9 = 1_000_000_000;

    private LibrarySuite() {}

    static void run() throws IOException, InterruptedException {
        Timing.heading("Peer");
        for (int scale : new int[] {1, 10}) {
            Path primes = primesFrom(E9 * E9, 100_000 * scale);
            versus(
                    "isPrime, " + 100_000 * scale + " primes; Math::Prime::Util",
                    "Primality",
                    primes,
                    () -> perl("is_prime($_) ? 1 : 0", primes),
                    scale);
            if (scale == 1) {
                versus("the same; BigInteger", "Primality", primes, () -> probe("BigInteger", primes), 10);
            }
            Path products = products(2000 * scale);
            versus(
                    "primeFactors, " + 2000 * scale + " products; Math::Prime::Util",
                    "Factorization",
                    products,
                    () -> perl("(factor($_))[0]", products),
                    scale);
            long sieved = 10 * E9 * scale;
            versus(
                    "SegmentedSieve.count to " + sieved + "; primesieve",
                    "SegmentedSieve",
                    numbers(LongStream.of(sieved)),
                    () -> Timing.process("primesieve", "-t1", "-q", "" + sieved),
                    scale);
            long counted = 10_000 * E9 * scale;
            versus(
                    "PrimeCount.upTo " + counted + "; primecount",
                    "PrimeCount",
                    numbers(LongStream.of(counted)),
                    () -> Timing.process("primecount", "-t1", "" + counted),
                    scale);
        }
    }

    /** The figures for choosing among the templates. */
    static void compareMethods() throws IOException, InterruptedException {
        System.out.println("\n| Work | Milliseconds |\n|---|---|");
        compare("1,000 primes near 10^6", primesFrom(1_000_000, 1000), "TrialDivision", "MillerRabin", "Primality");
        compare("1,000 primes near 10^12", primesFrom(1000 * E9, 1000), "TrialDivision", "MillerRabin", "Primality");
        compare("100,000 primes near 10^18", primesFrom(E9 * E9, 100_000), "MillerRabin", "Primality");
        compare("2,000 products of 30-bit primes", products(2000), "PollardRho", "Factorization");
        for (int exponent : new int[] {6, 8, 10, 12}) {
            Path limit = numbers(LongStream.of((long) Math.pow(10, exponent)));
            compare(
                    "primes up to 10^" + exponent,
                    limit,
                    exponent <= 8
                            ? new String[] {"Eratosthenes", "LinearSieve", "PrimeTable", "SegmentedSieve"}
                            : new String[] {"Lucy", "FenwickPrimeCount", "MeisselLehmer", "PrimeCount"});
        }
    }

    private static void compare(String work, Path input, String... methods) throws IOException, InterruptedException {
        List<Timing.Run> runs = Timing.race(
                3,
                Stream.of(methods)
                        .<Timing.Contender>map(method -> () -> probe(method, input))
                        .toArray(Timing.Contender[]::new));
        Timing.require(runs.stream().map(Timing.Run::output).distinct().count() == 1, "the answers differ on " + work);
        System.out.println("| " + work + " | "
                + IntStream.range(0, methods.length)
                        .mapToObj(i -> methods[i] + " " + Math.round(runs.get(i).millis()))
                        .collect(Collectors.joining(", "))
                + " |");
    }

    private static void versus(String work, String method, Path input, Timing.Contender peer, int scale)
            throws IOException, InterruptedException {
        List<Timing.Run> runs = Timing.race(scale == 1 ? 5 : 1, () -> probe(method, input), peer);
        Timing.require(runs.get(0).output().equals(runs.get(1).output()), "the answers differ on " + work);
        Timing.row(work, runs.get(0), runs.get(1), Timing.peakMb(input, command(method)));
    }

    private static String[] command(String method) {
        return new String[] {
            Timing.JAVA, "-Xmx512m", "-cp", System.getProperty("java.class.path"), "bench.Probe", method
        };
    }

    private static Timing.Run probe(String method, Path input) throws IOException, InterruptedException {
        return selfTimed(Timing.process(input, command(method)));
    }

    private static Timing.Run perl(String term, Path input) throws IOException, InterruptedException {
        return selfTimed(Timing.process(
                input,
                "perl",
                "-MMath::Prime::Util=is_prime,factor",
                "-MTime::HiRes=time",
                "-e",
                "<>; @n = map { 0 + $_ } <>; $t = time; $s += " + term + " for @n; print 1000 * (time - $t), ' ', $s"));
    }

    private static Timing.Run selfTimed(Timing.Run run) {
        String[] words = run.output().split(" ", -1);
        return new Timing.Run(Double.parseDouble(words[0]), words[1]);
    }

    private static Path primesFrom(long start, int count) throws IOException {
        return numbers(LongStream.iterate(Primality.nextPrime(start), Primality::nextPrime)
                .limit(count));
    }

    private static Path products(int count) throws IOException {
        Rnd rnd = Rnd.ofSeed(1);
        return numbers(LongStream.generate(() -> rnd.prime(1 << 29, 1 << 30) * rnd.prime(1 << 29, 1 << 30))
                .limit(count));
    }

    private static Path numbers(LongStream values) throws IOException {
        List<String> lines = values.mapToObj(Long::toString).toList();
        return Timing.write("numbers", lines.size() + "\n" + String.join("\n", lines) + "\n");
    }
}
