package bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The bundles for Library Checker on its official cases, beside its C++ solutions. The folder that LIBRARY_CHECKER
 * names has a folder for each problem's ID, with NAME.in, NAME.out and the programs "reference" and "checker".
 */
final class OfficialSuite {
    private static final int ROUNDS = 7;

    /** So many of the cases that were slowest in a single run are raced. */
    private static final int FINALISTS = 2;

    private OfficialSuite() {}

    static void run(String filter) throws IOException, InterruptedException {
        String home = System.getenv("LIBRARY_CHECKER");
        if (home == null) {
            System.out.println("\nThe suite 'official' is skipped, since LIBRARY_CHECKER names no folder.");
            return;
        }
        String[] empty = Timing.emptyJava();
        System.out.println(
                "\n| Problem | Cases accepted | Ours | C++ | Empty program | Ours, in empty programs | Allowed | Ours, with the archive |\n|---|---|---|---|---|---|---|---|");
        for (Path folder :
                list(Path.of(home), name -> name.startsWith("LC-") && name.matches(".*(" + filter + ").*"))) {
            measure(folder, empty[2]);
        }
    }

    private static void measure(Path folder, String emptyClasses) throws IOException, InterruptedException {
        String id = folder.getFileName().toString();
        String classes = Timing.WORK.resolve(id).toString();
        Timing.process(Timing.JAVA + "c", "-d", classes, "solutions/submit/" + id + "/Main.java");
        String[] ours = {Timing.JAVA, "-Xshare:off", "-Xss1G", "-Xmx1G", "-cp", classes, "Main"};
        String reference = folder.resolve("reference").toString();
        Map<Path, Double> ourTimes = new HashMap<>();
        Map<Path, Double> theirTimes = new HashMap<>();
        for (Path input : list(folder, name -> name.endsWith(".in"))) {
            Timing.Run run = Timing.process(input, ours);
            check(input, run.output());
            ourTimes.put(input, run.millis());
            theirTimes.put(input, Timing.process(input, reference).millis());
        }
        Timing.require(ourTimes.size() >= FINALISTS, folder + " has too few cases");
        List<Timing.Contender> contenders = new ArrayList<>();
        for (Path input : slowest(ourTimes)) {
            contenders.add(() -> Timing.process(input, ours));
        }
        for (Path input : slowest(theirTimes)) {
            contenders.add(() -> Timing.process(input, reference));
        }
        for (Path input : slowest(ourTimes)) {
            contenders.add(() -> Timing.process(input, Timing.JAVA, "-Xss1G", "-Xmx1G", "-cp", classes, "Main"));
        }
        contenders.add(() -> Timing.process(Timing.JAVA, "-Xshare:off", "-cp", emptyClasses, "Main"));
        List<Timing.Run> runs = Timing.race(ROUNDS, contenders.toArray(Timing.Contender[]::new));
        double unit = runs.get(3 * FINALISTS).millis();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.0f ms | %.0f ms | %.0f ms | %.2f | %.2f | %.0f ms |%n",
                id,
                ourTimes.size(),
                worst(runs, 0),
                worst(runs, 1),
                unit,
                worst(runs, 0) / unit,
                worst(runs, 1) / unit + 1.5,
                worst(runs, 2));
    }

    /** A checker that does not accept ends the benchmark. */
    private static void check(Path input, String output) throws IOException, InterruptedException {
        Process checker = new ProcessBuilder(
                        input.resolveSibling("checker").toString(),
                        input.toString(),
                        Timing.write("answer", output + "\n").toString(),
                        input.toString().replaceAll("\\.in$", ".out"))
                .redirectErrorStream(true)
                .start();
        String message = new String(checker.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Timing.require(checker.waitFor() == 0, input + ": " + message);
    }

    private static double worst(List<Timing.Run> runs, int group) {
        return runs.subList(group * FINALISTS, (group + 1) * FINALISTS).stream()
                .mapToDouble(Timing.Run::millis)
                .max()
                .orElseThrow();
    }

    private static List<Path> slowest(Map<Path, Double> times) {
        return times.keySet().stream()
                .sorted(Comparator.comparing(input -> -times.get(input)))
                .limit(FINALISTS)
                .toList();
    }

    private static List<Path> list(Path folder, Predicate<String> wanted) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> wanted.test(file.getFileName().toString()))
                    .sorted()
                    .toList();
        }
    }
}
