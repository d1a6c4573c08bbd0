package primejudge.support.encoding;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;
import primejudge.support.text.Printable;

/**
 * Guesses the code page of a text. A statistical detector needs a few sentences, but a solution often has one non-ASCII
 * word. So the detector's vote is combined with each decoding's {@link TextImplausibility}, and with the words that it
 * shares with related text.
 */
final class CodePageGuesser {
    /** A decoding that is at least this much worse than the best is chosen only if related text confirms it. */
    private static final double CLOSE_MARGIN_BITS = 8;

    /**
     * A decoding that is worse by more than this is never chosen, so that garbled output cannot confirm a wrong guess.
     */
    private static final double MAX_MARGIN_BITS = 22;

    /** With fewer non-ASCII bytes, a guess is certain only if related text confirms it. */
    private static final int MIN_EVIDENCE_BYTES = 8;

    private static final int MAX_WORDS = 200;
    private static final Pattern WORD = Pattern.compile("[^\\x00-\\x7F]+");

    private record Candidate(Charset charset, String text, double implausibility) {}

    private CodePageGuesser() {}

    static DecodedText best(byte[] bytes, String related) {
        List<Candidate> candidates = candidates(bytes);
        Map<Candidate, Integer> shared = new HashMap<>();
        candidates.forEach(candidate -> shared.put(candidate, sharedBytes(candidate, related)));
        int maxShared = Collections.max(shared.values());
        candidates.removeIf(candidate -> shared.get(candidate) < maxShared);
        Candidate best = candidates.get(0);
        if (best.charset().equals(StandardCharsets.UTF_8)) {
            return damagedUtf8(bytes);
        }
        List<String> alternatives = candidates.stream()
                .filter(other -> other.implausibility() < best.implausibility() + CLOSE_MARGIN_BITS
                        && !other.text().equals(best.text()))
                .map(other -> Encodings.nameOf(other.charset()))
                .toList();
        boolean convincing = countNonAscii(bytes) >= MIN_EVIDENCE_BYTES
                && !TextImplausibility.isGibberish(best.implausibility(), countNonAscii(bytes))
                && detect(bytes).filter(CodePageGuesser::isUnsupported).isEmpty();
        return alternatives.isEmpty() && (maxShared > 0 || convincing)
                ? DecodedText.certain(best.text(), best.charset())
                : uncertain(best.text(), best.charset(), alternatives);
    }

    static String plausibleDecodings(byte[] bytes) {
        List<Candidate> candidates = candidates(bytes);
        return candidates.stream()
                .filter(candidate ->
                        candidate.implausibility() < candidates.get(0).implausibility() + CLOSE_MARGIN_BITS)
                .map(Candidate::text)
                .collect(Collectors.joining("\n"));
    }

    /**
     * Rechecks a few characters that are valid UTF-8, as double-byte text can be by chance. UTF-8 is kept unless
     * related text contains the other decoding, or the setting names that encoding and the UTF-8 characters are
     * uncommon.
     */
    static DecodedText recheckShortUtf8(DecodedText unicode, byte[] bytes, Decoder decoder) {
        if (unicode.text().chars().anyMatch(letter -> letter >= 0x800)) {
            return unicode;
        }
        String related = decoder.related().get();
        boolean unusual = !unicode.text().chars().allMatch(TextImplausibility::isCommon);
        if (sharedBytes(new Candidate(unicode.charset(), unicode.text(), 0), related) > 0 && !unusual) {
            return unicode;
        }
        List<String> alternatives = new ArrayList<>();
        for (CodePage page : CodePage.values()) {
            Optional<String> text =
                    page.isDoubleByte() ? Encodings.decodeStrictly(bytes, page.charset) : Optional.empty();
            if (text.isPresent()
                    && ((unusual && decoder.setting().equals(Optional.of(page.charset)))
                            || sharedBytes(new Candidate(page.charset, text.get(), 0), related)
                                    == countNonAscii(bytes))) {
                return DecodedText.certain(text.get(), page.charset);
            }
            if (text.isPresent()
                    && unusual
                    && TextImplausibility.of(text.get(), page)
                            < TextImplausibility.ofDamagedUtf8(unicode.text()) + CLOSE_MARGIN_BITS) {
                alternatives.add(Encodings.nameOf(page.charset));
            }
        }
        return alternatives.isEmpty() || decoder.setting().isPresent()
                ? unicode
                : uncertain(unicode.text(), unicode.charset(), alternatives);
    }

    static DecodedText damagedUtf8(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long line = text.substring(0, text.indexOf('\uFFFD') + 1).lines().count();
        return new DecodedText(
                text,
                StandardCharsets.UTF_8,
                Optional.of("was read as UTF-8, but line " + line
                        + " has a byte that is not. Fix it, or set \"encoding\"."));
    }

    static int countNonAscii(byte[] bytes) {
        int count = 0;
        for (byte next : bytes) {
            count += next < 0 ? 1 : 0;
        }
        return count;
    }

    private static DecodedText uncertain(String text, Charset charset, List<String> alternatives) {
        String word =
                WORD.matcher(text).results().findFirst().map(MatchResult::group).orElse("");
        return new DecodedText(
                text,
                charset,
                Optional.of("was assumed to be in " + Encodings.nameOf(charset) + " (\""
                        + Printable.shorten(word, 12) + "\"), but may be in "
                        + (alternatives.isEmpty()
                                ? "another encoding"
                                : String.join(" or ", alternatives.subList(0, Math.min(3, alternatives.size()))))
                        + ". Set \"encoding\" in problem.json or primejudge.json, or pass --encoding."));
    }

    private static boolean isUnsupported(Charset charset) {
        return !charset.equals(StandardCharsets.UTF_8)
                && Stream.of(CodePage.values()).noneMatch(page -> page.charset.equals(charset));
    }

    /** Returns the possible decodings, the most likely first. Never empty. */
    private static List<Candidate> candidates(byte[] bytes) {
        Optional<Charset> detected = detect(bytes);
        List<Candidate> candidates = new ArrayList<>();
        for (CodePage page : CodePage.values()) {
            double vote = detected.equals(Optional.of(page.charset)) ? page.voteBits(countNonAscii(bytes)) : 0;
            Encodings.decodeStrictly(bytes, page.charset)
                    .ifPresent(text -> candidates.add(
                            new Candidate(page.charset, text, TextImplausibility.of(text, page) - vote)));
        }
        String damaged = new String(bytes, StandardCharsets.UTF_8);
        if (candidates.isEmpty() || damaged.chars().anyMatch(letter -> letter >= 0x80 && letter != 0xFFFD)) {
            candidates.add(new Candidate(StandardCharsets.UTF_8, damaged, TextImplausibility.ofDamagedUtf8(damaged)));
        }
        candidates.sort(Comparator.comparingDouble(Candidate::implausibility));
        double limit = candidates.get(0).implausibility() + MAX_MARGIN_BITS;
        candidates.removeIf(candidate -> candidate.implausibility() > limit);
        return candidates;
    }

    private static Optional<Charset> detect(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset()).flatMap(Encodings::find);
    }

    /** Measures the words shared with the related text in non-ASCII bytes, which is comparable between decodings. */
    private static int sharedBytes(Candidate candidate, String related) {
        return WORD.matcher(candidate.text())
                .results()
                .limit(MAX_WORDS)
                .map(MatchResult::group)
                .filter(related::contains)
                .mapToInt(word -> countNonAscii(word.getBytes(candidate.charset())))
                .sum();
    }
}
