package primejudge.compile;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;

/**
 * The facts about a build that reports show.
 *
 * @param version the language version actually used; empty if the user's own command decides
 * @param charset the encoding in which the source was saved
 * @param notes assumptions, and differences between this machine and the judge
 * @param warnings the compiler's warnings
 */
public record BuildInfo(String version, Charset charset, List<String> notes, String warnings) {
    private static final String INFO_FILE = ".facts";
    private static final String WARNINGS_FILE = ".warnings";

    /**
     * Stores in the build folder what is known only after compiling: the warnings, the version, and one note per line.
     */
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
