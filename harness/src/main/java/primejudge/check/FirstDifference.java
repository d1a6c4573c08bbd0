package primejudge.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Describes the first line on which an output differs. The message and the excerpts are made together here, so the
 * terminal, the reports and the page all point at the same line.
 */
record FirstDifference(String message, Difference difference) {
    /** Beyond this column the message also gives the word's number, since the place is hard to find by eye. */
    private static final int LONG_LINE_BYTES = 32;

    /**
     * Describes a mismatch between the two files.
     *
     * @param linesMatter false if words may be spread over the lines in any way
     */
    static FirstDifference of(Comparison.Mismatch mismatch, Path expected, Path actual, boolean linesMatter)
            throws IOException {
        if (mismatch.kind() == CheckResult.Kind.PRESENTATION) {
            return at(mismatch, expected, actual, "only the white space differs");
        }
        Optional<Comparison.Mismatch> gap = mismatch.afterFirstGap();
        Optional<FirstDifference> ofLines = ofLineBreaks(gap.orElse(mismatch), expected, actual, linesMatter);
        if (ofLines.isPresent()) {
            return ofLines.get();
        }
        if (gap.isPresent()
                && gap.get().actual().line()
                        < Math.max(mismatch.actual().line(), mismatch.expected().line())) {
            Comparison.Mismatch word = new Comparison.Mismatch(mismatch.kind(), mismatch.expected(), mismatch.actual());
            return at(
                    gap.get(),
                    expected,
                    actual,
                    "the white space differs\n"
                            + of(word, expected, actual, linesMatter).message());
        }
        String wanted = Excerpt.describe(expected, mismatch.expected());
        String got = Excerpt.describe(actual, mismatch.actual());
        return at(
                mismatch,
                expected,
                actual,
                wanted.equals(got) ? "the white space differs" : "expected " + wanted + ", got " + got);
    }

    /**
     * Describes a difference in line breaks: both files were on the same line so far, and now only one has a word on
     * some line. Returns empty for any other mismatch.
     */
    private static Optional<FirstDifference> ofLineBreaks(
            Comparison.Mismatch next, Path expectedFile, Path actualFile, boolean linesMatter) throws IOException {
        boolean oneHasEnded = next.expected().offset() == expectedFile.toFile().length()
                || next.actual().offset() == actualFile.toFile().length();
        if (next.expected().line() == next.actual().line() && !oneHasEnded) {
            return Optional.empty();
        }
        Side expected = Side.scan(expectedFile, next.expected());
        Side actual = Side.scan(actualFile, next.actual());
        long line = Math.min(expected.wordLine(), actual.wordLine());

        boolean outputHasEmptyLine = actual.wordLine() > line && line > actual.previousWordLine();
        if (!expected.isBetweenWords()
                || !actual.isBetweenWords()
                || expected.wordLine() == actual.wordLine()
                || expected.previousWordLine() != actual.previousWordLine()
                || !(linesMatter || oneHasEnded || outputHasEmptyLine)) {
            return Optional.empty();
        }
        FilePosition wanted = expected.positionOn(line);
        FilePosition got = actual.positionOn(line);
        String further = linesMatter || oneHasEnded ? "" : ", and then " + Excerpt.describe(actualFile, next.actual());
        return Optional.of(new FirstDifference(
                "line " + line + (actual.wordLine() == line ? actual.wordNumber() : "") + ": expected "
                        + expected.describe(wanted, line) + ", got " + actual.describe(got, line) + further,
                new Difference(
                        Excerpt.around(expectedFile, wanted).withFocusLine(line),
                        Excerpt.around(actualFile, got).withFocusLine(line))));
    }

    private static FirstDifference at(Comparison.Mismatch mismatch, Path expected, Path actual, String what)
            throws IOException {
        return new FirstDifference(
                "line " + mismatch.actual().line()
                        + Side.scan(actual, mismatch.actual()).wordNumber() + ": " + what,
                new Difference(
                        Excerpt.around(expected, mismatch.expected()), Excerpt.around(actual, mismatch.actual())));
    }

    /**
     * A position in one of the two files, with what precedes it.
     *
     * @param previousWordLine the line of the previous word; 0 before the first
     * @param isBetweenWords whether a word starts there, or the file ends
     * @param wordNumber text such as ", word 17"; empty near the start of a line
     */
    private record Side(
            Path file,
            FilePosition position,
            long previousWordLine,
            boolean isBetweenWords,
            boolean isAtEnd,
            String wordNumber) {
        static Side scan(Path file, FilePosition position) throws IOException {
            long column = 0;
            long gaps = 0;
            long previousWordLine = 0;
            boolean inWord = false;
            try (ByteCursor cursor = new ByteCursor(file)) {
                for (long offset = 0; offset < position.offset(); offset++, cursor.advance()) {
                    int next = cursor.peek();
                    gaps = next == '\n' ? 0 : gaps + (inWord && ByteCursor.isSpace(next) ? 1 : 0);
                    column = next == '\n' ? 0 : column + 1;
                    inWord = ByteCursor.isWord(next);
                    previousWordLine = inWord ? cursor.line() : previousWordLine;
                }
                boolean isAtEnd = cursor.peek() == ByteCursor.END;
                return new Side(
                        file,
                        position,
                        previousWordLine,
                        isAtEnd || (!inWord && ByteCursor.isWord(cursor.peek())),
                        isAtEnd,
                        column > LONG_LINE_BYTES ? ", word " + (gaps + 1) : "");
            }
        }

        long wordLine() {
            return isAtEnd ? Long.MAX_VALUE : position.line();
        }

        /**
         * Returns this position if its word is on that line, else the end of the line, or the end of a shorter file.
         */
        FilePosition positionOn(long line) throws IOException {
            if (wordLine() == line) {
                return position;
            }
            try (ByteCursor cursor = new ByteCursor(file)) {
                while (cursor.peek() != ByteCursor.END && !(cursor.peek() == '\n' && cursor.line() == line)) {
                    cursor.advance();
                }
                return cursor.position();
            }
        }

        String describe(FilePosition onLine, long line) {
            if (wordLine() == line) {
                return Excerpt.describe(file, position);
            }
            if (onLine.offset() == file.toFile().length() || (isAtEnd && line == previousWordLine)) {
                return Excerpt.END;
            }
            return line == previousWordLine ? Excerpt.LINE_END : Excerpt.EMPTY_LINE;
        }
    }
}
