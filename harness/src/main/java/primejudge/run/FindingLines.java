package primejudge.run;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The lines in which a sanitized Java program reports its findings, among the rest of its standard error. */
public final class FindingLines {
    /** Starts a finding. It may follow a line that the program has left open. */
    public static final String MARK = "[primejudge-sanitizer]";

    private static final Pattern LINE = Pattern.compile(Pattern.quote(MARK) + "[^\\n]*\\n?");

    /** A frame of the checks, as in the trace of a division by zero. */
    private static final Pattern FRAME = Pattern.compile("(?m)^\\tat Sanitizer(?:Checks|Log|Sum)\\..*\\R");

    private FindingLines() {}

    /** Returns only those lines. */
    public static String of(String standardError) {
        return LINE.matcher(standardError).results().map(MatchResult::group).collect(Collectors.joining());
    }

    /** Returns the rest, as the original program would have written it. */
    public static String without(String standardError) {
        return FRAME.matcher(LINE.matcher(standardError).replaceAll("")).replaceAll("");
    }
}
