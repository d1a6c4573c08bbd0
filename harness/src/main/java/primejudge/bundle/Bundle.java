package primejudge.bundle;

import java.util.Map;

/** One submittable file, and the classes compiled from exactly that text, by binary name. */
public record Bundle(String text, SourceMap sourceMap, Map<String, byte[]> classes) {}
