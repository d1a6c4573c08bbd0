package primejudge.cache;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;

/** An empty folder for one run, and files beside it that the run should not meet. All go when it is closed. */
public final class Scratch implements AutoCloseable {
    private final Path folder;
    private final List<Path> files = new ArrayList<>();

    Scratch(Path folder) {
        this.folder = folder;
    }

    public Path folder() {
        return folder;
    }

    /** A path beside the folder. Nothing is made there. */
    public Path file(String suffix) {
        Path file = folder.resolveSibling(PathNames.name(folder) + "." + suffix);
        files.add(file);
        return file;
    }

    public Path emptyFile() {
        Path file = file("empty");
        SafeFiles.create(file, "");
        return file;
    }

    @Override
    public void close() {
        Folders.delete(folder);
        for (Path file : files) {
            Folders.delete(file);
        }
    }
}
