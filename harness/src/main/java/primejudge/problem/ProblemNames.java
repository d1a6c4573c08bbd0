package primejudge.problem;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.support.UserError;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.CurrentFolder;
import primejudge.support.path.PathNames;
import primejudge.support.text.Suggestions;

/** Finds the problem that a word on the command line means. Every command asks here. */
public record ProblemNames(Workspace workspace) {
    /** As {@link #find}, but a word that means no problem is a UserError. */
    public String resolve(String word) {
        return find(word)
                .orElseThrow(() -> existingPath(word)
                        .map(path -> new UserError(
                                path,
                                "belongs to no problem; they are in " + PathNames.display(workspace.problemsFolder())))
                        .orElseGet(() -> new UserError(
                                workspace.problemsFolder(),
                                "there is no problem '" + word + "'."
                                        + Suggestions.hint(word, workspace.problemIds()))));
    }

    /**
     * The ID that the word means. It is an ID, in any case of its letters; a folder or a file of the problem; or the last
     * part of an ID, as B is of codeforces-4-B. A word that could mean several is a UserError.
     */
    public Optional<String> find(String word) {
        List<String> ids = workspace.problemIds();
        if (ids.contains(word)) {
            return Optional.of(word);
        }
        Optional<String> found = ids.stream()
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .or(() -> existingPath(word).flatMap(this::ownerOf));
        List<String> suffixMatches =
                ids.stream().filter(id -> endsWithPart(id, word)).toList();
        if (found.isEmpty() && suffixMatches.size() > 1) {
            throw new UserError(
                    "'" + word + "' could be " + String.join(" or ", suffixMatches) + "; give more of the ID");
        }
        return found.or(() -> suffixMatches.stream().findFirst());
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
            return workspace.problem(id).solution().map(SafeFiles::real).equals(Optional.of(real));
        } catch (UserError unreadable) {
            return false;
        }
    }

    private static Optional<Path> existingPath(String word) {
        try {
            return Optional.of(CurrentFolder.resolve(word)).filter(path -> !word.isEmpty() && Files.exists(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static boolean endsWithPart(String id, String word) {
        int start = id.length() - word.length();
        return start > 0
                && id.regionMatches(true, start, word, 0, word.length())
                && "-_. ".indexOf(id.charAt(start - 1)) >= 0;
    }
}
