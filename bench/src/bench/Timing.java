package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times whole processes. The contenders take turns, so that a change in the machine's speed hits them alike. */
final class Timing {
    static final Path WORK = Path.of("target", "bench").toAbsolutePath();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    record Run(double millis, String output) {}

    interface Contender {
        Run run() throws IOException, InterruptedException;
    }

    private Timing() {}

    /** The median run of each. */
    static List<Run> race(int rounds, Contender... contenders) throws IOException, InterruptedException {
        Run[][] runs = new Run[contenders.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < contenders.length; i++) {
                runs[i][round] = contenders[i].run();
            }
        }
        return Arrays.stream(runs)
                .map(own -> Arrays.stream(own)
                        .sorted(Comparator.comparing(Run::millis))
                        .toList()
                        .get(rounds / 2))
                .toList();
    }

    static Run process(String... command) throws IOException, InterruptedException {
        return process(Path.of("/dev/null"), command);
    }

    static Run process(Path input, String... command) throws IOException, InterruptedException {
        Path output = WORK.resolve("output");
        Files.deleteIfExists(output);
        long start = System.nanoTime();
        int status = new ProcessBuilder(command)
                .redirectInput(input.toFile())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        double millis = (System.nanoTime() - start) / 1e6;
        require(status == 0, String.join(" ", command) + " ended with " + status);
        return new Run(millis, Files.readString(output).strip());
    }

    /** Peak resident megabytes, by GNU time. */
    static long peakMb(Path input, String... command) throws IOException, InterruptedException {
        Path figure = WORK.resolve("peak");
        process(
                input,
                Stream.concat(Stream.of("/usr/bin/time", "-f", "%M", "-o", figure.toString()), Stream.of(command))
                        .toArray(String[]::new));
        return Long.parseLong(Files.readString(figure).strip()) / 1024;
    }

    static Path write(String name, String text) throws IOException {
        Files.createDirectories(WORK.resolve(name).getParent());
        return Files.writeString(WORK.resolve(name), text);
    }

    /** The command of a Java program that does nothing. */
    static String[] emptyJava() throws IOException, InterruptedException {
        process(
                JAVA + "c",
                write("empty/Main.java", "public class Main { public static void main(String[] args) {} }")
                        .toString());
        return new String[] {JAVA, "-cp", WORK.resolve("empty").toString(), "Main"};
    }

    static void heading(String peer) {
        System.out.println("\n| Work | Ours | " + peer + " | Ratio | Peak |\n|---|---|---|---|---|");
    }

    static void row(String work, Run ours, Run peer, long peakMb) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f ms | %.0f ms | %.2f | %s |%n",
                work,
                ours.millis(),
                peer.millis(),
                ours.millis() / peer.millis(),
                peakMb == 0 ? "-" : peakMb + " MB");
    }

    static void require(boolean condition, String complaint) {
        if (!condition) {
            System.err.println("bench: " + complaint);
            System.exit(2);
        }
    }
}
