package primejudge.importer;

import java.nio.file.Path;
import java.util.Set;
import primejudge.support.UserError;

/**
 * A package's folder.
 *
 * @param externalLinks its links that lead elsewhere; an empty file stands in the place of each
 */
record PackageFiles(Path root, Set<Path> externalLinks) {
    PackageFiles below(Path folder) {
        return new PackageFiles(folder, externalLinks);
    }

    /** A path that the package itself names. */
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

    /** From the package's top, with forward slashes. */
    String name(Path file) {
        return root.relativize(file).toString().replace('\\', '/');
    }
}
