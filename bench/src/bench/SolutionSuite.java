package bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Each committed bundle on its slowest input, as a whole process with the JVM's default flags. */
final class SolutionSuite {
    private SolutionSuite() {}

    static void run() throws IOException, InterruptedException {
        String[] empty = Timing.emptyJava();
        Timing.heading("Empty Java program");
        for (String id :
                List.of("P1865", "POJ-1811", "P3383", "P3383-2018", "UVA-10168", "UVA-10871", "POJ-3641", "HDU-2138")) {
            String classes = Timing.WORK.resolve(id).toString();
            Timing.process(
                    Timing.JAVA + "c",
                    "--release",
                    "8",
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
            List<Timing.Run> runs = Timing.race(15, () -> Timing.process(input, command), () -> Timing.process(empty));
            Timing.row(id, runs.get(0), runs.get(1), Timing.peakMb(input, command));
        }
    }
}
