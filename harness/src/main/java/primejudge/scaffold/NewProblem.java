package primejudge.scaffold;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import primejudge.problem.Language;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.path.PortableNames;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.support.text.Quantities;

/** Creates problems. An existing source is never overwritten. */
public final class NewProblem {
    private NewProblem() {}

    /** Returns the name, or throws a UserError if it could lead out of its folder, or is new and not portable. */
    public static String requireName(Workspace workspace, String name) {
        if (!name.matches("[\\p{L}\\p{N}_]([\\p{L}\\p{N}_ .+-]{0,62}[\\p{L}\\p{N}_+])?")) {
            throw new UserError("'" + name
                    + "' cannot be a name: use up to 64 letters, digits and _ . + -, starting with a letter or digit");
        }
        List<String> ids = workspace.problemIds();
        if (!ids.contains(name)) {
            PortableNames.error(Stream.concat(ids.stream().filter(name::equalsIgnoreCase), Stream.of(name))
                            .toList())
                    .ifPresent(reason -> {
                        throw new UserError("'" + name + "' cannot be a name: " + reason);
                    });
        }
        return name;
    }

    /** Returns the default limits as settings. A new problem.json spells them out, so that they are easy to change. */
    public static Map<String, Object> defaultLimits() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("timeLimit", Quantities.time(Rules.DEFAULT_LIMITS.timeMillis()));
        settings.put("memoryLimit", Quantities.size(Rules.DEFAULT_LIMITS.memoryBytes()));
        return settings;
    }

    /** Writes problem.json and the solution if they are missing, and returns the solution. */
    public static Path create(Workspace workspace, String id, Language language, Map<String, Object> settings) {
        Path folder = workspace.problemFolder(requireName(workspace, id));
        String fileName = "Main." + language.extensions().get(0);
        if (Files.exists(folder.resolve(Problem.FILE_NAME))) {
            Optional<Path> solution = workspace.problem(id).ownSolution();
            if (solution.isPresent()) {
                return solution.get();
            }
        }
        Map<String, Object> file = new LinkedHashMap<>(Map.of("format", Fields.FORMAT));
        file.putAll(settings);
        if (!workspace
                .catalog()
                .languageOf(Path.of(fileName), workspace.rules())
                .equals(language)) {
            file.put("language", language.name());
        }
        SafeFiles.create(folder.resolve(fileName), Starter.solution(workspace, fileName, id));
        SafeFiles.create(folder.resolve(Problem.FILE_NAME), Json.format(file));
        return folder.resolve(fileName);
    }

    /**
     * Switches the problem to a solution in that language, creating it if needed, and returns it. The old one is kept.
     */
    public static Path changeLanguage(Workspace workspace, Problem problem, Language language) {
        String fileName = "Main." + language.extensions().get(0);
        Path solution = problem.ownSolution()
                .filter(file -> language.extensions().contains(PathNames.extension(file)))
                .orElse(problem.folder().resolve(fileName));
        Map<String, String> changes = new TreeMap<>(Map.of("language", language.name()));
        if (!problem.solution().equals(Optional.of(solution))) {
            changes.put("solution", fileName);
        }
        SafeFiles.create(solution, Starter.solution(workspace, fileName, problem.id()));
        problem.updateSettings(changes);
        return solution;
    }
}
