package primejudge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

/** The short solutions under accepted/. {@code judge verify} holds them to every case, which VerifyIT does for the project's. */
class TextbookIT {
    @TestFactory
    Stream<DynamicTest> eachStandsAloneAndPassesTheSamples() {
        return Stream.of("P3383", "P3383-2018", "P1865", "UVA-10168", "UVA-10871", "POJ-3641", "HDU-2138", "POJ-1811")
                .map(id -> DynamicTest.dynamicTest(id, () -> {
                    Path source = Cli.CHECKOUT.resolve("problems/" + id + "/accepted/Textbook.java");
                    assertThat(Files.readAllLines(source))
                            .hasSizeLessThanOrEqualTo(80)
                            .noneMatch(line -> line.matches("package .*|import (?!java\\.).*"));
                    new Cli(Cli.CHECKOUT)
                            .run("test", id, "--source", source.toString(), "--time-limit", "60s", "--case", "sample*")
                            .exits(0);
                }));
    }

    @Test
    void aWrongSolutionUnderAcceptedFailsTheProblem(@TempDir Path folder) {
        Cli cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/problem.json", "{}");
        cli.write("testdata/A/1.in", "1 2\n");
        cli.write("testdata/A/1.out", "3\n");
        cli.write("problems/A/accepted/notes.txt", "No solution.");
        cli.write("problems/A/accepted/Main.java", Programs.java(Programs.SUM));
        cli.run("verify", "A", "--skip-timing").exits(0).says("Main.java gets AC");
        cli.write("problems/A/accepted/Main.java", Programs.java("System.out.println(4);"));
        cli.run("verify", "A", "--skip-timing").exits(2).says("Main.java gets AC; but it gets WA");
    }
}
