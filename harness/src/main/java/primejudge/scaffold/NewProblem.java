package primejudge.scaffold;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import primejudge.problem.Language;
import primejudge.problem.Problem;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;

/** Starts problems and adds cases. Nothing that exists is ever overwritten. */
public final class NewProblem {
    private NewProblem() {}

    /** Refuses a name that could leave its folder, or that some system cannot store. */
    public static String requireName(String name) {
        if (!name.matches("[\\p{L}\\p{N}_]([\\p{L}\\p{N}_ .+-]{0,62}[\\p{L}\\p{N}_+])?")) {
            throw new UserError("'" + name
                    + "' cannot be a name: use up to 64 letters, digits and _ . + -, starting with a letter or digit");
        }
        return name;
    }

    /** Writes what is missing of problem.json and the solution, and returns the solution. */
    public static Path create(Workspace workspace, String id, Language language, Map<String, Object> settings) {
        Path folder = workspace.problemFolder(requireName(id));
        String fileName = "Main." + language.extensions().get(0);
        if (Files.exists(folder.resolve(Problem.FILE_NAME))) {
            Optional<Path> solution = workspace.problem(id).solution();
            if (solution.isPresent()) {
                return solution.get();
            }
        }
        Map<String, Object> file = new LinkedHashMap<>(Map.of("format", Fields.FORMAT));
        file.putAll(settings);
        SafeFiles.create(folder.resolve(fileName), Starter.solution(workspace, fileName, id));
        SafeFiles.create(folder.resolve(Problem.FILE_NAME), Json.format(file));
        return folder.resolve(fileName);
    }

    /** Under the first free name of PREFIX-1, PREFIX-2 and so on, unless the same case is there. Returns its input. */
    public static Path addCase(Path testFolder, String prefix, byte[] input, byte[] answer) {
        for (int number = 1; ; number++) {
            Path inputFile = testFolder.resolve(prefix + "-" + number + ".in");
            Path answerFile = testFolder.resolve(prefix + "-" + number + ".out");
            if (holds(inputFile, input) && holds(answerFile, answer)) {
                return inputFile;
            }
            if (!Files.exists(answerFile)
                    && !Files.exists(testFolder.resolve(prefix + "-" + number + ".ans"))
                    && SafeFiles.create(inputFile, input)) {
                SafeFiles.create(answerFile, answer);
                return inputFile;
            }
        }
    }

    private static boolean holds(Path file, byte[] bytes) {
        return Files.isRegularFile(file)
                && file.toFile().length() == bytes.length
                && Arrays.equals(TextFiles.readBytes(file), bytes);
    }
}
