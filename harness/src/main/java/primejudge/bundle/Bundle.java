package primejudge.bundle;

import java.util.List;
import java.util.Map;
import primejudge.bundle.merge.SourceMap;

/**
 * A single file that can be submitted, and the classes compiled from exactly that text, by binary name.
 *
 * @param notes assumptions that the user should know of, such as a guessed encoding
 * @param warnings the compiler's warnings about the user's own file
 */
public record Bundle(
        String text, SourceMap sourceMap, Map<String, byte[]> classes, List<String> notes, String warnings) {}
