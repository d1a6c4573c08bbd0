package primejudge.companion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.support.settings.Fields;
import primejudge.support.text.Quantities;

/** The limits that Competitive Companion sends, corrected where it is known to get them wrong. */
final class CompanionLimits {
    private static final long UVA_MEGABYTES = 128;
    private static final long HDU_MIN_MILLIS = 1000;

    private CompanionLimits() {}

    /** Adds the limits to the settings, and returns notes on them for the user. */
    static List<String> addToSettings(Fields sent, String url, Optional<String> judge, Map<String, Object> settings) {
        Optional<Long> millis = keyIfNonZero(sent, "timeLimit")
                .flatMap(key -> sent.parsed(key, text -> Quantities.parseMillis(text + "ms")));
        Optional<Long> bytes =
                keyIfNonZero(sent, "memoryLimit").flatMap(key -> sent.parsed(key, Quantities::parseBytes));
        List<String> notes = new ArrayList<>();
        boolean hduContest = url.contains("hdu.edu.cn/contest/problem");
        if (url.contains("hdu.edu.cn") && millis.isPresent()) {
            // The page says "2000/1000 MS (Java/Others)", and each of the extension's two parsers sends one of the
            // figures.
            long java = hduContest ? 2 * millis.get() : millis.get();
            millis = Optional.of(hduContest ? millis.get() : Math.max(java / 2, Math.min(java, HDU_MIN_MILLIS)));
            settings.put("timeLimits", Map.of("java", Quantities.time(java)));
            notes.add("Java gets " + Quantities.time(java) + " and the others " + Quantities.time(millis.get())
                    + ", as is usual there; check the page.");
        }
        if (hduContest) {
            // The extension sends kilobytes as if they were megabytes.
            bytes = bytes.map(size -> size >= 8192 * Quantities.MB ? size / 1024 : size);
        } else if (url.matches(".*(hdu\\.edu\\.cn|//poj\\.org|u-aizu\\.ac\\.jp)/.*")) {
            // The extension divides kilobytes by 1,000, not 1,024.
            bytes = bytes.map(size -> (size / Quantities.MB * 1000 + 1023) / 1024 * Quantities.MB);
        } else if (judge.equals(Optional.of("uva")) && (bytes.isEmpty() || url.contains("onlinejudge.org"))) {
            // The judge states no limit, and the extension sends a fixed 32 MB.
            bytes = Optional.of(UVA_MEGABYTES * Quantities.MB);
        }
        millis.ifPresent(limit -> settings.put("timeLimit", Quantities.time(limit)));
        bytes.filter(limit -> limit > 0).ifPresent(limit -> settings.put("memoryLimit", Quantities.size(limit)));
        return notes;
    }

    /** Returns the key unless its value is absent or 0, which some sites send for an unstated limit. */
    private static Optional<String> keyIfNonZero(Fields sent, String key) {
        return sent.text(key).filter(text -> !text.equals("0")).map(text -> key);
    }
}
