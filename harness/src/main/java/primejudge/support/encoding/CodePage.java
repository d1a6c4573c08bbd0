package primejudge.support.encoding;

import java.nio.charset.Charset;
import java.util.List;

/** The legacy encodings that are told apart without a setting, each with the letters that are usual in it. */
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

    /** The detector's vote gains weight with the length of the text, up to this. */
    private static final double MAX_VOTE_BITS = 10;

    final Charset charset;

    /** How much less often it is met than the commonest. */
    final double rarityBits;

    /** For each language, its letters beyond ASCII from the commonest on; none for a double-byte code page. */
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

    /** Whether its letters stand among those of ASCII, as accented ones do. */
    boolean isLatin() {
        return Character.UnicodeScript.of(alphabets.get(0).charAt(0)) == Character.UnicodeScript.LATIN;
    }

    /** The detector calls whatever has accents Western, which tells nothing. */
    double voteBits(int nonAsciiBytes) {
        return this == WESTERN ? 0 : Math.min(MAX_VOTE_BITS, nonAsciiBytes / 2.0);
    }
}
