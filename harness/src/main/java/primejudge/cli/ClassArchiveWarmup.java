package primejudge.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import primejudge.cli.startup.Utf8Restart;
import primejudge.problem.Workspace;
import primejudge.process.supervision.Spawners;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;

/** Judges a small solution, so that the launcher learns which classes to put into its class-data archive. */
public final class ClassArchiveWarmup {
    private static final String SOLUTION = """
            import cp.io.*;
            import java.util.*;

            public class Sum {
                public static void main(String[] args) {
                    List<Integer> values = new ArrayList<>(Arrays.asList(new FastReader(System.in).nextInt()));
                    values.sort((a, b) -> b - a);
                    for (int value : values) System.out.println("" + value);
                }
            }
            """;

    /** Each jar and JDK has its own archive, of tens of megabytes. This many are kept besides the new one. */
    private static final int MAX_OLD_ARCHIVES = 3;

    private ClassArchiveWarmup() {}

    /** Runs the warm-up. The argument is the folder of all archives, from which the oldest are deleted. */
    public static void main(String[] archives) throws IOException {
        Stream.of(archives).forEach(folder -> dropOldArchives(Path.of(folder)));
        Path folder = Files.createTempDirectory("primejudge");
        try {
            SafeFiles.create(folder.resolve(Workspace.SETTINGS_FILE), "{}");
            SafeFiles.create(folder.resolve("Sum.java"), SOLUTION);
            SafeFiles.create(folder.resolve("Cat.c"), "int main(void) { return 0; }\n");
            for (String name : List.of("1.in", "1.out", "2.in", "2.out")) {
                SafeFiles.create(folder.resolve(name), name.equals("2.out") ? "2\n" : "1\n");
            }
            Utf8Restart.ifNeeded();
            Spawners.preload();
            for (List<String> run : List.of(
                    List.of("Sum.java", "default"),
                    List.of("Sum.java", "luogu"),
                    List.of("Cat.c", "default"),
                    List.of("Cat.c", "default"))) {
                String[] arguments = {
                    "test",
                    "--source",
                    folder.resolve(run.get(0)).toString(),
                    "--tests",
                    folder.toString(),
                    "--for",
                    run.get(1),
                    "--jobs",
                    "2",
                    "--time-limit",
                    "5s",
                    "--json",
                    folder.resolve("report.json").toString()
                };
                Main.execute(arguments, new Terminal());
            }
            Main.execute(new String[] {"test", folder.resolve("Sum.java").toString()}, new Terminal());
            Main.execute(
                    new String[] {
                        "gen",
                        "--largest",
                        "--seed",
                        "1",
                        "--spec",
                        "N M; A[N]; M times: u v; 1 <= N, M <= 3; 0 <= A <= 1e9; 1 <= u <= v <= N"
                    },
                    new Terminal());
        } finally {
            Folders.delete(folder);
        }
    }

    private static void dropOldArchives(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(file -> PathNames.name(file).equals("classes.jsa"))
                    .sorted(Comparator.comparing(file -> -file.toFile().lastModified()))
                    .skip(MAX_OLD_ARCHIVES)
                    .forEach(Folders::delete);
        } catch (IOException | UncheckedIOException e) {
            // Another command is deleting them too.
        }
    }
}
