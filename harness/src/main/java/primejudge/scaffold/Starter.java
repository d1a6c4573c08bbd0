package primejudge.scaffold;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import primejudge.bundle.javac.Library;
import primejudge.problem.Problem;
import primejudge.problem.Workspace;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Resources;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;

/** Creates a workspace and starter solutions from templates. Existing files are left unchanged. */
public final class Starter {
    private Starter() {}

    /** Writes the files of a new workspace, and returns how many were missing. */
    public static int init(Path root) {
        Map<String, String> files = new LinkedHashMap<>();
        Library.builtInSources().forEach((name, text) -> files.put("lib/" + name, text));
        for (String name : List.of(
                "templates/Main.java",
                "templates/Main.cpp",
                "templates/Main.c",
                "templates/Main.py",
                "templates/Main.rs",
                "templates/Main.go",
                "templates/Main.kt",
                "templates/Main.js",
                "pom.xml",
                Workspace.SETTINGS_FILE)) {
            files.put(name, builtIn(name).orElseThrow());
        }
        for (String name : List.of("tasks.json", "launch.json")) {
            files.put(".vscode/" + name, builtIn(name).orElseThrow());
        }
        files.put(".gitignore", ".judge/\n");
        int written = 0;
        for (Map.Entry<String, String> file : files.entrySet()) {
            written += SafeFiles.create(root.resolve(file.getKey()), file.getValue()) ? 1 : 0;
        }
        return written;
    }

    /** Whether the problem's solution is still the unedited template. */
    public static boolean isUntouched(Workspace workspace, Problem problem) {
        Path source = problem.requiredSolution();
        return Files.isRegularFile(source)
                && TextFiles.read(source).equals(solution(workspace, PathNames.name(source), problem.id()));
    }

    /** Returns a new solution's text: the workspace's template for the language, else the built-in one, else empty. */
    static String solution(Workspace workspace, String fileName, String id) {
        Path own = workspace.root().resolve("templates").resolve(fileName);
        String template = Files.exists(own)
                ? TextFiles.read(own)
                : builtIn("templates/" + fileName).orElse("");
        String packageName = id.replaceAll("[^A-Za-z0-9_]", "_");
        boolean usable = SourceVersion.isName(packageName) && !packageName.equals("java");
        return template.replace("{{package}}", usable ? packageName : "p" + packageName)
                .replace("{{id}}", id);
    }

    private static Optional<String> builtIn(String name) {
        return Resources.bytes("primejudge/starter/" + name + ".txt").map(TextFiles::decode);
    }
}
