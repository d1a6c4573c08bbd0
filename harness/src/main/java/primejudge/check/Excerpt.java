package primejudge.check;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import primejudge.support.UserError;
import primejudge.support.text.Printable;

/**
 * A few lines of a file of any size, each cut to a readable length.
 *
 * @param firstLine the number of the first kept line
 * @param focusLine the number of the line to highlight, which may lie past the end
 * @param hasMore whether the file continues after the kept lines
 */
public record Excerpt(long firstLine, List<Line> keptLines, long focusLine, boolean hasMore) {
    /**
     * The kept part of one line.
     *
     * @param focus the index in the text of the position to highlight; 0 on any other line
     */
    public record Line(String text, boolean cutBefore, boolean cutAfter, int focus) {
        public String withEllipses() {
            return (cutBefore ? "…" : "") + text + (cutAfter ? "…" : "");
        }
    }

    static final String END = "the end of the output";
    static final String LINE_END = "a line end";
    static final String EMPTY_LINE = "an empty line";

    private static final int WINDOW_BYTES = 8192;
    private static final int LINES_BEFORE = 2;
    private static final int MAX_LINES = 12;
    private static final int MAX_LINE_BYTES = 160;
    private static final int PAGE_LINES = 200;
    private static final int BYTES_BEFORE_FOCUS = 16;
    private static final int MAX_WORD_BYTES = 24;

    public static Excerpt start(Path file) {
        return around(file, new FilePosition(0, 1));
    }

    /** Returns a longer excerpt of the file's start, for a view that scrolls. */
    public static Excerpt page(Path file) {
        return around(file, new FilePosition(0, 1), PAGE_LINES, WINDOW_BYTES);
    }

    /** Returns the kept lines, with an ellipsis at each cut. */
    public List<String> lines() {
        return keptLines.stream().map(Line::withEllipses).toList();
    }

    Excerpt withFocusLine(long line) {
        return new Excerpt(firstLine, keptLines, line, hasMore);
    }

    static Excerpt around(Path file, FilePosition position) {
        return around(file, position, MAX_LINES, MAX_LINE_BYTES);
    }

    private static Excerpt around(Path file, FilePosition position, int maxLines, int lineBytes) {
        Window window = Window.read(file, position.offset());
        byte[] bytes = window.bytes;
        int start = window.lineStart(window.focus);
        long firstLine = position.line();
        while (start > 0 && position.line() - firstLine < LINES_BEFORE) {
            int earlier = window.lineStart(start - 1);
            if (earlier == 0 && !window.fromStart) {
                break;
            }
            start = earlier;
            firstLine--;
        }
        List<Line> lines = new ArrayList<>();
        while (start < bytes.length && lines.size() < maxLines) {
            int end = window.lineEnd(start);
            boolean cutBefore = start + 2 * BYTES_BEFORE_FOCUS < window.focus && window.focus <= end;
            int from = cutBefore ? window.characterStart(window.focus - BYTES_BEFORE_FOCUS) : start;
            int to = end - from > lineBytes ? window.characterStart(from + lineBytes) : end;
            boolean cut = to < end || (end == bytes.length && !window.toEnd);
            int before = from <= window.focus && window.focus <= to ? window.characterStart(window.focus) - from : 0;
            lines.add(new Line(
                    Printable.decode(bytes, from, to - from),
                    cutBefore,
                    cut,
                    Printable.decode(bytes, from, Math.max(0, before)).length()));
            start = end + 1;
        }
        return new Excerpt(firstLine, List.copyOf(lines), position.line(), start < bytes.length || !window.toEnd);
    }

    /** Returns the word at that position in quotes, or a description such as "a line end". */
    static String describe(Path file, FilePosition position) {
        Window window = Window.read(file, position.offset());
        byte[] bytes = window.bytes;
        int from = window.focus;
        int to = from;
        while (from > 0 && window.focus - from < MAX_WORD_BYTES && !ByteCursor.isSpace(bytes[from - 1])) {
            from--;
        }
        while (to < bytes.length && to - window.focus < MAX_WORD_BYTES && !ByteCursor.isSpace(bytes[to])) {
            to++;
        }
        if (from == to) {
            if (to == bytes.length) {
                return END;
            }
            return bytes[to] != '\n' ? "white space" : window.lineStart(to) == to ? EMPTY_LINE : LINE_END;
        }
        from = window.characterStart(from);
        to = window.characterStart(to);
        boolean cutBefore = from > 0 && !ByteCursor.isSpace(bytes[from - 1]);
        boolean cutAfter = to < bytes.length && !ByteCursor.isSpace(bytes[to]);
        return "\"" + (cutBefore ? "…" : "") + Printable.decode(bytes, from, to - from) + (cutAfter ? "…" : "") + "\"";
    }

    /** The bytes on both sides of an offset. */
    private static final class Window {
        final byte[] bytes;
        final int focus;
        final boolean fromStart;
        final boolean toEnd;

        private Window(RandomAccessFile file, long offset) throws IOException {
            long from = Math.max(0, offset - WINDOW_BYTES);
            long to = Math.min(file.length(), offset + WINDOW_BYTES);
            bytes = new byte[(int) (to - from)];
            file.seek(from);
            file.readFully(bytes);
            focus = (int) (offset - from);
            fromStart = from == 0;
            toEnd = to == file.length();
        }

        static Window read(Path file, long offset) {
            try (RandomAccessFile opened = new RandomAccessFile(file.toFile(), "r")) {
                return new Window(opened, offset);
            } catch (IOException e) {
                throw new UserError(file, e);
            }
        }

        int lineStart(int at) {
            int start = at;
            while (start > 0 && bytes[start - 1] != '\n') {
                start--;
            }
            return start;
        }

        int lineEnd(int at) {
            int end = at;
            while (end < bytes.length && bytes[end] != '\n') {
                end++;
            }
            return end;
        }

        /** Returns the start of the UTF-8 character at that index, so that a cut never splits one. */
        int characterStart(int at) {
            int start = at;
            while (start > 0 && at - start < 3 && start < bytes.length && (bytes[start] & 0xC0) == 0x80) {
                start--;
            }
            return start;
        }
    }
}
