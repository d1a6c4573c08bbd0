package bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Each committed bundle on its slowest input, as a whole process, beside an empty program. Both run without the JDK's
 * class-data archive, which some JDKs lack, and then with it.
 */
final class SolutionSuite {
    private static final int ROUNDS = 15;
    private static final List<String> PROBLEMS = List.of(
            "P1865",
            "POJ-1811",
            "P3383",
            "P3383-2018",
            "UVA-10168",
            "UVA-10871",
            "POJ-3641",
            "HDU-2138",
            "P3811",
            "LC-sum_of_totient_function",
            "LC-sum_of_multiplicative_function");

    private SolutionSuite() {}

    static void run(String filter) throws IOException, InterruptedException {
        String[] empty = Timing.emptyJava();
        System.out.println("\n| Problem | Ours | Empty program | Ratio | Ours, with the archive | Empty program | Ratio"
                + " | Peak |\n|---|---|---|---|---|---|---|---|");
        for (String id : PROBLEMS) {
            if (id.contains(filter)) {
                measure(id, empty);
            }
        }
    }

    private static void measure(String id, String[] empty) throws IOException, InterruptedException {
        String classes = Timing.WORK.resolve(id).toString();
        Timing.process(
                Timing.JAVA + "c",
                "--release",
                id.startsWith("LC") ? "17" : "8",
                "-Xlint:-options",
                "-d",
                classes,
                "solutions/submit/" + id + "/Main.java");
        Path input = Timing.write(
                "input",
                Timing.process("./judge", "run", "problems/" + id + "/Generator.java", "1", "slowest")
                                .output() + "\n");
        String heap = id.startsWith("POJ") || id.startsWith("HDU") ? "-Xmx16m" : "-Xmx512m";
        String[] command = {Timing.JAVA, heap, "-cp", classes, "Main"};
        List<Timing.Run> runs = Timing.race(
                ROUNDS,
                () -> Timing.process(input, withoutArchive(command)),
                () -> Timing.process(withoutArchive(empty)),
                () -> Timing.process(input, command),
                () -> Timing.process(empty));
        System.out.println("| " + id + " | " + cells(runs.get(0), runs.get(1)) + cells(runs.get(2), runs.get(3))
                + Timing.peakMb(input, command) + " MB |");
    }

    private static String[] withoutArchive(String[] command) {
        return Stream.concat(
                        Stream.of(command[0], "-Xshare:off"), Stream.of(command).skip(1))
                .toArray(String[]::new);
    }

    private static String cells(Timing.Run ours, Timing.Run empty) {
        return String.format(
                Locale.ROOT,
                "%.0f ms | %.0f ms | %.2f | ",
                ours.millis(),
                empty.millis(),
                ours.millis() / empty.millis());
    }
}
