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

/** Resolves a word on the command line to a problem ID, in the same way for every command. */
public record ProblemNames(Workspace workspace) {
    /** Like {@link #find}, but throws a UserError if the word matches no problem. */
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
     * Returns the ID that the word refers to. The word is an ID, ignoring case; a folder or a file of the problem; or
     * the last part of an ID, such as B for codeforces-4-B. Throws a UserError if it is ambiguous.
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

    /** Returns the problem whose folder or test folder contains the path, or whose solution it is. */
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
