package primejudge.bundle.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.bundle.source.SourceFile;

/** Where each line of a bundle came from. */
public final class SourceMap {
    private static final Pattern FRAME = Pattern.compile("\\(Main\\.java:(\\d{1,9})\\)");

    /** For each line "location:line", or an empty string if the bundler generated it. */
    private final List<String> origins;

    SourceMap(List<String> origins) {
        this.origins = List.copyOf(origins);
    }

    public static SourceMap parse(String serialized) {
        return new SourceMap(serialized.lines().toList());
    }

    public String serialize() {
        return String.join("\n", origins);
    }

    /** Rewrites a stack trace to the original files and lines, and drops the frame of the generated launcher. */
    public String translate(String standardError) {
        List<String> lines = new ArrayList<>();
        for (String line : standardError.split("\n", -1)) {
            Matcher frame = FRAME.matcher(line);
            int index = frame.find() ? Integer.parseInt(frame.group(1)) - 1 : -1;
            if (index < 0 || index >= origins.size()) {
                lines.add(line);
            } else if (!origins.get(index).isEmpty()) {
                String origin = origins.get(index);
                int colon = origin.lastIndexOf(':');
                lines.add(line.substring(0, frame.start()) + "(" + SourceFile.display(origin.substring(0, colon))
                        + origin.substring(colon) + ")" + line.substring(frame.end()));
            }
        }
        return String.join("\n", lines);
    }
}
