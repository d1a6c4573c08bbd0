package bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The whole command beside a shell loop that runs the program and cmp, and measures nothing. */
final class HarnessSuite {
    private static final String JAVA_SOURCE =
            "public class Main { public static void main(String[] args) throws Exception {"
                    + " System.out.println(System.in.read()); } }\n// ";

    private static final long PRECOMPILE_MILLIS = 15_000;

    private HarnessSuite() {}

    static void run() throws IOException, InterruptedException {
        Path cpp = Timing.write("a.cpp", "#include <iostream>\nint main() { std::cout << std::cin.get() << '\\n'; }\n");
        Path java = Timing.write("Main.java", JAVA_SOURCE);
        String javac = Timing.JAVA + "c " + java;
        String runJava = Timing.JAVA + " -cp " + Timing.WORK + " Main";
        Timing.process("sh", "-c", "g++ -O2 -o " + Timing.WORK + "/a " + cpp + " && " + javac);
        Timing.heading("Shell loop");
        versus("200 tiny C++ cases", cpp, cases(200), "", Timing.WORK + "/a");
        versus("30 tiny Java cases", java, cases(30), "", runJava);
        versus("one edited Java file", java, cases(1), javac + "; ", runJava);
        editedCpp();
        watch(java, cases(1));
        System.out.println("\n| Cases | Time | Peak |\n|---|---|---|");
        for (int count : new int[] {1000, 10_000}) {
            String[] command = judge(cpp, cases(count));
            long start = System.nanoTime();
            long peak = Timing.peakMb(Path.of("/dev/null"), command);
            System.out.println(
                    "| " + count + " | " + (System.nanoTime() - start) / 1_000_000 + " ms | " + peak + " MB |");
        }
    }

    private static void versus(String work, Path source, Path cases, String compile, String program)
            throws IOException, InterruptedException {
        String[] judge = judge(source, cases);
        Timing.process(judge);
        String loop = compile + "for f in " + cases + "/*.in; do " + program + " <$f >" + cases + "/got; cmp " + cases
                + "/got ${f%in}out || exit; done";
        List<Timing.Run> runs = Timing.race(
                15,
                () -> {
                    if (!compile.isEmpty()) {
                        Files.writeString(source, JAVA_SOURCE + System.nanoTime());
                    }
                    return Timing.process(judge);
                },
                () -> Timing.process("bash", "-c", loop));
        Timing.row(work, runs.get(0), runs.get(1), Timing.peakMb(Path.of("/dev/null"), judge));
    }

    /** After the first run has had the header precompiled, which takes a few seconds in the background. */
    private static void editedCpp() throws IOException, InterruptedException {
        String text = "#include <bits/stdc++.h>\nint main() { std::cout << std::cin.get() << '\\n'; }\n// ";
        Path source = Timing.write("edited.cpp", text);
        String[] judge = judge(source, cases(1));
        Timing.process(judge);
        Thread.sleep(PRECOMPILE_MILLIS);
        List<Timing.Run> runs = Timing.race(
                5,
                () -> {
                    Files.writeString(source, text + System.nanoTime());
                    return Timing.process(judge);
                },
                () -> Timing.process("g++", "-O2", "-o", Timing.WORK + "/edited", source.toString()));
        Timing.heading("g++ -O2 alone");
        Timing.row("one edited C++ file with bits/stdc++.h", runs.get(0), runs.get(1), 0);
    }

    private static String[] judge(Path source, Path cases) {
        return new String[] {
            "./judge", "test", "--jobs", "2", "--source", source.toString(), "--tests", cases.toString()
        };
    }

    private static void watch(Path source, Path cases) throws IOException, InterruptedException {
        String[] empty = Timing.emptyJava();
        Process watcher = new ProcessBuilder(
                        "./judge", "test", "--watch", "--source", source.toString(), "--tests", cases.toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader lines = watcher.inputReader()) {
            awaitVerdict(lines);
            List<Timing.Run> runs = Timing.race(
                    15,
                    () -> {
                        Thread.sleep(200);
                        long start = System.nanoTime();
                        Files.writeString(source, JAVA_SOURCE + start);
                        awaitVerdict(lines);
                        return new Timing.Run((System.nanoTime() - start) / 1e6, "");
                    },
                    () -> Timing.process(empty));
            Timing.heading("Empty Java program");
            Timing.row("watch, from save to verdict", runs.get(0), runs.get(1), 0);
        } finally {
            watcher.destroy();
        }
    }

    private static void awaitVerdict(BufferedReader lines) throws IOException {
        for (String line = ""; !line.startsWith("AC "); ) {
            line = lines.readLine();
            Timing.require(
                    line != null && !line.matches("[A-Z][A-Z]+E .*|[WCRJP][AE] .*"),
                    "watch mode did not accept: " + line);
        }
    }

    private static Path cases(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            Timing.write("cases" + count + "/" + i + ".in", i % 10 + "\n");
            Timing.write("cases" + count + "/" + i + ".out", ('0' + i % 10) + "\n");
        }
        return Timing.WORK.resolve("cases" + count);
    }
}
