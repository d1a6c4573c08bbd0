package primejudge.compile;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.problem.Rules;
import primejudge.problem.Sources;
import primejudge.support.files.FileChange;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.path.PathNames;

/**
 * The single file that is sent to an online judge.
 *
 * @param notes the assumptions made while creating it
 * @param missingHeaders the headers that it includes and that the judge is not known to have
 */
public record Submission(String fileName, String text, List<String> notes, List<String> missingHeaders) {
    /**
     * Creates a submission and enforces the source limit. Not used for Java, whose bundler enforces the limit itself.
     */
    static Submission of(Sources sources, String text, List<String> notes, List<String> missingHeaders, Rules rules)
            throws CompileException {
        long size = text.getBytes(StandardCharsets.UTF_8).length;
        long limit = rules.maxSourceBytes();
        if (limit > 0 && size > limit) {
            throw new CompileException(PathNames.display(sources.main()) + ": " + size + " bytes, but "
                    + (limit == rules.judge().site().maxSourceBytes()
                            ? rules.judge().name()
                            : "the problem") + " takes at most " + limit);
        }
        return new Submission("Main." + PathNames.extension(sources.main()), text, notes, missingHeaders);
    }

    /** Whether the program was built from exactly this text and no other file of the user's. */
    public boolean isSourceOf(Program program) {
        Sources sources = program.sources();
        if (program.language().jvm()) {
            return holdsText(program.folder().resolve(JavaBuild.BUNDLE_FILE));
        }
        return sources.copiedFiles().size() - sources.linked().size() == 1
                && holdsText(program.folder().resolve(sources.copyName(sources.main())));
    }

    /** Writes it into an otherwise empty folder, as a judge would, and returns the file. */
    public Path writeIsolated(Cache cache) {
        Path entry = cache.entry(
                Cache.Kind.SUBMISSIONS, new Sha256().add(fileName).add(text).hex());
        if (!cache.acquire(entry) || !holdsText(entry.resolve(fileName))) {
            cache.discard(entry);
            try (Scratch scratch = cache.scratch()) {
                SafeFiles.create(scratch.folder().resolve(fileName), text);
                cache.publish(scratch.folder(), entry);
            }
        }
        return entry.resolve(fileName);
    }

    private boolean holdsText(Path file) {
        return FileChange.hasContent(file, text.getBytes(StandardCharsets.UTF_8));
    }
}
