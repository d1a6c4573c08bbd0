package primejudge.compile.system;

import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.bundle.cpp.Preprocessor;
import primejudge.problem.Sources;
import primejudge.support.encoding.TextFiles;
import primejudge.support.system.Host;

/** On Windows a long of C and C++ has 32 bits, so a program that is right on Linux can fail there. */
public final class WindowsLongWarning {
    private WindowsLongWarning() {}

    /** Returns the warning for a failed program, if it uses long and this is Windows. */
    public static Optional<String> note(Sources sources) {
        return Host.WINDOWS
                        && sources.language().syntax().includes().isPresent()
                        && usesLong(TextFiles.read(sources.main()))
                ? Optional.of(
                        "A long has 32 bits here, and 64 on judges that run Linux. If this is an overflow, use long long.")
                : Optional.empty();
    }

    /** Whether the source uses long, as a type or as the suffix of a literal. */
    static boolean usesLong(String source) {
        String code = Preprocessor.masked(source)
                .replaceAll("\"(?:[^\"\\\\\\n]|\\\\.)*+\"", "")
                .replaceAll("\\blong\\s+(?:long|double)\\b", "");
        return Pattern.compile("\\blong\\b|(?<![\\w.])\\d+[uU]?[lL]\\b")
                .matcher(code)
                .find();
    }
}
