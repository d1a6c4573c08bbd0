package primejudge.support.encoding;

/** Scores how unlikely a text's non-ASCII characters are in natural language, roughly in bits. */
final class TextImplausibility {
    private static final String PUNCTUATION = "，。：；！？、（）《》「」『』“”‘’…—–·«»„°ºª€№×±²¿¡\u3000\u00A0";
    private static final double PUNCTUATION_BITS = 9;
    private static final double FOREIGN_BITS = 16;
    private static final double MISPLACED_BITS = 10;
    private static final double STRAY_BYTE_BITS = 13;
    private static final double GIBBERISH_BITS_PER_BYTE = 6;

    private TextImplausibility() {}

    /** Whether the score is too high for any language, as with text in an unsupported code page. */
    static boolean isGibberish(double implausibility, int nonAsciiBytes) {
        return implausibility > GIBBERISH_BITS_PER_BYTE * nonAsciiBytes;
    }

    static double of(String text, CodePage page) {
        return page.rarityBits
                + (page.isDoubleByte()
                        ? ofIdeographs(text, page)
                        : page.alphabets.stream()
                                .mapToDouble(alphabet -> ofLetters(text, alphabet, !page.isLatin()))
                                .min()
                                .orElseThrow());
    }

    /**
     * Scores UTF-8 with invalid bytes. Other encodings form valid two-byte sequences by chance, mostly in rare scripts,
     * and hardly ever three-byte ones.
     */
    static double ofDamagedUtf8(String text) {
        double bits = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '\uFFFD') {
                bits += STRAY_BYTE_BITS;
            } else if (letter >= 0x80) {
                bits += isCommon(letter) ? 6 : FOREIGN_BITS;
            }
        }
        return bits;
    }

    /** True for modern Latin, Greek, Cyrillic, Hebrew and Arabic letters, for symbols, and for East Asian scripts. */
    static boolean isCommon(int letter) {
        return letter < 0x180
                || (letter >= 0x386 && letter <= 0x45F)
                || (letter >= 0x5D0 && letter <= 0x5EA)
                || (letter >= 0x621 && letter <= 0x64A)
                || (letter >= 0x2010 && letter <= 0xD7A3)
                || letter >= 0xFF00;
    }

    private static double ofIdeographs(String text, CodePage page) {
        CharacterFrequency ranks = CharacterFrequency.in(page);
        double bits = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < 0x80) {
                continue;
            }
            byte[] bytes = String.valueOf(letter).getBytes(page.charset);
            if (PUNCTUATION.indexOf(letter) >= 0) {
                bits += PUNCTUATION_BITS;
            } else {
                bits += bytes.length == 2 ? zipf(ranks.rankOf(bytes), 10) + 2 : FOREIGN_BITS;
                // Mid-word, this is probably an accented letter and its neighbour, misread as one character.
                bits += isAsciiLetter(text, i - 1) && !isNonAscii(text, i + 1) ? MISPLACED_BITS / 2 : 0;
            }
        }
        return bits;
    }

    private static double ofLetters(String text, String alphabet, boolean ownScript) {
        double bits = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < 0x80) {
                continue;
            }
            bits += looksLikeSecondByte(text, i + 1) ? MISPLACED_BITS : 0;
            boolean afterLetter = i > 0 && Character.isLetter(text.charAt(i - 1));
            if (PUNCTUATION.indexOf(letter) >= 0) {
                boolean inWord = afterLetter && i + 1 < text.length() && Character.isLetter(text.charAt(i + 1));
                bits += PUNCTUATION_BITS + (inWord && letter != '’' ? MISPLACED_BITS : 0);
                continue;
            }
            int rank = alphabet.indexOf(Character.toLowerCase(letter));
            bits += rank < 0 ? FOREIGN_BITS : zipf(rank, 4) + 1.5;
            if (Character.isUpperCase(letter)) {
                bits += afterLetter && Character.isLowerCase(text.charAt(i - 1)) ? MISPLACED_BITS : 1.5;
            }
            // Cyrillic and Greek rarely touch ASCII letters, and accented letters rarely form a run without one.
            boolean amongAscii = isAsciiLetter(text, i - 1) || isAsciiLetter(text, i + 1);
            boolean inRow = isNonAscii(text, i - 1) || isNonAscii(text, i + 1);
            bits += (ownScript ? amongAscii : inRow && !amongAscii) ? MISPLACED_BITS / 2 : 0;
        }
        return bits;
    }

    /** The n-th commonest character is about 1/n as common as the first. */
    private static double zipf(int rank, int offset) {
        return Math.log(rank + offset) / Math.log(2);
    }

    /** True for symbols that rarely follow a letter, but can be the second byte of a double-byte character. */
    private static boolean looksLikeSecondByte(String text, int at) {
        return at < text.length() && "@[\\^`{|~".indexOf(text.charAt(at)) >= 0 && !text.startsWith("\\n", at);
    }

    /** The letter of an escape such as \n does not count. */
    private static boolean isAsciiLetter(String text, int at) {
        return at >= 0
                && at < text.length()
                && text.charAt(at) < 0x80
                && Character.isLetter(text.charAt(at))
                && (at == 0 || text.charAt(at - 1) != '\\');
    }

    private static boolean isNonAscii(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= 0x80;
    }
}
