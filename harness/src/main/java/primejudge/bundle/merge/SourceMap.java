package primejudge.bundle.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import primejudge.bundle.source.SourceFile;

/** Where each line of a bundle came from. */
public final class SourceMap {
    /** A line of an original file, which is named by its {@link SourceFile#location}. */
    public record Origin(String file, int line) {}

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

    /** Returns the locations of the files that the bundle was made from. */
    public List<String> files() {
        return IntStream.rangeClosed(1, origins.size())
                .mapToObj(this::origin)
                .flatMap(Optional::stream)
                .map(Origin::file)
                .distinct()
                .toList();
    }

    /** Returns where a line came from, counting from 1; empty if the bundler generated it. */
    public Optional<Origin> origin(int bundleLine) {
        if (bundleLine < 1
                || bundleLine > origins.size()
                || origins.get(bundleLine - 1).isEmpty()) {
            return Optional.empty();
        }
        String origin = origins.get(bundleLine - 1);
        int colon = origin.lastIndexOf(':');
        return Optional.of(new Origin(origin.substring(0, colon), Integer.parseInt(origin.substring(colon + 1))));
    }

    /** Rewrites a stack trace to the original files and lines, and drops the frame of the generated launcher. */
    public String translate(String standardError) {
        List<String> lines = new ArrayList<>();
        for (String line : standardError.split("\n", -1)) {
            Matcher frame = FRAME.matcher(line);
            int index = frame.find() ? Integer.parseInt(frame.group(1)) - 1 : -1;
            if (index < 0 || index >= origins.size()) {
                lines.add(line);
            } else {
                origin(index + 1)
                        .ifPresent(origin ->
                                lines.add(line.substring(0, frame.start()) + "(" + SourceFile.display(origin.file())
                                        + ":" + origin.line() + ")" + line.substring(frame.end())));
            }
        }
        return String.join("\n", lines);
    }
}
