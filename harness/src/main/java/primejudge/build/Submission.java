package primejudge.build;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import primejudge.bundle.Bundle;
import primejudge.bundle.Bundler;
import primejudge.bundle.CompileException;
import primejudge.bundle.Library;
import primejudge.bundle.SourceFile;
import primejudge.bundle.Target;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Language;
import primejudge.support.encoding.Decoder;
import primejudge.support.text.PathNames;

/**
 * The one file that goes to an online judge.
 *
 * @param notes what had to be assumed to make it
 */
public record Submission(String fileName, String text, List<String> notes) {
    /** Java is bundled, with {@code mainClass} as its public class; any other language goes as it is, in UTF-8. */
    public static Submission of(
            Path source, Language language, List<Path> libraries, JudgeProfile judge, String mainClass, Decoder decoder)
            throws BuildFailure {
        if (language.jvm()) {
            Bundle bundle = bundle(
                    SourceFile.of(source, decoder.read(source)),
                    Library.of(libraries, decoder.setting()),
                    judge,
                    mainClass);
            return new Submission(mainClass + ".java", bundle.text(), bundle.notes());
        }
        SourceText read = SourceText.read(source, language, decoder);
        long size = read.text().getBytes(StandardCharsets.UTF_8).length;
        long most = judge.site().maxSourceBytes();
        if (most > 0 && size > most) {
            throw new BuildFailure(
                    PathNames.display(source) + ": " + size + " bytes, but " + judge.name() + " takes at most " + most);
        }
        return new Submission(
                "Main." + PathNames.extension(source),
                read.text(),
                read.note().stream().toList());
    }

    static Bundle bundle(SourceFile source, Library library, JudgeProfile judge, String mainClass) throws BuildFailure {
        Target target = new Target(judge.name(), judge.java(), judge.site().maxSourceBytes(), mainClass);
        try {
            return Bundler.bundle(source, library, target);
        } catch (CompileException e) {
            String others = e.getMessage().contains(target.refusal()) ? judge.otherVersions("java") : "";
            throw new BuildFailure(e.getMessage() + (others.isEmpty() ? "" : "\n" + others));
        }
    }
}
