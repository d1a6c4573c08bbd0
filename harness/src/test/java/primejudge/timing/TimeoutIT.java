package primejudge.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.bundle.source.CompileException;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Workspace;
import primejudge.spec.Description;
import primejudge.testing.Cli;

class TimeoutIT {
    @TempDir
    Path folder;

    /** The sampler is tested without a deadline that a busy machine could miss. */
    @Test
    void samplesFindTheLineInAThreadThatEndsTheProgram() throws CompileException {
        Cli cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        Path source = cli.write("Slow.java", """
                public class Slow {
                    public static void main(String[] args) {
                        new Thread(null, () -> work(20_000), "", 1 << 26).start();
                    }
                    static void work(int depth) {
                        if (depth > 0) work(depth - 1);
                        java.util.List<Integer> list = new java.util.ArrayList<>(java.util.Collections.nCopies(500_000, 1));
                        for (int i = 0; i < 1000; i++) if (list.contains(2)) break;
                        System.exit(0);
                    }
                }
                """);
        Workspace workspace = Workspace.enclosing(folder);
        ProgramBuilder builder = new ProgramBuilder(workspace);
        Program program = builder.build(source, workspace.rules());
        TrialRuns runs = new TrialRuns(program, workspace.rules(), builder.cache(), 60_000);
        assertThat(SampledRun.run(program, cli.write("1.in", ""), 1500, runs, builder.cache())
                        .samples())
                .anyMatch(sample -> sample.line() == 8 && sample.called().equals("java.util.ArrayList.contains"));
    }

    @Test
    void theVerdictStandsWhateverTheDescriptionIs() {
        Cli.needs("python3");
        Cli cli = new Cli(folder);
        cli.write("slow.py", "import time\nwhile time.process_time() < 5: pass\n");
        cli.write("1.in", "9\n");
        cli.write("1.out", "9\n");
        for (String description : List.of("N\n1 <= N <= 9", "N\n? <= N <= ?", "N\nN is odd, or so")) {
            cli.write(Description.FILE_NAME, description);
            cli.run("test", "slow.py", "--time-limit", "100ms")
                    .exits(1)
                    .says("TLE slow: 0 of 1")
                    .fitsTheScreen();
        }
    }
}
