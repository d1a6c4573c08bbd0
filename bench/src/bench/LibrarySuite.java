package bench;

import static bench.Work.Kind.FACTORING;
import static bench.Work.Kind.PRIMALITY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The library beside its peers, on one thread each. Only rows whose name holds the filter are run. */
final class LibrarySuite {
    private static final int ROUNDS = 5;
    private static final int SWEEP_ROUNDS = 3;

    /** The most time that the work should take, as a multiple of the peer's. */
    private record Target(Work work, double ratio) {}

    private static final List<Target> TARGETS = List.of(
            new Target(Work.primesFrom(18, 100_000), 0.65),
            new Target(Work.randomNumbers(PRIMALITY, 63, 1_000_000), 0.8),
            new Target(Work.randomPrimes(31, 1_000_000), 0.8),
            new Target(Work.products(30, 2000), 0.25),
            new Target(Work.largestProducts(2000), 0.25),
            new Target(Work.randomNumbers(FACTORING, 60, 20_000), 0.8),
            new Target(Work.randomNumbers(FACTORING, 30, 500_000), 1.0),
            new Target(Work.sieve(10), 1.1),
            new Target(Work.window(9, 13), 1.5),
            new Target(Work.window(9, 16), 2.0),
            new Target(Work.window(6, 16), 2.0),
            new Target(Work.count(13), 1.0),
            new Target(Work.count(15), 0.8));

    /** Here the peer is the library itself, with both of the JVM's compilers. */
    private static final Target FIRST_TIER = new Target(Work.products(30, 2000), 3.0);

    private LibrarySuite() {}

    static void run(String filter) throws IOException, InterruptedException {
        System.out.println(
                "\n| Work | Ours | Peer | Ratio | Target | Java 8 form | Peak |\n|---|---|---|---|---|---|---|");
        for (Target target : TARGETS) {
            Work work = target.work();
            if (work.name().contains(filter)) {
                Contenders all = new Contenders(work);
                all.compareEveryAnswer();
                List<Timing.Run> runs = all.race(ROUNDS, all.ours(work.kind().method), all.peer(), all.oursForJava8());
                String rest = ratio(runs.get(2), runs.get(1)) + " | " + all.ourPeakMb() + " MB";
                row(work.name(), runs, target.ratio() + " | " + rest + " |");
            }
        }
        String flag = "-XX:TieredStopAtLevel=1";
        String name = FIRST_TIER.work().name() + ", under " + flag;
        if (name.contains(filter)) {
            Contenders all = new Contenders(FIRST_TIER.work());
            List<Timing.Run> runs = all.race(ROUNDS, all.ours(FACTORING.method, flag), all.ours(FACTORING.method));
            row(name, runs, FIRST_TIER.ratio() + " | - | - |");
        }
    }

    /** The sizes between and around the rows of {@link #run}, where a cliff could hide. */
    static void sweep(String filter) throws IOException, InterruptedException {
        System.out.println("\n| Work | Ours | Peer | Ratio |\n|---|---|---|---|");
        for (Work work : sizesBetween()) {
            if (work.name().contains(filter)) {
                Contenders all = new Contenders(work);
                row(work.name(), all.race(SWEEP_ROUNDS, all.ours(work.kind().method), all.peer()), "");
            }
        }
    }

    private static List<Work> sizesBetween() {
        List<Work> sizes = new ArrayList<>();
        for (int bits : new int[] {16, 24, 32, 40, 52, 63}) {
            sizes.add(Work.randomPrimes(bits, 500_000));
        }
        for (int bits : new int[] {20, 31, 32, 48}) {
            sizes.add(Work.randomNumbers(PRIMALITY, bits, 1_000_000));
        }
        for (int bits : new int[] {12, 16, 18, 20, 22, 24, 27}) {
            sizes.add(Work.products(bits, 2000 << ((30 - bits) / 3)));
        }
        for (int bits : new int[] {20, 26, 32, 36, 42, 48, 54, 63}) {
            sizes.add(Work.randomNumbers(FACTORING, bits, bits <= 32 ? 500_000 : bits <= 48 ? 100_000 : 20_000));
        }
        sizes.add(Work.sieve(9));
        for (int exponent : new int[] {11, 12, 14, 15}) {
            sizes.add(Work.window(9, exponent));
        }
        for (int exponent : new int[] {12, 14, 16}) {
            sizes.add(Work.window(7, exponent));
            sizes.add(Work.window(8, exponent));
        }
        for (int exponent : new int[] {11, 12, 14, 16}) {
            sizes.add(Work.count(exponent));
        }
        return sizes;
    }

    private static void row(String name, List<Timing.Run> runs, String rest) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f ms | %.0f ms | %s |%s%n",
                name,
                runs.get(0).millis(),
                runs.get(1).millis(),
                ratio(runs.get(0), runs.get(1)),
                rest.isEmpty() ? "" : " " + rest);
    }

    private static String ratio(Timing.Run ours, Timing.Run peer) {
        return String.format(Locale.ROOT, "%.2f", ours.millis() / peer.millis());
    }
}
