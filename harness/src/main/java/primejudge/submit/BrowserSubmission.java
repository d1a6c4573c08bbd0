package primejudge.submit;

import java.util.Optional;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Language;
import primejudge.problem.LanguageProfile;
import primejudge.problem.Problem;
import primejudge.problem.Site;
import primejudge.support.UserError;
import primejudge.support.system.Cancellation;
import primejudge.support.terminal.Messages;
import primejudge.support.text.Quantities;

/**
 * Submits a solution through a browser extension.
 *
 * @param language the extension's name for the solution's language
 */
public record BrowserSubmission(Problem problem, String extension, String language) {
    /**
     * Chooses the extension. Throws a UserError if there is none, or it would submit to the wrong problem or language.
     */
    public static BrowserSubmission of(Problem problem, Language language) {
        JudgeProfile judge = problem.judge();
        Site.Extension extension = judge.site()
                .extension()
                .orElseThrow(() -> new UserError(
                        problem.file(),
                        "--browser can submit to Codeforces, CSES, Luogu and AtCoder, but the judge is "
                                + judge.name()));
        String url = problem.metadata().url();
        if (!judge.site().matchesHost(url) || judge.site().submitPageOf(url).equals(url)) {
            throw new UserError(
                    problem.file(), "--browser needs \"url\" to be the problem's own page on " + judge.name());
        }
        String version =
                LanguageProfile.optionName(judge.language(language.name()).version());
        String name = extension.languages().get(version.isEmpty() ? language.name() : version);
        if (name == null) {
            throw new UserError("the " + extension.name() + " extension cannot choose "
                    + (version.isEmpty() ? language.title() : LanguageProfile.displayName(version)) + " on "
                    + judge.name()
                    + "; submit without --browser");
        }
        return new BrowserSubmission(problem, extension.name(), name);
    }

    /** Blocks until the extension has fetched the source. Throws a UserError if it does not ask in time. */
    public void send(String source, Optional<Integer> port, long millis, Messages messages) {
        if (language.equals("Java 8")) {
            messages.warn("The extension chooses the newest Java on the page, whichever was tested.");
        }
        if (!serverFor(source).serveOnce(port, millis, messages)) {
            Cancellation.check();
            throw new UserError("the " + extension + " extension did not ask within " + Quantities.time(millis)
                    + ", so nothing was sent. Is the browser open, with the extension on?");
        }
    }

    private ExtensionServer serverFor(String source) {
        String url = problem.metadata()
                .url()
                .replaceFirst(extension.equals(Site.Extension.CPH_SUBMIT) ? "[?#].*" : "#.*", "");
        String title = problem.metadata().title();
        return ExtensionServer.create(
                extension,
                new ExtensionServer.Payload(
                        problem.judge().name(),
                        title.isEmpty() ? problem.id() : title,
                        url,
                        problem.judge().site().submitPageOf(url),
                        language,
                        source));
    }
}
