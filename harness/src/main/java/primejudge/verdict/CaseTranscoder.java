package primejudge.verdict;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import primejudge.cache.Scratch;
import primejudge.compile.Program;
import primejudge.problem.CheckerSpec;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.support.encoding.DecodedText;
import primejudge.support.encoding.Decoder;
import primejudge.support.encoding.Encodings;
import primejudge.support.encoding.LargeText;
import primejudge.support.encoding.TextFiles;

/**
 * Converts a case that is stored in a legacy code page to UTF-8, the encoding in which programs are built. A program
 * that copies or counts bytes needs the case as it is stored, so this is tried only after that has failed.
 */
final class CaseTranscoder {
    /** A converted form of the case, with the notes to report with its result. */
    record Variant(TestCase.Stored testCase, List<String> notes) {}

    private record Converted(Path file, DecodedText decoded) {}

    private final Program solution;
    private final Rules rules;

    CaseTranscoder(Program solution, Rules rules) {
        this.solution = solution;
        this.rules = rules;
    }

    /** Returns the variants to try: the answer converted, then the input too. A case in Unicode has none. */
    List<Variant> variants(TestCase.Stored stored, CaseResult failed, Scratch scratch) {
        Decoder decoder = new Decoder(rules.get(Rules.ENCODING), () -> relatedText(failed));
        Optional<Converted> answer = stored.answer().flatMap(file -> convert(file, decoder, scratch.file("answer")));
        Optional<Converted> input = convert(stored.input(), decoder, scratch.file("input"));
        Optional<Path> answerFile = answer.map(Converted::file).or(stored::answer);
        List<String> notes = new ArrayList<>();
        List<Variant> variants = new ArrayList<>();
        if (answer.isPresent()) {
            note(answer.get().decoded()).ifPresent(notes::add);
            variants.add(
                    new Variant(new TestCase.Stored(stored.name(), stored.input(), answerFile), List.copyOf(notes)));
        }
        if (input.isPresent()) {
            note(input.get().decoded()).ifPresent(notes::add);
            variants.add(
                    new Variant(new TestCase.Stored(stored.name(), input.get().file(), answerFile), notes));
        }
        return variants;
    }

    private Optional<Converted> convert(Path file, Decoder decoder, Path copy) {
        byte[] sample = LargeText.sample(file);
        Charset sourceCharset = solution.info().charset();
        if (isUnicode(sourceCharset) && isUnicode(Decoder.PLAIN.decode(sample).charset())) {
            return Optional.empty();
        }
        DecodedText decoded = decoder.decode(sample);
        boolean allowed = !(rules.checker() instanceof CheckerSpec.Exact)
                || decoded.charset().equals(sourceCharset);
        return allowed && !isUnicode(decoded.charset()) && LargeText.convert(file, decoded.charset(), copy)
                ? Optional.of(new Converted(copy, decoded))
                : Optional.empty();
    }

    /**
     * Returns a note on a guessed encoding. None is needed if the source has the same one: the two then agree byte for
     * byte, even if the guess is wrong.
     */
    private Optional<String> note(DecodedText decoded) {
        return decoded.charset().equals(solution.info().charset())
                        || rules.get(Rules.ENCODING).equals(Optional.of(decoded.charset()))
                ? Optional.empty()
                : Optional.of(
                        "Some cases are not UTF-8, and were read as " + Encodings.nameOf(decoded.charset())
                                + ". If that is wrong, set \"encoding\" in problem.json or primejudge.json, or pass --encoding.");
    }

    private String relatedText(CaseResult failed) {
        return new String(
                        TextFiles.readBytes(solution.source()), solution.info().charset())
                + failed.evidence()
                        .flatMap(Evidence::difference)
                        .map(difference -> String.join("\n", difference.actual().lines()))
                        .orElse("");
    }

    private static boolean isUnicode(Charset charset) {
        return charset.name().startsWith("UTF-");
    }
}
