package primejudge.problem;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.support.UserError;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.text.Suggestions;

/** Finds the problem that a word on the command line means. */
public record ProblemNames(Workspace workspace) {
    /** An ID, in any case of its letters; a folder or a file of the problem; or an ID's last part, as B of codeforces-4-B. */
    public String resolve(String word) {
        List<String> ids = workspace.problemIds();
        if (ids.contains(word)) {
            return word;
        }
        Optional<String> found = ids.stream().filter(word::equalsIgnoreCase).findFirst();
        boolean isPath = !word.isEmpty() && new File(word).exists();
        if (found.isEmpty() && isPath) {
            found = ownerOf(Path.of(word));
        }
        if (found.isPresent()) {
            return found.get();
        }
        List<String> ending = ids.stream().filter(id -> endsWithPart(id, word)).toList();
        if (ending.size() > 1) {
            throw new UserError("'" + word + "' could be " + String.join(" or ", ending) + "; give more of the ID");
        }
        if (ending.isEmpty()) {
            throw isPath
                    ? new UserError(
                            Path.of(word),
                            "belongs to no problem; they are in " + PathNames.display(workspace.problemsFolder()))
                    : new UserError(
                            workspace.problemsFolder(),
                            "there is no problem '" + word + "'." + Suggestions.hint(word, ids));
        }
        return ending.get(0);
    }

    /** The problem whose folder or cases hold the path, or whose solution it is. */
    public Optional<String> ownerOf(Path path) {
        if (!workspace.exists()) {
            return Optional.empty();
        }
        Path real = SafeFiles.real(path);
        List<String> ids = workspace.problemIds();
        return ids.stream()
                .filter(id -> real.startsWith(SafeFiles.real(workspace.problemFolder(id)))
                        || real.startsWith(SafeFiles.real(workspace.testFolder(id))))
                .findFirst()
                .or(() -> ids.stream()
                        .filter(id -> Files.isRegularFile(real) && hasSolution(id, real))
                        .findFirst());
    }

    private boolean hasSolution(String id, Path real) {
        try {
            return ProblemFile.read(workspace, id)
                    .solution()
                    .map(SafeFiles::real)
                    .equals(Optional.of(real));
        } catch (UserError anotherProblemsFault) {
            return false;
        }
    }

    private static boolean endsWithPart(String id, String word) {
        int start = id.length() - word.length();
        return start > 0
                && id.regionMatches(true, start, word, 0, word.length())
                && "-_. ".indexOf(id.charAt(start - 1)) >= 0;
    }
}
