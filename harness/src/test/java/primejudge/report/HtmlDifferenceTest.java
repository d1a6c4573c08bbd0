package primejudge.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.cache.Scratch;
import primejudge.check.CheckResult;
import primejudge.check.Checker;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.CheckerSpec;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.run.Runner;

class HtmlDifferenceTest {
    private static List<String> marks(Path folder, String checker, String expected, String actual) throws IOException {
        Workspace workspace = Workspace.enclosing(Files.writeString(folder.resolve("primejudge.json"), "{}"));
        ProgramBuilder builder = new ProgramBuilder(workspace);
        Path answer = Files.writeString(folder.resolve("answer"), expected + "\n");
        Path output = Files.writeString(folder.resolve("output"), actual + "\n");
        try (Scratch scratch = builder.cache().scratch()) {
            CheckResult check = Checker.of(
                            workspace.rules().with(Rules.CHECKER, CheckerSpec.parse(checker, folder)),
                            builder,
                            Runner.PROCESS)
                    .check(answer, output, answer, scratch);
            return Pattern.compile("<mark>(.*?)</mark>")
                    .matcher(HtmlDifference.of(check.difference().orElseThrow()))
                    .results()
                    .map(found -> found.group(1))
                    .toList();
        }
    }

    @Test
    void oneWrongWordInALongLineIsAllThatIsMarked(@TempDir Path folder) throws IOException {
        Random random = new Random(15);
        for (int round = 0; round < 200; round++) {
            List<String> words = new ArrayList<>(random.ints(300, 0, round % 2 == 0 ? 2 : 100_000)
                    .mapToObj(Integer::toString)
                    .toList());
            String expected = String.join(" ", words);
            String wrong = "x".repeat(1 + random.nextInt(20));
            String right = words.set(random.nextInt(words.size()), wrong);
            assertThat(marks(folder, "lines", expected, String.join(" ", words)))
                    .containsExactly(right, wrong);
        }
    }

    @Test
    void aMissingWordIsMarkedAndNotTheEndThatItShifts(@TempDir Path folder) throws IOException {
        String line = IntStream.range(1000, 1300).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        assertThat(marks(folder, "lines", line, line.replace("1100 ", "")))
                .map(String::strip)
                .containsExactly("1100");
    }

    @Test
    void aCutStartIsNoDifference(@TempDir Path folder) throws IOException {
        assertThat(marks(folder, "float", "0.50000 ".repeat(40) + "1", "0.5 ".repeat(40) + "2"))
                .containsExactly("1", "2");
    }

    @Test
    void inOneEndlessWordTheCharacterIsMarked(@TempDir Path folder) throws IOException {
        String digits = "0123456789".repeat(30);
        assertThat(marks(folder, "lines", digits + "a" + digits, digits + "<" + digits))
                .containsExactly("a", "&lt;");
    }

    @Test
    void aShortLineKeepsEveryDifference(@TempDir Path folder) throws IOException {
        assertThat(marks(folder, "lines", "1 2 3 …", "1 5 3 4…")).containsExactly("2", "…", "5", "4…");
    }
}
