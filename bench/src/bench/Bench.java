package bench;

import java.io.IOException;
import java.util.List;

/** Runs the suites that are named, or all. After a colon may come a part of the names of the rows to run. */
public final class Bench {
    private static final List<String> SUITES =
            List.of("solutions", "library", "sweep", "methods", "official", "writing", "harness", "page", "stress");

    private Bench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (String argument : args.length == 0 ? SUITES : List.of(args)) {
            String[] parts = argument.split(":", 2);
            String filter = parts.length > 1 ? parts[1] : "";
            switch (parts[0]) {
                case "solutions" -> SolutionSuite.run(filter);
                case "library" -> LibrarySuite.run(filter);
                case "sweep" -> LibrarySuite.sweep(filter);
                case "official" -> OfficialSuite.run(filter);
                case "writing" -> WritingSuite.run();
                case "methods" -> MethodSuite.run();
                case "harness" -> HarnessSuite.run();
                case "page" -> PageSuite.run();
                case "stress" -> StressSuite.run();
                default -> Timing.require(false, "the suites are " + String.join(", ", SUITES));
            }
        }
    }
}
