package primejudge.ui.edit;

import java.nio.file.Path;
import primejudge.support.path.PathNames;

/** Thrown when the page tries to replace something that has changed since the page read it. */
public final class EditConflict extends RuntimeException {
    private static final long serialVersionUID = 1L;

    EditConflict(Path file) {
        super(PathNames.display(file) + " was changed meanwhile, so nothing was written");
    }
}
