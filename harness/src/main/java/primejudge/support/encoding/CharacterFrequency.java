package primejudge.support.encoding;

import org.mozilla.universalchardet.prober.distributionanalysis.Big5DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.EUCKRDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.GB2312DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.SJISDistributionAnalysis;

/** Ranks double-byte characters by frequency, using juniversalchardet's tables, which only subclasses can access. */
interface CharacterFrequency {
    int RARE = 30_000;

    /** Returns 0 for the most common character. */
    int rankOf(byte[] character);

    static CharacterFrequency in(CodePage page) {
        return switch (page) {
            case GBK -> new Simplified();
            case BIG5 -> new Traditional();
            case SHIFT_JIS -> new Japanese();
            case EUC_KR -> new Korean();
            default -> throw new IllegalArgumentException(page + " has single bytes");
        };
    }

    private static int lookUp(int[] table, int index) {
        return index >= 0 && index < table.length ? table[index] : RARE;
    }

    final class Simplified extends GB2312DistributionAnalysis implements CharacterFrequency {
        @Override
        public int rankOf(byte[] character) {
            return lookUp(charToFreqOrder, getOrder(character, 0));
        }
    }

    final class Traditional extends Big5DistributionAnalysis implements CharacterFrequency {
        @Override
        public int rankOf(byte[] character) {
            return lookUp(charToFreqOrder, getOrder(character, 0));
        }
    }

    final class Japanese extends SJISDistributionAnalysis implements CharacterFrequency {
        @Override
        public int rankOf(byte[] character) {
            return lookUp(charToFreqOrder, getOrder(character, 0));
        }
    }

    final class Korean extends EUCKRDistributionAnalysis implements CharacterFrequency {
        @Override
        public int rankOf(byte[] character) {
            // The table would take the Windows extensions, whose second byte is lower, for other syllables.
            return (character[1] & 0xFF) < 0xA1 ? RARE : lookUp(charToFreqOrder, getOrder(character, 0));
        }
    }
}
