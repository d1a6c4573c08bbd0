package primejudge.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

class VerifyIT {
    @Test
    @Tag("full")
    void theProjectsProblemsAreSound() {
        Cli.needsCpuTime();
        assertThat(new Cli(Cli.CHECKOUT).run("verify", "--skip-timing").exits(0).out())
                .contains("gets WA", "Textbook.java gets AC")
                .doesNotContain("no validator", "no reference");
    }

    @Test
    void findsEachKindOfFault(@TempDir Path folder) {
        Cli.needs("gcc");
        Cli cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/problem.json", "{}");
        cli.write("problems/A/Reference.c", Programs.c("puts(\"3\");"));
        cli.write("problems/A/Validator.c", Programs.c("return getchar() != '1';"));
        cli.write("problems/A/rejected/lucky.c", Programs.c("puts(\"3\"); // Verdict: RE"));
        cli.write("testdata/A/1.in", "1\n");
        cli.write("testdata/A/2.in", "2\n");
        cli.write("testdata/A/2.out", "4\n");
        cli.run("verify", "--write-answers")
                .exits(2)
                .says("FAIL  the inputs are valid; but 2", "FAIL  Reference.c gets AC", "FAIL  lucky.c gets RE");
        assertThat(cli.read("testdata/A/1.out") + cli.read("testdata/A/2.out")).isEqualTo("3\n4\n");
        cli.write("problems/A/Checker.c", Programs.c(""));
        cli.run("verify").exits(2).says("FAIL  the checker rejects", "it passes every case");
    }
}
