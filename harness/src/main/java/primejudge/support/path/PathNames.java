package primejudge.support.path;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;

/** Formats paths for display, and splits file names. */
public final class PathNames {
    private PathNames() {}

    /** Returns a relative path if the file is below the current folder, so that messages stay short and clickable. */
    public static String display(Path file) {
        Path here = CurrentFolder.get();
        Path absolute = file.toAbsolutePath().normalize();
        if (absolute.equals(here)) {
            return ".";
        }
        return (absolute.startsWith(here) ? here.relativize(absolute) : absolute).toString();
    }

    /** As {@link #display}, but uses ".." if that is shorter, as from a problem's folder to its cases. */
    public static String brief(Path file) {
        Path here = CurrentFolder.get();
        Path absolute = file.toAbsolutePath().normalize();
        String upwards = absolute.getRoot().equals(here.getRoot())
                ? here.relativize(absolute).toString()
                : "";
        return upwards.isEmpty() || upwards.length() >= display(file).length() ? display(file) : upwards;
    }

    /** Returns the extension in lower case and without the dot, or an empty string. */
    public static String extension(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    public static String name(Path file) {
        Path name = file.getFileName();
        return name == null ? "" : name.toString();
    }

    /** Returns the path with forward slashes on every system. */
    public static String slashed(Object path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
