package primejudge.ui.edit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import primejudge.problem.DescriptionFile;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.FileChange;

/** Reads and replaces a problem's input.spec for the page. */
public final class DescriptionEdits {
    /**
     * The text to edit.
     *
     * @param text the draft from the samples if the file does not exist, or else empty
     * @param version changes whenever the file does
     */
    public record Text(String text, boolean exists, String version) {}

    private final WorkspaceBoundary boundary;

    public DescriptionEdits(WorkspaceBoundary boundary) {
        this.boundary = boundary;
    }

    public Text read(DescriptionFile file) {
        requireInside(file);
        // Take the version first, so that a save in between makes it too old and never too new.
        String version = versionOf(file);
        return Files.exists(file.path())
                ? new Text(CaseTexts.textOf(file.path(), Decoder.PLAIN), true, version)
                : new Text(file.draft().orElse(""), false, version);
    }

    /** Replaces the file if it still has that version. A text with an error is saved too, so that no work is lost. */
    public synchronized Text save(DescriptionFile file, String text, String version) {
        Path folder = boundary.require(file.path()).getParent();
        boundary.require(folder.resolve(FileChange.BACKUP_FOLDER));
        if (!versionOf(file).equals(version)) {
            throw new EditConflict(file.path());
        }
        FileChange.below(folder).replace(file.path(), text.getBytes(StandardCharsets.UTF_8));
        return read(file);
    }

    /** Covers the samples too, since an error quotes their lines. */
    public void requireInside(DescriptionFile file) {
        boundary.require(file.path());
        file.sampleInputs().forEach(boundary::require);
    }

    private static String versionOf(DescriptionFile file) {
        return CaseTexts.versionOf(List.of(file.path()));
    }
}
