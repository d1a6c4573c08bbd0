package primejudge.bundle;

import java.util.List;
import java.util.Map;
import primejudge.bundle.merge.SourceMap;

/**
 * One submittable file, and the classes compiled from exactly that text, by binary name.
 *
 * @param notes what had to be assumed to read its sources
 * @param warnings the compiler's, on the user's own file
 */
public record Bundle(
        String text, SourceMap sourceMap, Map<String, byte[]> classes, List<String> notes, String warnings) {}
