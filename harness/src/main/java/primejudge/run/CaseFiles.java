package primejudge.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.NormalizedText;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;

/** Provides the input and answer files of each case, generating and caching them on first use. Thread-safe. */
public final class CaseFiles {
    private static final String INPUT = "input";
    private static final String ANSWER = "answer";
    private static final String STAMP_FILE = "seal";

    private final Problem problem;
    private final ProgramBuilder builder;

    public CaseFiles(Problem problem, ProgramBuilder builder) {
        this.problem = problem;
        this.builder = builder;
    }

    /** Returns the case as files on disk. Throws a UserError if generated data does not match its hash. */
    public TestCase.Stored of(TestCase testCase) {
        if (testCase instanceof TestCase.Generated generated) {
            Path folder = folderOf(generated);
            return new TestCase.Stored(testCase.name(), folder.resolve(INPUT), Optional.of(folder.resolve(ANSWER)));
        }
        return (TestCase.Stored) testCase;
    }

    private Path folderOf(TestCase.Generated generated) {
        Path generator = problem.tools().generator().orElseThrow();
        Path reference = problem.tools().reference().orElseThrow();
        Sha256 key = new Sha256().add(generated.inputSha256()).add(generated.answerSha256());
        generated.arguments().forEach(key::add);
        key.add(new FileDependencies().add(generator).add(reference).digest());
        Cache cache = builder.cache();
        Path entry = cache.entry(Cache.Kind.CASES, key.hex());
        if (cache.acquire(entry)) {
            if (Files.exists(entry.resolve(STAMP_FILE))
                    && TextFiles.read(entry.resolve(STAMP_FILE)).equals(stampOf(entry))) {
                return entry;
            }
            cache.discard(entry);
        }
        try (Scratch scratch = cache.scratch()) {
            Path input = scratch.folder().resolve(INPUT);
            Path answer = scratch.folder().resolve(ANSWER);
            Tool.build(generator, "generator", Rules.TOOL_LIMITS, builder, Runner.PROCESS)
                    .generate(generated.arguments(), input);
            verifyHash(input, generated, "inputSha256", generated.inputSha256(), scratch);
            new Reference(reference, problem.rules(), builder, Runner.PROCESS).answer(generated.name(), input, answer);
            verifyHash(answer, generated, "answerSha256", generated.answerSha256(), scratch);
            SafeFiles.create(scratch.folder().resolve(STAMP_FILE), stampOf(scratch.folder()));
            cache.publish(scratch.folder(), entry);
            return entry;
        } catch (IOException e) {
            throw UserError.of(e);
        }
    }

    /** Normalizes the file and checks its hash, which is taken with \n line ends so that it holds on every system. */
    private void verifyHash(Path file, TestCase.Generated generated, String key, String expected, Scratch scratch)
            throws IOException {
        SafeFiles.move(
                NormalizedText.of(file, scratch.file("clean"), false), file, StandardCopyOption.REPLACE_EXISTING);
        String actual = Sha256.ofFile(file);
        if (!actual.equals(expected)) {
            throw new UserError(
                    problem.file(),
                    "the SHA-256 hash of the generated case '" + generated.name() + "' does not match: \"" + key
                            + "\" is " + expected + ", but what was made has " + actual);
        }
    }

    /** Returns the files' sizes and times, which reveal an edit in the cache without hashing megabytes on every run. */
    private static String stampOf(Path folder) {
        StringBuilder stamp = new StringBuilder();
        for (String name : List.of(INPUT, ANSWER)) {
            stamp.append(FileDependencies.stamp(folder.resolve(name).toFile())).append('\n');
        }
        return stamp.toString();
    }
}
