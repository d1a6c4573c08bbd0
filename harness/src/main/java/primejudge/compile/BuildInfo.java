package primejudge.compile;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;

/**
 * What a user may need to know of a build.
 *
 * @param version of the language, as really used; empty where the user's own command decides
 * @param charset in which the source was saved
 * @param notes what was assumed, and where this machine departs from the judge
 * @param warnings the compiler's
 *
 */
public record BuildInfo(String version, Charset charset, List<String> notes, String warnings) {
    private static final String INFO_FILE = ".facts";
    private static final String WARNINGS_FILE = ".warnings";

    /** Keeps in the build what only the compiler's run can tell: the version, then a note a line. */
    static void save(Path folder, String version, List<String> notes, String warnings) {
        SafeFiles.create(folder.resolve(WARNINGS_FILE), warnings);
        SafeFiles.create(folder.resolve(INFO_FILE), version + "\n" + String.join("\n", notes));
    }

    static BuildInfo load(Path folder, Charset charset, List<String> otherNotes) {
        List<String> lines = TextFiles.read(folder.resolve(INFO_FILE)).lines().toList();
        return new BuildInfo(
                lines.get(0),
                charset,
                Stream.concat(otherNotes.stream(), lines.stream().skip(1)).toList(),
                TextFiles.read(folder.resolve(WARNINGS_FILE)));
    }
}
