package primejudge.build;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import primejudge.bundle.Bundler;
import primejudge.bundle.CompileException;
import primejudge.bundle.Library;
import primejudge.bundle.Target;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Language;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;
import primejudge.support.text.PathNames;

/** The one file that goes to an online judge. */
public record Submission(String fileName, String text) {
    /** Java is bundled, with {@code mainClass} as its public class; any other language goes as it is. */
    public static Submission of(
            Path source, Language language, List<Path> libraries, JudgeProfile judge, String mainClass)
            throws BuildFailure {
        if (!language.jvm()) {
            String text = TextFiles.read(source);
            long size = text.getBytes(StandardCharsets.UTF_8).length;
            if (judge.maxSourceBytes() > 0 && size > judge.maxSourceBytes()) {
                throw new BuildFailure(PathNames.display(source) + ": " + size + " bytes, but " + judge.name()
                        + " takes at most " + judge.maxSourceBytes());
            }
            return new Submission("Main." + PathNames.extension(source), text);
        }
        try {
            return new Submission(
                    mainClass + ".java",
                    Bundler.bundle(source, Library.of(libraries), target(judge, mainClass))
                            .text());
        } catch (CompileException e) {
            throw new BuildFailure(e.getMessage());
        }
    }

    /** Writes it into the folder, and returns the file. */
    public Path save(Path folder) {
        Path file = folder.resolve(fileName);
        SafeFiles.replace(file, text);
        return file;
    }

    static Target target(JudgeProfile judge, String mainClass) {
        return new Target(judge.name(), judge.java(), judge.maxSourceBytes(), mainClass);
    }
}
