package primejudge.support.path;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.support.text.Printable;

/** Detects file names that are valid on Linux but not on Windows or macOS. */
public final class PortableNames {
    private static final Pattern DEVICE = Pattern.compile(
            "(?is)(?:con|prn|aux|nul|conin\\$|conout\\$|(?:com|lpt)[1-9\u00B9\u00B2\u00B3]) *(?:\\..*)?");
    private static final Pattern INVALID_ON_WINDOWS = Pattern.compile("(?s).*(?:[<>:\"|?*\\\\\\p{Cntrl}].*|[. ])");

    private PortableNames() {}

    /** Whether Windows reserves the name for a device, as it does nul and nul.txt. */
    public static boolean isDevice(String name) {
        return DEVICE.matcher(name).matches();
    }

    /** Returns the reason if some system cannot store these slash-separated paths. */
    public static Optional<String> error(List<String> paths) {
        for (String path : paths) {
            for (String name : path.split("/", -1)) {
                if (isDevice(name)
                        || (INVALID_ON_WINDOWS.matcher(name).matches() && !name.equals(".") && !name.equals(".."))) {
                    return Optional.of("Windows cannot hold the name '" + Printable.line(name) + "'"
                            + (name.equals(path) ? "" : " in " + Printable.line(path)));
                }
            }
        }
        return clash(paths);
    }

    /** Returns a message if two paths, or their parent folders, differ only in case, which Windows and macOS ignore. */
    public static Optional<String> clash(List<String> paths) {
        Map<String, String> spellings = new HashMap<>();
        for (String path : paths) {
            for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
                String part = path.substring(0, end);
                String other = spellings.putIfAbsent(part.toLowerCase(Locale.ROOT), part);
                if (other != null && !other.equals(part)) {
                    return Optional.of("Windows and macOS cannot tell '" + Printable.line(part) + "' from '"
                            + Printable.line(other) + "'");
                }
                if (other != null) {
                    break;
                }
            }
        }
        return Optional.empty();
    }
}
