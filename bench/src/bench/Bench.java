package bench;

import java.io.IOException;
import java.util.List;

/** Runs the suites that are named, or all. */
public final class Bench {
    private Bench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (String suite :
                args.length == 0 ? List.of("solutions", "library", "methods", "harness", "stress") : List.of(args)) {
            switch (suite) {
                case "solutions" -> SolutionSuite.run();
                case "library" -> LibrarySuite.run();
                case "methods" -> LibrarySuite.compareMethods();
                case "harness" -> HarnessSuite.run();
                case "stress" -> StressSuite.run();
                default -> Timing.require(false, "the suites are solutions, library, methods, harness and stress");
            }
        }
    }
}
