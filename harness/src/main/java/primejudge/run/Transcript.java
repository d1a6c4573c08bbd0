package primejudge.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import primejudge.support.system.Host;
import primejudge.support.text.Printable;

/** Records the first and the last lines of an interaction. */
final class Transcript {
    static final String SOLUTION = "solution:   ";
    static final String INTERACTOR = "interactor: ";

    private static final int MAX_LINE_BYTES = 120;

    private static final class Line {
        final String speaker;
        final byte[] bytes = new byte[MAX_LINE_BYTES];
        int length;
        boolean cut;
        boolean complete;

        Line(String speaker) {
            this.speaker = speaker;
        }

        String text() {
            return speaker + Printable.decode(bytes, 0, length) + (cut ? "…" : "") + "\n";
        }
    }

    private final List<Line> first = new ArrayList<>();
    private final Deque<Line> last = new ArrayDeque<>();
    private final int keptLines;
    private Line current;
    private long omittedLines;

    /** Keeps that many lines from each end. */
    Transcript(int keptLines) {
        this.keptLines = keptLines;
    }

    synchronized void record(String speaker, byte[] chunk, int count) {
        for (int i = 0; i < count; i++) {
            if (current == null || current.complete || !current.speaker.equals(speaker)) {
                startLine(speaker);
            }
            if (chunk[i] == '\n') {
                current.complete = true;
                current.length -=
                        Host.WINDOWS && current.length > 0 && current.bytes[current.length - 1] == '\r' ? 1 : 0;
            } else if (current.length < MAX_LINE_BYTES) {
                current.bytes[current.length++] = chunk[i];
            } else {
                current.cut = true;
            }
        }
    }

    synchronized String text() {
        StringBuilder text = new StringBuilder();
        first.forEach(line -> text.append(line.text()));
        if (omittedLines > 0) {
            text.append("[").append(omittedLines).append(" lines left out]\n");
        }
        last.forEach(line -> text.append(line.text()));
        return text.toString();
    }

    private void startLine(String speaker) {
        current = new Line(speaker);
        if (first.size() < keptLines) {
            first.add(current);
            return;
        }
        last.addLast(current);
        if (last.size() > keptLines) {
            last.removeFirst();
            omittedLines++;
        }
    }
}
