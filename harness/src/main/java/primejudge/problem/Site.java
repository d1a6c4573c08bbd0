package primejudge.problem;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.support.settings.Fields;

/**
 * Where and how to submit to an online judge.
 *
 * @param maxSourceBytes 0 if there is no limit
 * @param javaName what its submit page calls Java, if that is not simply the version
 */
public record Site(
        List<String> hosts,
        long maxSourceBytes,
        Optional<String> javaName,
        List<Rewrite> submitPages,
        Optional<Extension> extension) {
    /** Turns a problem's link into its submit page. */
    public record Rewrite(String from, String to) {}

    /**
     * The browser extension that can submit to the site.
     *
     * @param languages the extension's name for each version, or for each language that has no versions
     */
    public record Extension(String name, Map<String, String> languages) {
        public static final String CPH_SUBMIT = "cph-submit";
        public static final String SUBMITTER = "submitter";

        /** Throws an IllegalArgumentException with a message for the user if the name is not known. */
        public Extension {
            if (!name.equals(CPH_SUBMIT) && !name.equals(SUBMITTER)) {
                throw new IllegalArgumentException("'" + name + "' is neither " + CPH_SUBMIT + " nor " + SUBMITTER);
            }
        }
    }

    static Site read(Fields fields) {
        Fields browser = fields.object("browser").allowOnly("extension", "languages");
        return new Site(
                fields.texts("hosts"),
                JudgeProfile.sizeOrZero(fields, "maxSource"),
                fields.text("languageName"),
                fields.objects("submitPage").stream()
                        .map(page ->
                                new Rewrite(page.allowOnly("from", "to").requiredText("from"), page.requiredText("to")))
                        .toList(),
                browser.parsed("extension", extension -> new Extension(extension, browser.textsByKey("languages"))));
    }

    public boolean matchesHost(String url) {
        try {
            String host = new URI(url).getHost();
            String dotted = host == null ? "" : "." + host.toLowerCase(Locale.ROOT);
            return hosts.stream().anyMatch(own -> dotted.endsWith("." + own));
        } catch (URISyntaxException e) {
            return false;
        }
    }

    /** Returns the problem's submit page, or the problem's own URL if none is known. */
    public String submitPageOf(String problemUrl) {
        return submitPages.stream()
                .filter(rewrite -> !problemUrl.contains("//vjudge."))
                .filter(rewrite ->
                        Pattern.compile(rewrite.from()).matcher(problemUrl).find())
                .findFirst()
                .map(rewrite -> problemUrl.replaceFirst(rewrite.from(), rewrite.to()))
                .orElse(problemUrl);
    }
}
