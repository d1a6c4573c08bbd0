package primejudge.importer;

import java.nio.file.Path;
import java.util.Set;
import primejudge.support.UserError;
import primejudge.support.path.PathNames;

/**
 * The unpacked files of a package.
 *
 * @param externalLinks the symbolic links that led outside the package; each has been replaced by an empty file
 */
record PackageFiles(Path root, Set<Path> externalLinks) {
    PackageFiles below(Path folder) {
        return new PackageFiles(folder, externalLinks);
    }

    /** Resolves a path from the package's settings, and refuses one that leads outside. */
    Path resolve(String relative) {
        Path path = root.resolve(relative.replace('\0', '?')).normalize();
        if (!path.startsWith(root)) {
            throw new UserError("the package names '" + relative + "', which leads outside it");
        }
        return path;
    }

    /** Refuses the import if the file, or a folder above it, is a link that leaves the package. */
    Path requireInside(Path file) {
        for (Path link : externalLinks) {
            if (file.startsWith(link)) {
                throw new UserError("the package needs '" + name(link) + "', a link that leads outside it");
            }
        }
        return file;
    }

    /** Returns the path relative to the root, with forward slashes. */
    String name(Path file) {
        return PathNames.slashed(root.relativize(file));
    }
}
