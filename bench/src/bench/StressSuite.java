package bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** judge stress, its start included, beside a shell loop that starts three JVMs a round. */
final class StressSuite {
    private StressSuite() {}

    static void run() throws IOException, InterruptedException {
        String source = Timing.write(
                        "stress/Main.java",
                        "public class Main { public static void main(String[] args) throws Exception {"
                                + " System.out.println(args.length > 0 ? args[0] : \"\" + System.in.read()); } }")
                .toString();
        Timing.process(Timing.JAVA + "c", source);
        String java = Timing.JAVA + " Main";
        String loop = "cd " + Timing.WORK + "/stress; for i in $(seq 10); do " + java + " $i >in; " + java + " <in >a; "
                + java + " <in >b; cmp a b || exit; done";
        Function<Integer, String[]> stress = runs -> new String[] {
            "./judge", "stress", "--source", source, "--reference", source, "--generator", source, "--runs", "" + runs
        };
        Timing.process(stress.apply(1));
        List<Timing.Run> runs =
                Timing.race(1, () -> Timing.process(stress.apply(3000)), () -> Timing.process("bash", "-c", loop));
        double ours = 3000e3 / runs.get(0).millis();
        double theirs = 10e3 / runs.get(1).millis();
        System.out.printf(
                Locale.ROOT, "%nstress: %.0f rounds/s; shell loop: %.1f; ratio %.0f%n", ours, theirs, ours / theirs);
        generate();
    }

    /** A million values from a description, printed to a file, beside a JVM that does nothing. */
    private static void generate() throws IOException, InterruptedException {
        String[] empty = Timing.emptyJava();
        Timing.heading("Empty Java program");
        for (String spec : List.of(
                "N; A[N]; 1 <= N <= 1e6; 1 <= A <= 1e9",
                "N; N times: l r; 1 <= N <= 5e5; 1 <= l <= r <= 1e9",
                "N; A[N]; 1 <= N <= 1e6; 1 <= A <= N; A permutation",
                "N; N-1 times: u v; 2 <= N <= 5e5; 1 <= u, v <= N; u v tree")) {
            String[] gen = {
                "sh", "-c", "exec ./judge gen --largest --seed 1 --spec '" + spec + "' >" + Timing.WORK + "/generated"
            };
            Timing.process(gen);
            List<Timing.Run> runs = Timing.race(15, () -> Timing.process(gen), () -> Timing.process(empty));
            Timing.row("gen `" + spec + "`", runs.get(0), runs.get(1), 0);
        }
    }
}
