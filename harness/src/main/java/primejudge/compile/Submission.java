package primejudge.compile;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import primejudge.bundle.Bundle;
import primejudge.bundle.Bundler;
import primejudge.bundle.javac.BundleTarget;
import primejudge.bundle.javac.Library;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;
import primejudge.bundle.source.SourceText;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Rules;
import primejudge.problem.Sources;
import primejudge.support.encoding.Decoder;
import primejudge.support.path.PathNames;

/**
 * The one file that goes to an online judge.
 *
 * @param notes what had to be assumed to make it
 * @param missingHeaders the headers that it includes and that the judge is not known to have
 */
public record Submission(String fileName, String text, List<String> notes, List<String> missingHeaders) {
    static Submission ofJava(Sources sources, Rules rules, Decoder decoder, String mainClass) throws CompileException {
        Path source = sources.main();
        Bundle bundle = bundle(
                SourceFile.of(source, decoder.read(source)),
                Library.of(rules.libraries(), decoder.setting()),
                rules.judge(),
                mainClass);
        return new Submission(mainClass + ".java", bundle.text(), bundle.notes(), List.of());
    }

    /** In UTF-8. */
    static Submission asItIs(Sources sources, Rules rules, Decoder decoder) throws CompileException {
        SourceText read = SourceText.read(sources.main(), sources.language(), decoder);
        return of(sources, read.text(), read.note().stream().toList(), List.of(), rules.judge());
    }

    static Submission of(Sources sources, String text, List<String> notes, List<String> lacking, JudgeProfile judge)
            throws CompileException {
        long size = text.getBytes(StandardCharsets.UTF_8).length;
        long most = judge.site().maxSourceBytes();
        if (most > 0 && size > most) {
            throw new CompileException(PathNames.display(sources.main()) + ": " + size + " bytes, but " + judge.name()
                    + " takes at most " + most);
        }
        return new Submission("Main." + PathNames.extension(sources.main()), text, notes, lacking);
    }

    static Bundle bundle(SourceFile source, Library library, JudgeProfile judge, String mainClass)
            throws CompileException {
        BundleTarget target =
                new BundleTarget(judge.name(), judge.java(), judge.site().maxSourceBytes(), mainClass);
        try {
            return Bundler.bundle(source, library, target);
        } catch (CompileException e) {
            String others = e.getMessage().contains(target.refusal()) ? judge.otherVersions("java") : "";
            throw new CompileException(e.getMessage() + (others.isEmpty() ? "" : "\n" + others));
        }
    }
}
