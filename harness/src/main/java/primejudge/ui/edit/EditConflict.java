package primejudge.ui.edit;

import java.nio.file.Path;
import primejudge.support.path.PathNames;

/** What the page was about to replace has been changed elsewhere since the page read it. */
public final class EditConflict extends RuntimeException {
    private static final long serialVersionUID = 1L;

    EditConflict(Path file) {
        super(PathNames.display(file) + " was changed meanwhile, so nothing was written");
    }
}
