package primejudge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.testing.Cli;

class InstallationIT {
    private static Cli.Result shell(Path folder, String script) {
        Cli.needsUnix();
        Cli cli = new Cli(folder);
        cli.launcher.set(0, "bash");
        cli.environment.putAll(Map.of(
                "CHECKOUT",
                Cli.CHECKOUT.toString(),
                "XDG_CACHE_HOME",
                folder.resolve("cache").toString()));
        return cli.run("-ec", script);
    }

    @Test
    void theArchiveWorksReadOnlyThroughALink(@TempDir Path folder) {
        Cli.Result run = shell(folder, """
                mkdir "an install" bin; tar -xzf "$CHECKOUT/harness/target/primejudge.tar.gz" -C "an install"
                ln -s "../an install/primejudge/judge" bin/judge; PATH=$PWD/bin:$PATH
                top=$PWD; chmod -R a-w "an install"; trap 'chmod -R u+w "$top"' EXIT
                "an install/primejudge/judge" init contest; cd contest; "../an install/primejudge/judge" list
                 judge new Abc; printf '1\\n---\\n' | judge add Abc; judge test
                source <(judge completion); COMP_WORDS=(judge test A); COMP_CWORD=2; _judge; echo "completes ${COMPREPLY[*]}"
                JAVA_HOME=/nowhere judge test || echo "status $?"
                """).exits(0).says("AC Abc", "completes Abc", "Install a JDK", "status 2");
        assertThat(run.err())
                .as("one class archive, whichever path led to the launcher")
                .containsOnlyOnce("preparing");
    }

    @Test
    void everyLinkInTheArchivesManualLeadsToAFileOfIt() throws IOException {
        Assumptions.assumeFalse(Cli.UNDER_WINE, ".ci/windows makes no archive");
        try (FileSystem zip = FileSystems.newFileSystem(Cli.JAR.resolveSibling("primejudge.zip"));
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            List<Path> pages =
                    files.filter(file -> file.toString().endsWith(".md")).toList();
            assertThat(pages).hasSizeGreaterThan(10);
            for (Path page : pages) {
                assertThat(Pattern.compile("\\]\\((?!https?:|#)([^)#\\s]+)")
                                .matcher(Files.readString(page).replaceAll("`[^`]*`", ""))
                                .results()
                                .map(link -> page.resolveSibling(link.group(1)).normalize()))
                        .as(page.toString())
                        .allMatch(Files::exists);
            }
        }
    }

    @Test
    @Tag("full")
    void aFreshCloneBuildsItself(@TempDir Path folder) {
        Cli.needs("git", "mvn");
        Assumptions.assumeTrue(Files.exists(Cli.CHECKOUT.resolve(".git")));
        shell(
                        folder,
                        "git clone -q \"file://$CHECKOUT\" clone; clone/judge init w; cd w; ../clone/judge new A; printf '1\\n---\\n' | ../clone/judge add A; ../clone/judge test")
                .exits(0)
                .says("AC A");
    }

    @Test
    void everyCommandShowsAnExample(@TempDir Path folder) {
        Cli cli = new Cli(folder);
        List<String> commands = cli.run("--help")
                .exits(0)
                .out()
                .lines()
                .filter(line -> line.matches("  [a-z]+  .*"))
                .map(line -> line.strip().split(" ", -1)[0])
                .toList();
        assertThat(commands)
                .contains("test", "doctor")
                .allSatisfy(name -> assertThat(cli.run(name, "--help").exits(0).out())
                        .containsSubsequence("Examples:", "judge " + name));
        cli.run("--version").exits(0).says("Primejudge 1.");
    }
}
