package primejudge.support.encoding;

import java.nio.charset.Charset;
import java.util.List;

/** The legacy encodings that can be detected automatically, each with the letters that are common in it. */
enum CodePage {
    GBK("GBK", 0),
    BIG5("Big5", 1),
    SHIFT_JIS("Shift_JIS", 1),
    EUC_KR("EUC-KR", 1),
    CYRILLIC("windows-1251", 0, Alphabets.RUSSIAN, "оанивітерсклудмпязьгбчхжйцшюїєщфґ"),
    WESTERN(
            "windows-1252",
            0,
            "éèàêçôîùâûëïœ",
            "äüöß",
            "óáíéñúü",
            "ãçáéíóõêúâôà",
            "àèùòìé",
            "äåöé",
            "åøæé",
            "óéàèíòçúïü"),
    CENTRAL(
            "windows-1250",
            1,
            "łęąóżśćńź",
            "íáěéřýčžšůúňťďó",
            "áíčýéžúšťľňôďäóĺŕ",
            "éáöőóíüúű",
            "čšžćđ",
            "ăîţşâ",
            "äüöß"),
    GREEK("windows-1253", 6, "αοτεινρσπκμυλςηίάόέδγήωύχθφώβξζψϊ"),
    TURKISH("windows-1254", 6, "ıüşçğöİâî"),
    BALTIC("windows-1257", 6, "šėųįžąūčę", "āīēšūņļžķģč", "äõüöšž"),
    KOI8("KOI8-R", 6, Alphabets.RUSSIAN),
    DOS_CYRILLIC("IBM866", 6, Alphabets.RUSSIAN);

    private static final class Alphabets {
        static final String RUSSIAN = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё";
    }

    /** The weight of juniversalchardet's vote grows with the length of the text, up to this limit. */
    private static final double MAX_VOTE_BITS = 10;

    final Charset charset;

    /** A penalty for being rarer than the most common code pages. */
    final double rarityBits;

    /** For each language, its non-ASCII letters, most common first. Empty for a double-byte code page. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    final List<String> alphabets;

    CodePage(String name, double rarityBits, String... alphabets) {
        this.rarityBits = rarityBits;
        this.charset = Encodings.parse(name);
        this.alphabets = List.of(alphabets);
    }

    boolean isDoubleByte() {
        return alphabets.isEmpty();
    }

    /** Whether its letters are mixed with ASCII letters within words, as accented ones are. */
    boolean isLatin() {
        return Character.UnicodeScript.of(alphabets.get(0).charAt(0)) == Character.UnicodeScript.LATIN;
    }

    /**
     * Returns the bonus for being the detector's choice. Western gets none: the detector picks it for any accented
     * text.
     */
    double voteBits(int nonAsciiBytes) {
        return this == WESTERN ? 0 : Math.min(MAX_VOTE_BITS, nonAsciiBytes / 2.0);
    }
}
