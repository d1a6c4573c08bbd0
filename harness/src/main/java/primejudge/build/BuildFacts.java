package primejudge.build;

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
 * @param companions the user's other files that the program needs
 */
public record BuildFacts(String version, Charset charset, List<String> notes, List<Path> companions) {
    private static final String FILE = ".facts";

    /** Keeps in the build what only the compiler's run can tell: the version, then a note a line. */
    static void save(Path folder, String version, List<String> notes) {
        SafeFiles.create(folder.resolve(FILE), version + "\n" + String.join("\n", notes));
    }

    static BuildFacts load(Path folder, Charset charset, List<String> otherNotes, List<Path> companions) {
        List<String> lines = TextFiles.read(folder.resolve(FILE)).lines().toList();
        return new BuildFacts(
                lines.get(0),
                charset,
                Stream.concat(otherNotes.stream(), lines.stream().skip(1)).toList(),
                companions);
    }
}
