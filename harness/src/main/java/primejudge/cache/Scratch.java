package primejudge.cache;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;

/** An empty working folder for one run, plus files beside it that the program should not see. Closing deletes all. */
public final class Scratch implements AutoCloseable {
    private final Path folder;
    private final List<Path> files = new ArrayList<>();

    Scratch(Path folder) {
        this.folder = folder;
    }

    public Path folder() {
        return folder;
    }

    /** Returns a path beside the folder, without creating the file. */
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
