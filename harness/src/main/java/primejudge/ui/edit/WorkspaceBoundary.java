package primejudge.ui.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import primejudge.problem.TestCase;
import primejudge.support.UserError;
import primejudge.support.files.SafeFiles;

/** Keeps the page within the workspace, wherever a link or a setting may lead. */
public record WorkspaceBoundary(Path root) {
    public boolean contains(Path path) {
        // Reject a dangling link too, since a write would follow it to wherever it points.
        return SafeFiles.real(path).startsWith(SafeFiles.real(root))
                && (Files.exists(path) || !Files.isSymbolicLink(path));
    }

    public boolean contains(TestCase.Stored testCase) {
        return contains(testCase.input()) && contains(testCase.answerFile());
    }

    public Path require(Path path) {
        if (!contains(path)) {
            throw new UserError(path, "lies outside the workspace, which the page does not leave");
        }
        return path;
    }
}
