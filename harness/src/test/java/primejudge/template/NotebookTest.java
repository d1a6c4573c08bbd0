package primejudge.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.bundle.Bundler;
import primejudge.bundle.javac.Library;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;
import primejudge.testing.Cli;

class NotebookTest {
    private static final Templates TEMPLATES = new Templates(Library.of(List.of(), Optional.empty()), 17);
    private static final String NOTEBOOK = TEMPLATES.notebook(List.of());

    private static List<String> found(String regex, String html) {
        return Pattern.compile(regex)
                .matcher(html)
                .results()
                .map(match -> match.group(1)
                        .replaceAll("<[^>]*>", "")
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&quot;", "\"")
                        .replace("&#39;", "'")
                        .replace("&amp;", "&"))
                .toList();
    }

    @Test
    void itHoldsWhatAPersonWouldTypeWithin25Pages() {
        assertThat(found("(<section>)", NOTEBOOK)).hasSizeBetween(10, 25);
        assertThat(found("<h3 id[^>]*>(.*)", NOTEBOOK))
                .contains("MillerRabin", "DiscreteLog", "Ntt", "FastReader")
                .doesNotContain("Ecm", "HashedBase", "WheelSieve")
                .doesNotHaveDuplicates();
        assertThat(found("<pre>(.*)", NOTEBOOK))
                .allMatch(line -> line.stripTrailing().length() <= CodeListing.WIDTH);
        assertThat(NOTEBOOK)
                .contains("<span class=\"keyword\">for</span>")
                .doesNotContain("{@", "/**", "&lt;p&gt;", "&lt;pre&gt;");
    }

    @Test
    void theContentsNameThePageOfEachHeading() {
        List<String> pages = List.of(NOTEBOOK.split("<section>", -1));
        assertThat(Pattern.compile("href=\"#(t\\d+)\".*<b>(\\d+)</b>")
                        .matcher(NOTEBOOK)
                        .results())
                .hasSizeGreaterThan(40)
                .allSatisfy(entry -> assertThat(pages.get(Integer.parseInt(entry.group(2))))
                        .contains("id=\"" + entry.group(1) + "\"", "<b>" + entry.group(2) + "</b></header>"));
    }

    @Test
    void whatIsPrintedCompilesWithNothingElse() throws CompileException {
        String code = String.join(
                "\n",
                found(
                        "<pre>(.*)",
                        NOTEBOOK.replaceAll("<span class=\"comment\">.*?</span>", "")
                                .replaceAll(
                                        " ?</span></pre>\n(?:(?!<pre>).*\n)*+<pre> *<span class=\"literal\">(?![\\d&])",
                                        " </span><span>")));
        String typed = String.join("\n", found("(?m)^(import .*)", code)) + code.replaceAll("(?m)^import .*", "");
        assertThat(Bundler.fragment(List.of(new SourceFile("Typed.java", typed, Optional.empty())), Map.of()))
                .contains("class Min25");
    }

    @Test
    void aUsersTextStaysText(@TempDir Path folder) {
        new Cli(folder).write("Mine.java", """
                /**
                 * Holds <script>alert(1)</script>, as {@link Mine#text} says.
                 * <p>Range: a &lt; b.
                 * <p>Cost: none.
                 * <p>Topic: <img src=x>.
                 * <p>Table: <svg>
                 * <pre>
                 * <video> | b
                 * </pre>
                 */
                class Mine {
                    /** @return the <b>text</b> */
                    String text() { return "</pre><script>"; }
                }
                """);
        String html = new Templates(Library.of(List.of(folder), Optional.empty()), 17).notebook(List.of("Mine"));
        assertThat(html)
                .contains("&lt;script&gt;alert(1)", "Range: a &lt; b.", "&lt;video&gt;", "// return: the text")
                .doesNotContain("<script", "<img", "<svg", "<video", "@link", "@return");
    }
}
