package primejudge.support.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import primejudge.support.UserError;
import primejudge.support.text.NaturalOrder;

/** Listing, making and removing folders. */
public final class Folders {
    private Folders() {}

    /** Lists the entries in natural order, without hidden ones and __MACOSX. A missing folder gives an empty list. */
    public static List<Path> list(Path folder) {
        String[] names = folder.toFile().list();
        if (names == null) {
            if (Files.isDirectory(folder)) {
                throw new UserError(folder, "cannot be read");
            }
            return List.of();
        }
        List<String> visible = new ArrayList<>();
        for (String name : names) {
            if (!name.startsWith(".") && !name.equals("__MACOSX")) {
                visible.add(name);
            }
        }
        visible.sort(NaturalOrder::compare);
        List<Path> entries = new ArrayList<>();
        for (String name : visible) {
            entries.add(folder.resolve(name));
        }
        return entries;
    }

    /** Lists files recursively, by the rules of {@link #list}. Links are followed. */
    public static List<Path> files(Path folder) {
        List<Path> files = new ArrayList<>();
        collect(folder, new ArrayList<>(), files);
        return files;
    }

    /** Creates the folder if necessary, and returns whether it is writable. */
    public static boolean makeWritable(Path folder) {
        File file = folder.toFile();
        // The last test is for a folder that another command made just now.
        return (file.isDirectory() || file.mkdirs() || file.isDirectory()) && file.canWrite();
    }

    /** Deletes recursively as much as it can, including what a program made read-only. Never follows links. */
    public static void delete(Path path) {
        File file = path.toFile();
        if (file.delete()) {
            return;
        }
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            file.setReadable(true);
            file.setWritable(true);
            file.setExecutable(true);
            try (var entries = Files.newDirectoryStream(path)) {
                for (Path entry : entries) {
                    delete(entry);
                }
            } catch (IOException e) {
                return;
            }
            file.delete();
        }
    }

    private static void collect(Path folder, List<Path> ancestors, List<Path> files) {
        Path real;
        try {
            real = folder.toRealPath();
        } catch (IOException e) {
            return;
        }
        if (ancestors.contains(real)) {
            return;
        }
        ancestors.add(real);
        for (Path entry : list(folder)) {
            if (entry.toFile().isDirectory()) {
                collect(entry, ancestors, files);
            } else {
                files.add(entry);
            }
        }
        ancestors.remove(ancestors.size() - 1);
    }

    /** Copies a file, or all that a folder holds, into another folder. */
    public static void copyInto(Path source, Path folder) {
        boolean isFolder = Files.isDirectory(source);
        for (Path file : isFolder ? files(source) : List.of(source)) {
            Path copy = folder.resolve(isFolder ? source.relativize(file) : file.getFileName());
            try {
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                throw new UserError(copy, e);
            }
        }
    }
}
