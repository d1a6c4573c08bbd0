package primejudge.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

class ImportIT {
    private static final String THREE = Programs.c("puts(\"3\");");
    private static final String POLYGON = """
            <problem><judging><testset name="tests"><time-limit>1500</time-limit><memory-limit>67108864</memory-limit>
            <test-count>1</test-count><input-path-pattern>t/%02d</input-path-pattern><answer-path-pattern>t/%02d.a</answer-path-pattern>
            </testset></judging><assets><solutions><solution tag="main"><source path="a.c"/></solution></solutions></assets></problem>""";

    private Cli cli;

    @BeforeEach
    void makeWorkspace(@TempDir Path folder) {
        cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
    }

    private Cli.Result importZip(String id, String... namesAndTexts) throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(cli.folder.resolve(id + ".zip")), Charset.forName("GBK"))) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return cli.run("import", id + ".zip");
    }

    @Test
    void packagesBringTheirClaims() throws IOException {
        Cli.needs("gcc");
        importZip(
                        "legacy",
                        "top/problem.yaml",
                        "validator_flags: float_tolerance 0.5",
                        "top/.timelimit",
                        "3",
                        "__MACOSX/x",
                        "",
                        "top/data/secret/g/1.in",
                        "",
                        "top/data/secret/g/1.ans",
                        "3.2",
                        "top/input_validators/v.c",
                        Programs.c("return 42;"),
                        "top/submissions/accepted/a.c",
                        THREE,
                        "top/submissions/wrong_answer/w.c",
                        Programs.c(""))
                .exits(0);
        importZip(
                        "modern",
                        "problem.yaml",
                        "problem_format_version: 2025-09\nlimits: {time_limit: 4}",
                        "data/sample/1.in",
                        "",
                        "data/sample/1.ans",
                        "x",
                        "output_validator/v.c",
                        Programs.c("return getchar() == '3' ? 42 : 43;"),
                        "submissions/accepted/a.c",
                        THREE)
                .exits(0);
        importZip("polygon", "problem.xml", POLYGON, "t/01", "", "t/01.a", "3\r\n", "a.c", THREE)
                .exits(0);
        cli.run("verify").exits(0).says("w.c gets WA", "the inputs are valid");
        cli.run("test").exits(0).says("3 s, 2048 MB", "4 s, 2048 MB", "1500 ms, 64 MB");
        cli.run("import", "polygon.zip").exits(2).says("already exists");
    }

    @Test
    void flatFormats() throws IOException {
        importZip("luogu", "数据1.in", "", "数据1.out", "3", "config.yml", "数据1.in: {timeLimit: 700, memoryLimit: 65536}")
                .exits(0);
        importZip("hydro", "1.in", "", "1.out", "3", "config.yaml", "time: 5s\nfilename: a")
                .exits(0);
        cli.write(".a.cpp_0f.prob", "{\"timeLimit\": 900, \"tests\": [{\"input\": \"\", \"output\": \"3\"}]}");
        cli.run("import", ".a.cpp_0f.prob").exits(0).says("Imported a with 1 case");
        cli.run("list").exits(0).says("700 ms", "64 MB", "5 s", "900 ms");
        assertThat(cli.read("testdata/luogu/数据1.out")).isEqualTo("3");
        importZip("scored", "problem.yaml", "validation: custom score", "data/secret/1.in", "", "data/secret/1.ans", "")
                .says("upper bound");
        cli.run("test", "scored").exits(2).says("cannot be judged");
    }

    @Test
    void refusalsLeaveNothingBehind() throws IOException {
        importZip("escape", "1.in", "", "1.out", "", "../2.in", "").exits(2).says("outside");
        importZip("entity", "problem.xml", "<!DOCTYPE p [<!ENTITY e SYSTEM \"a.c\">]>" + POLYGON)
                .exits(2)
                .says("DOCTYPE");
        importZip("limit", "1.in", "", "1.out", "", "config.yaml", "time: soon")
                .exits(2)
                .says("not a time");
        cli.write("cut.zip", Arrays.copyOf(Files.readAllBytes(cli.folder.resolve("limit.zip")), 100));
        cli.run("import", "cut.zip").exits(2).says("cut.zip");
        Cli.needsUnix();
        Files.createSymbolicLink(
                cli.write("linked/1.out", "").resolveSibling("1.in"), cli.folder.resolve("primejudge.json"));
        cli.run("import", "linked").exits(2).says("outside");
        assertThat(List.of(cli.folder.resolve("problems"), cli.folder.resolve("testdata")))
                .noneMatch(Files::exists);
    }
}
