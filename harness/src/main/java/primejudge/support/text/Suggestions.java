package primejudge.support.text;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests the known name that is closest to a mistyped one. */
public final class Suggestions {
    private Suggestions() {}

    /** Returns " Did you mean X?" to append to a message, or an empty string if no name is close. */
    public static String hint(String typed, Collection<String> known) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        String best = null;
        int bestDistance = Math.min(6, Math.max(2, wanted.length() / 2)) + 1;
        for (String name : known) {
            String candidate = name.toLowerCase(Locale.ROOT);
            int distance = LevenshteinDistance.getDefaultInstance().apply(wanted, candidate);
            if (wanted.length() >= 3 && candidate.contains(wanted)) {
                distance = Math.min(distance, 2);
            }
            if (distance < bestDistance) {
                best = name;
                bestDistance = distance;
            }
        }
        return best == null ? "" : " Did you mean " + best + "?";
    }
}
