package primejudge.problem;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import primejudge.support.settings.Fields;

/**
 * An online judge as a place to submit to.
 *
 * @param maxSourceBytes 0 where there is no limit
 * @param javaName what its submit page calls Java, where that is not simply the version
 */
public record Site(List<String> hosts, long maxSourceBytes, Optional<String> javaName, Optional<Rewrite> submitPage) {
    /** Turns a problem's link into its submit page. */
    public record Rewrite(String from, String to) {}

    static Site read(Fields fields) {
        Fields page = fields.object("submitPage").allowOnly("from", "to");
        return new Site(
                fields.texts("hosts"),
                JudgeProfile.sizeOrZero(fields, "maxSource"),
                fields.text("languageName"),
                fields.has("submitPage")
                        ? Optional.of(new Rewrite(page.requiredText("from"), page.requiredText("to")))
                        : Optional.empty());
    }

    public boolean serves(String url) {
        try {
            String host = new URI(url).getHost();
            String dotted = host == null ? "" : "." + host.toLowerCase(Locale.ROOT);
            return hosts.stream().anyMatch(own -> dotted.endsWith("." + own));
        } catch (URISyntaxException e) {
            return false;
        }
    }

    /** The problem's own page where no better one is known. */
    public String submitPageOf(String problemUrl) {
        return submitPage
                .map(rewrite -> problemUrl.replaceFirst(rewrite.from(), rewrite.to()))
                .orElse(problemUrl);
    }
}
