package primejudge.problem;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import primejudge.support.settings.Fields;
import primejudge.support.text.Quantities;

/**
 * How one online judge compiles and runs Java.
 *
 * @param java its Java release
 * @param jvmAllowanceBytes resident memory that a JVM may use beyond the problem's limit
 * @param maxSourceBytes 0 where there is no limit
 * @param languageName what to choose for Java on its submit page
 */
public record JudgeProfile(
        String name,
        int java,
        long stackBytes,
        long jvmAllowanceBytes,
        List<String> javaFlags,
        long maxSourceBytes,
        List<String> hosts,
        String languageName,
        Optional<Rewrite> submitPage) {

    /** The profile of a problem that names no judge; the others inherit from it. */
    public static final String DEFAULT = "default";

    /** Turns a problem's link into its submit page. */
    public record Rewrite(String from, String to) {}

    static JudgeProfile read(String name, Fields fields) {
        fields.allowOnly(
                "java", "stack", "jvmAllowance", "javaFlags", "maxSource", "hosts", "languageName", "submitPage");
        int java = fields.integer("java").orElse(Runtime.version().feature());
        if (java < 5) {
            throw fields.error("java", "must be 5 or more");
        }
        Fields page = fields.object("submitPage").allowOnly("from", "to");
        return new JudgeProfile(
                name,
                java,
                fields.parsed("stack", Quantities::parseBytes).orElseThrow(),
                sizeOrZero(fields, "jvmAllowance"),
                fields.texts("javaFlags"),
                sizeOrZero(fields, "maxSource"),
                fields.texts("hosts"),
                fields.text("languageName").orElse("Java " + java),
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

    private static long sizeOrZero(Fields fields, String key) {
        return fields.text(key).orElse("0").equals("0")
                ? 0
                : fields.parsed(key, Quantities::parseBytes).orElseThrow();
    }
}
