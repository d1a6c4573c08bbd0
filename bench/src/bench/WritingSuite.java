package bench;

import cp.io.FastWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.LongStream;

/** FastWriter on longs of each kind, beside a buffered PrintWriter, in one warm JVM and with the output discarded. */
final class WritingSuite {
    private static final int COUNT = 1_000_000;
    private static final int ROUNDS = 9;

    private WritingSuite() {}

    static void run() throws IOException, InterruptedException {
        System.out.println(
                "\n| Numbers | Ours, a number | Ours, a byte | As a share of PrintWriter's time |\n|---|---|---|---|");
        measure("below 10^6", 0, 1_000_000);
        measure("ints from 0", 0, Integer.MAX_VALUE);
        measure("negative ints", Integer.MIN_VALUE, 0);
        measure("longs from 0", 0, Long.MAX_VALUE);
        measure("negative longs", Long.MIN_VALUE, 0);
    }

    private static void measure(String kind, long low, long high) throws IOException, InterruptedException {
        long[] values = new Random(1).longs(COUNT, low, high).toArray();
        long bytes = LongStream.of(values)
                .map(value -> Long.toString(value).length() + 1L)
                .sum();
        List<Timing.Run> runs = Timing.race(
                ROUNDS,
                () -> timed(() -> {
                    FastWriter out = new FastWriter(OutputStream.nullOutputStream());
                    for (long value : values) {
                        out.println(value);
                    }
                    out.flush();
                }),
                () -> timed(() -> {
                    PrintWriter peer = new PrintWriter(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
                    for (long value : values) {
                        peer.println(value);
                    }
                    peer.flush();
                }));
        double nanos = runs.get(0).millis() * 1e6;
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f ns | %.2f ns | %.2f |%n",
                kind,
                nanos / COUNT,
                nanos / bytes,
                runs.get(0).millis() / runs.get(1).millis());
    }

    private static Timing.Run timed(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return new Timing.Run((System.nanoTime() - start) / 1e6, "");
    }
}
