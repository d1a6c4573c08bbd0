package primejudge.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.testing.Cli;

class CaseEditsTest {
    @Test
    void anEditReplacesALinkAndUndoBringsItBack(@TempDir Path folder) throws IOException {
        Cli files = new Cli(folder);
        Path input = files.link("2.in", files.write("1.in", "in\n").getFileName());
        Path answer = files.link("2.out", files.write("1.out", "out\n").getFileName());
        Problem problem = Problem.standalone(folder.resolve("a.py"), folder, Rules.NONE);
        TestCase second = problem.testCase("2");
        CaseEdits edits = new CaseEdits(new WorkspaceBoundary(folder));

        CaseEdits.Result edit = edits.edit(
                problem,
                second,
                new CaseTexts("a", Optional.of("b"), edits.read(problem, second).version()));
        assertThat(Stream.of("1.in", "1.out", "2.in", "2.out").map(files::read))
                .containsExactly("in\n", "out\n", "a\n", "b\n");

        edits.undo(edit.undo());
        assertThat(input).isSymbolicLink().hasContent("in");
        assertThat(answer).isSymbolicLink().hasContent("out");
    }
}
