package primejudge.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.problem.Limits;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.settings.Fields;
import primejudge.testing.Cli;

class ImporterTest {
    private Cli files;
    private Workspace workspace;

    @BeforeEach
    void makeWorkspace(@TempDir Path folder) {
        files = new Cli(folder);
        files.write("primejudge.json", "{}");
        workspace = Workspace.enclosing(folder);
    }

    private Problem imported(String origin) {
        Importer.importPackage(files.folder.resolve(origin), Optional.of("A"), workspace);
        return workspace.problem("A");
    }

    @Test
    void aFileOfCphIsReadAsTheListenerWouldReadIt() {
        files.write("a.prob", """
{"name": "A + B", "url": "https://acm.hdu.edu.cn/showproblem.php?pid=1000", "timeLimit": 4000, "memoryLimit": 65,
 "languages": {"java": {"mainClass": "Solution"}}, "srcPath": "a.cpp", "tests": [{"id": 7, "input": "1", "output": "2"}]}""");
        Problem problem = imported("a.prob");
        assertThat(List.of(
                        problem.judge().name(),
                        problem.metadata().mainClass(),
                        problem.metadata().title()))
                .containsExactly("hdu", "Solution", "A + B");
        assertThat(problem.rules().limits(workspace.catalog().language("cpp"), 0))
                .isEqualTo(new Limits(2000, 64 << 20, 64 << 20));
        assertThat(problem.casesToJudge()).hasSize(1);
    }

    @Test
    void theMarkNoAnswerComesAlong() {
        Stream.of("1.in", "1.out", "2.in", "2.noanswer", "3.in").forEach(name -> files.write("cases/" + name, ""));
        assertThat(imported("cases").cases()).map(TestCase::isMarkedNoAnswer).containsExactly(false, true, false);
    }

    @Test
    void tomlIsReadInAllItsForms() {
        files.write("pkg/info.toml", """
title = \"""
A \\u002B B\"""
timelimit = 1_0.5
tests = [
  { name = "example.in", number = 1 }, # the one
]
params.N = [1, 2]
""");
        files.write("pkg/in/example_00.in", "1");
        files.write("pkg/out/example_00.out", "1");
        Problem problem = imported("pkg");
        assertThat(problem.metadata().title()).isEqualTo("A + B");
        assertThat(problem.rules().get(Rules.TIME)).contains(10_500L);
        assertThat(problem.casesToJudge()).hasSize(1);
    }

    @Test
    void brokenTomlIsNamed() {
        files.write("pkg/info.toml", "title = 'x'\ntimelimit = = 1\n");
        assertThatThrownBy(() -> imported("pkg")).hasMessageContainingAll("info.toml:2", "not valid");
    }

    @Test
    void anIniFileMayHaveQuotesAndComments() {
        Fields ini = SettingsSyntax.ini(
                "; note\nname = 'A; b' # c\r\ncolor=#ff0000\npath = a\\b ; c\nlimit = \"2\"\n", "ini");
        assertThat(ini.keys().stream().map(key -> key + "=" + ini.requiredText(key)))
                .containsExactly("color=#ff0000", "limit=2", "name=A; b", "path=a\\b");
    }
}
