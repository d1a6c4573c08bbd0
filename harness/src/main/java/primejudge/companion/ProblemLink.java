package primejudge.companion;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.support.files.Resources;
import primejudge.support.path.PortableNames;
import primejudge.support.settings.Json;

/**
 * Identifies the problem behind a URL, whichever of its several addresses was used.
 *
 * @param identity equal for all addresses of one problem, and different for any other problem
 * @param judge the judge's name, if the host does not reveal it
 */
public record ProblemLink(String identity, Optional<String> judge) {
    private static final int MAX_ID_LENGTH = 48;

    /** Words of a link that are the same for every problem of a site, or only choose its language. */
    private static final Pattern FILLER = Pattern.compile(
            "(?i)|p|problem(?:a|e|s|set|-sets)?|contests?|tasks?|practice|arena|archive\\w*"
                    + "|competitions|display\\w*|en|br|ru|zh|.*\\.(?:php|aspx|jsp|rb)|www|new|old|acm|oj|judge|onlinejudge\\d?|open|com?|org|net|edu|ac|github|withgoogle");

    private static final Pattern VIEW_PARAMETER =
            Pattern.compile("(?i)(?:locale|lang|language|page|option|itemid|category|m|a|author|tab|view|utm_\\w+)=.*");

    private record Rule(Pattern pattern, String id, Optional<String> judge) {}

    private static final List<Rule> RULES =
            Json.parse(Resources.text("links.json"), "links.json").objects("links").stream()
                    .map(rule -> new Rule(
                            Pattern.compile(rule.requiredText("find")), rule.requiredText("id"), rule.text("judge")))
                    .toList();

    /** Parses a URL. The title tells problems apart if they share one URL or have none. */
    static ProblemLink of(String url, String title) {
        String link = decoded(url).replace(' ', '-');
        for (Rule rule : RULES) {
            Matcher found = rule.pattern().matcher(link + " " + title);
            if (found.find()) {
                StringBuilder replaced = new StringBuilder();
                found.appendReplacement(replaced, rule.id());
                return new ProblemLink(replaced.substring(found.start()), rule.judge());
            }
        }
        String[] parts = link.replaceFirst("^\\w+://", "").split("/", 2);
        List<String> labels = List.of(parts[0].replaceFirst(":\\d+$", "").split("\\.", -1));
        List<String> words = new ArrayList<>(labels.subList(0, Math.max(1, labels.size() - 1)));
        for (String word : parts.length < 2 ? new String[0] : parts[1].split("[/?&#]", -1)) {
            if (!VIEW_PARAMETER.matcher(word).matches()) {
                words.add(word.substring(word.indexOf('=') + 1).replaceFirst("\\.(html|pdf)$", ""));
            }
        }
        // A last word of one character is the problem's letter, so keep it even if it is the filler "p".
        String last =
                words.size() > 1 && words.get(words.size() - 1).length() == 1 ? words.remove(words.size() - 1) : "";
        words.removeIf(word -> FILLER.matcher(word).matches());
        words.add(words.size() < 2 && last.isEmpty() ? title : last);
        return new ProblemLink(String.join("-", words), Optional.empty());
    }

    /** Returns an ID that is a valid folder name. A long one is shortened to its site and its end. */
    String id() {
        String id = identity.replaceAll("[^\\p{L}\\p{N}_]|[\\x{10000}-\\x{10FFFF}]", "-")
                .replaceAll("-+", "-")
                .replaceAll("^-|-$", "");
        if (id.length() > MAX_ID_LENGTH) {
            String site =
                    id.substring(0, Math.min(MAX_ID_LENGTH / 3, id.contains("-") ? id.indexOf('-') : MAX_ID_LENGTH));
            String end = id.substring(id.length() - (MAX_ID_LENGTH - site.length() - 1));
            id = site + "-" + end.substring(end.indexOf('-') + 1);
        }
        return id.isEmpty() ? "problem" : PortableNames.isDevice(id) ? "problem-" + id : id;
    }

    boolean isSameProblem(ProblemLink other) {
        return identity.equalsIgnoreCase(other.identity);
    }

    private static String decoded(String url) {
        try {
            return URLDecoder.decode(url, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            return url;
        }
    }
}
