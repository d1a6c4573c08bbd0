package primejudge.bundle.merge;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import primejudge.bundle.javac.CompileError;
import primejudge.bundle.source.SourceFile;

/**
 * The final text of a bundle, with a mapping back to the original files. Non-ASCII characters are escaped, so the
 * judge's encoding does not matter.
 */
public final class BundleText {

    public final String text;
    private final List<BundleLine> lines;
    private final int[] lineStarts;
    private final int[] origins;

    public BundleText(List<BundleLine> lines) {
        this.lines = lines;
        lineStarts = new int[lines.size()];
        StringBuilder ascii = new StringBuilder();
        IntStream.Builder from = IntStream.builder();
        for (int number = 0; number < lines.size(); number++) {
            BundleLine line = lines.get(number);
            lineStarts[number] = ascii.length();
            int nonBlank = 0;
            for (int i = 0; i < line.text.length(); i++) {
                int before = ascii.length();
                append(line.text.charAt(i), ascii);
                int origin = Character.isWhitespace(line.text.charAt(i))
                        ? BundleLine.GENERATED
                        : line.originOfNonBlank(nonBlank++);
                for (int written = before; written < ascii.length(); written++) {
                    from.add(origin);
                }
            }
            ascii.append('\n');
            from.add(BundleLine.GENERATED);
        }
        text = ascii.toString();
        origins = from.build().toArray();
    }

    /** Returns empty if the bundler generated the character. */
    Optional<SourcePosition> originOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        BundleLine line = lines.get(found >= 0 ? found : -found - 2);
        return origins[offset] == BundleLine.GENERATED
                ? Optional.empty()
                : Optional.of(new SourcePosition(line.file.location(), origins[offset]));
    }

    /** Moves an error from a line of the bundle to the original line, and prefixes its message. */
    public CompileError mapToSource(CompileError error, String prefix) {
        BundleLine line = lines.get((int) Math.max(0, Math.min(lines.size(), error.line()) - 1));
        return line.file == null
                ? new CompileError(error.file(), error.line(), -1, prefix + error.message())
                : new CompileError(line.file, line.number, -1, prefix + error.message());
    }

    public SourceMap sourceMap() {
        return new SourceMap(lines.stream()
                .map(line -> line.file == null ? "" : line.file.location().replace('\n', ' ') + ":" + line.number)
                .toList());
    }

    /** Returns the encoding warnings of the merged files. */
    public List<String> notes() {
        Map<String, SourceFile> files = new LinkedHashMap<>();
        lines.stream().filter(line -> line.file != null).forEach(line -> files.put(line.file.location(), line.file));
        return files.values().stream().flatMap(file -> file.note().stream()).toList();
    }

    private static void append(char next, StringBuilder ascii) {
        if (next < 0x80) {
            ascii.append(next);
        } else {
            ascii.append("\\u").append(HexFormat.of().toHexDigits(next));
        }
    }
}
