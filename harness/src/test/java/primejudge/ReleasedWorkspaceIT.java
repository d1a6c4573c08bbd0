package primejudge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.support.files.Folders;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.testing.Cli;

/** Workspaces of format 1, each written by the commands of a release, beside the report that this release gave. */
class ReleasedWorkspaceIT {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @Test
    void thatOfTheFirstRelease(@TempDir Path folder) throws IOException {
        opensWholeAndUnchanged(1, folder, cli -> {
            cli.run("verify", "kattis").exits(0).says("w.py gets WA");
            cli.run("submit", "codeforces-4-A").exits(0).says("https://codeforces.com/contest/4/submit/A");
        });
    }

    @Test
    void thatOfTheSecondRelease(@TempDir Path folder) throws IOException {
        opensWholeAndUnchanged(2, folder, cli -> {
            cli.run("verify", "scored").exits(0).says("p.py scores some points");
            cli.run("cases", "A").exits(0).says("(none, on purpose)");
        });
    }

    private static void opensWholeAndUnchanged(int release, Path folder, Consumer<Cli> otherCommands)
            throws IOException {
        Cli.needs("g++", "python3");
        Path stored = RELEASED.resolve("workspace-" + release);
        FileUtils.copyDirectory(stored.toFile(), folder.toFile());
        Cli cli = new Cli(folder);
        cli.run("test", "--json", "report.json").exits(1);
        assertKeeps(
                Json.read(RELEASED.resolve("report-" + release + ".json")), Json.read(folder.resolve("report.json")));
        otherCommands.accept(cli);
        for (Path file : Folders.files(stored)) {
            assertThat(folder.resolve(stored.relativize(file))).hasSameBinaryContentAs(file);
        }
    }

    /** Every key is still there, with its value unless that is a measurement or prose. */
    private static void assertKeeps(Fields released, Fields now) {
        assertThat(now.keys()).containsAll(released.keys());
        for (String key : released.keys()) {
            if (key.matches("warnings|limitsNotEnforced")) {
                assertThat(now.hasList(key)).as(key).isTrue();
            } else if (key.equals("cases") && released.has("depth")) {
                assertThat(now.texts(key)).isEqualTo(released.texts(key));
            } else if (key.matches("problems|cases|subtasks")) {
                assertThat(now.objects(key)).hasSameSizeAs(released.objects(key));
                for (int i = 0; i < now.objects(key).size(); i++) {
                    assertKeeps(released.objects(key).get(i), now.objects(key).get(i));
                }
            } else if (!key.matches("timeMs|cpuMs|wallMs|peakKb|message")) {
                assertThat(now.text(key)).as(key).isEqualTo(released.text(key));
            }
        }
    }
}
