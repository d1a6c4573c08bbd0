package primejudge.bundle.merge;

import java.util.List;
import primejudge.bundle.source.SourceFile;

/** A line of the bundle, and where each of its characters came from. */
final class BundleLine {
    static final int GENERATED = -1;

    final String text;

    /** Null if the bundler generated the line. */
    final SourceFile file;

    final int number;
    final boolean inTextBlock;

    /** The offset in the file of each character that is not white space, so that indentation can change freely. */
    private final int[] origins;

    BundleLine(String text, SourceFile file, int number, boolean inTextBlock, int[] origins) {
        this.text = text;
        this.file = file;
        this.number = number;
        this.inTextBlock = inTextBlock;
        this.origins = origins;
    }

    static BundleLine generated(String text) {
        return new BundleLine(text, null, 0, false, new int[0]);
    }

    /** Returns a copy with new text, which must differ only in white space. */
    BundleLine withWhitespace(String newText) {
        return new BundleLine(newText, file, number, inTextBlock, origins);
    }

    int originOfNonBlank(int index) {
        return index < origins.length ? origins[index] : GENERATED;
    }

    /** Converts one file's indentation to tabs, detecting its indentation width. */
    static List<BundleLine> indentedByTabs(List<BundleLine> lines) {
        int step = lines.stream()
                .filter(line -> !line.inTextBlock && !line.text.stripLeading().startsWith("*"))
                .mapToInt(BundleLine::leadingSpaces)
                .filter(spaces -> spaces > 1)
                .min()
                .orElse(4);
        return lines.stream()
                .map(line -> {
                    int tabs = line.inTextBlock ? 0 : line.leadingSpaces() / step;
                    return line.withWhitespace("\t".repeat(tabs) + line.text.substring(tabs * step));
                })
                .toList();
    }

    private int leadingSpaces() {
        int spaces = 0;
        while (spaces < text.length() && text.charAt(spaces) == ' ') {
            spaces++;
        }
        return spaces;
    }
}
