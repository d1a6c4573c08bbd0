package primejudge.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import primejudge.support.files.Folders;
import primejudge.support.settings.Json;
import primejudge.testing.Cli;
import primejudge.testing.Programs;
import primejudge.testing.Ui;

/**
 * The page in a real browser. The tests share the browser and the server, which are slow to start. Each loads the page
 * afresh, in a workspace that holds only its own problem.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PageIT {
    private static final String TITLE = "A. <img src=x onerror=alert(1)> 求和";
    private static final String URL = "https://codeforces.com/contest/9000/problem/A";
    private static final String DESCRIPTION = "[name=description]";
    private static final String SUM = printing("a + b");

    private static Cli cli;
    private static Ui ui;
    private static Browser browser;
    private static int problemCount;

    /** New for each test, since the server remembers a problem's stress test and submission by its ID. */
    private final String id = "sum" + ++problemCount;

    private final String folder = "problems/" + id + "/";
    private final String cases = "testdata/" + id + "/";

    @BeforeAll
    static void start(@TempDir Path workspace) {
        Cli.needs("chromium", "chromedriver", "gcc");
        cli = new Cli(workspace);
        cli.write("primejudge.json", "{}");
        browser = new Browser();
        // A toast must wait for a slow test, and the chosen language must not outlive its test.
        browser.runOnEachLoad("""
                const setShortTimeout = setTimeout;
                window.setTimeout = (action, millis) => millis < 5000 && setShortTimeout(action, millis);
                localStorage.clear();
                """);
    }

    @AfterAll
    static void stop() throws IOException {
        try {
            if (browser != null) {
                browser.close();
            }
        } finally {
            stopServer();
        }
    }

    @BeforeEach
    void emptyTheWorkspace() throws IOException {
        if (ui == null) {
            ui = new Ui(cli, "--language", "c");
        }
        for (String leftover : problemIds()) {
            ui.tell("dismiss-stress", Map.of("problem", leftover));
            ui.tell("dismiss-submission", Map.of("problem", leftover));
        }
        Stream.of("problems", "testdata", "submit").map(cli.folder::resolve).forEach(Folders::delete);
    }

    @AfterEach
    void noTextBecameHtmlAndNoErrorWasLogged() {
        try {
            assertThat(browser.has("img")).as("an img element").isFalse();
            assertThat(browser.takeConsoleMessages()).isEmpty();
        } finally {
            browser.stopPage();
        }
    }

    @Test
    void aReceivedProblemReplacesTheWelcome() {
        openWelcome();
        ui.deliver(Map.of(
                "name",
                TITLE,
                "url",
                URL,
                "timeLimit",
                10_000,
                "memoryLimit",
                256,
                "tests",
                List.of(Map.of("input", "1 2\n", "output", "3\n"), Map.of("input", "2 2\n", "output", "4\n"))));
        browser.awaitText("h1", TITLE);
        browser.awaitText("[data-case=sample-1] [data-part=input]", "1 2");
    }

    @Test
    void eachSaveIsJudgedAndItsFailureShown() throws IOException {
        open("Main.c", Programs.c("int x = ;"), Map.of());
        browser.awaitText("[data-part=compilerSays]", "Main.c:6");

        cli.write(folder + "Main.c", printing("(fputs(\"<img src=y>\", stderr), a * b)"));
        browser.awaitText(".verdict", "Wrong answer");
        browser.awaitText("[data-case=sample-1] td:last-child mark", "2");
        browser.awaitText("[data-case=sample-1] [data-part=standardError]", "<img src=y>");
        browser.awaitText("[data-case=sample-2] abbr", "AC");
        assertThat(browser.has("img")).isFalse();

        cli.write(folder + "Main.c", SUM);
        browser.awaitText(".verdict", "2 of 2 passed");
        browser.awaitText("nav abbr", "AC");
    }

    @Test
    void theOutputOfANewCaseCanBeAdoptedAndThatUndone() throws IOException {
        openSolved();
        browser.press("a");
        browser.type("[name=input]", "5 5");
        browser.click("[data-action=save]");
        browser.awaitText("[data-case=custom-1] [data-part=output]", "10");
        browser.click("[data-case=custom-1] [data-action=adopt]");
        browser.awaitText(".verdict", "3 of 3 passed");
        assertThat(cli.read(cases + "custom-1.out")).isEqualTo("10\n");

        ui.tell("add", Map.of("problem", id, "input", "6 6"));
        browser.awaitText("[data-case=custom-2] [data-part=output]", "12");
        browser.clickAndPressAtOnce("[data-case=custom-2] [data-action=adopt]", "u");
        browser.awaitResponses("adopt", "undo");
        assertThat(cli.folder.resolve(cases + "custom-2.out")).doesNotExist();
        assertThat(cli.read(cases + "custom-1.out")).isEqualTo("10\n");
    }

    @Test
    void aRemovalCanBeUndoneAlsoBeforeItsResponse() throws IOException {
        openSolved();
        removeSecondSample();
        undoRemovalOfSecondSample();

        browser.clickAndPressAtOnce("[data-case=sample-2] [data-action=remove]", "u");
        browser.awaitResponses("remove", "undo");
        assertThat(cli.read(cases + "sample-2.out")).isEqualTo("4\n");
    }

    @Test
    void anEditedAnswerCanBeUndoneAlsoBeforeItsResponse() throws IOException {
        openSolved();
        editFirstSample();
        browser.type("[name=answer]", "7");
        browser.click("[data-action=save]");
        browser.awaitText(".toast", "Saved the changes to sample-1.");
        browser.awaitText(".verdict", "Wrong answer");
        assertThat(cli.read(cases + "sample-1.out")).isEqualTo("7\n");

        browser.click("[data-action=undo]");
        browser.awaitText(".verdict", "2 of 2 passed");
        assertThat(cli.read(cases + "sample-1.out")).isEqualTo("3\n");

        // The removal is an older change, which the early Undo must leave alone.
        removeSecondSample();
        editFirstSample();
        browser.type("[name=answer]", "7");
        browser.clickAndPressAtOnce("[data-action=save]", "u");
        browser.awaitResponses("edit", "undo");
        assertThat(cli.read(cases + "sample-1.out")).isEqualTo("3\n");
        assertThat(cli.folder.resolve(cases + "sample-2.in")).doesNotExist();
    }

    @Test
    void anUnchangedOrConflictingSaveWritesNothingAndKeepsTheOlderUndo() throws IOException {
        openSolved();
        removeSecondSample();
        editFirstSample();
        browser.clickAndPressAtOnce("[data-action=save]", "u");
        browser.awaitText(".toast", "Removed sample-2.");
        // The page moves the focus to the case once it is saved.
        browser.awaitText("[data-case=sample-1] .summary:focus", "sample-1");

        editFirstSample();
        browser.type("[name=input]", "0");
        cli.write(cases + "sample-1.in", "2 1\n");
        browser.clickAndPressAtOnce("[data-action=save]", "u");
        browser.awaitText(".editor", "nothing was overwritten");
        assertThat(cli.read(cases + "sample-1.in")).isEqualTo("2 1\n");
        browser.click("[data-action=cancel]");
        browser.awaitText("[data-case=sample-1] [data-part=input]", "2 1");
        undoRemovalOfSecondSample();
        assertThat(browser.takeConsoleMessages()).singleElement().asString().contains("409");
    }

    @Test
    void stressAddsTheShrunkFailureAndRunsUntilStoppedOnceItIsFixed() throws IOException {
        open("Main.c", printing("a + b + (a >= 7)"), Map.of());
        browser.awaitText(".verdict", "2 of 2 passed");
        cli.write(folder + "Reference.c", SUM);
        // In Java, since only a generator that draws from Rnd is shrunk to the smallest input.
        cli.write(
                folder + "Generator.java",
                Programs.java(
                        "cp.gen.Rnd random = cp.gen.Rnd.fromArgs(args); System.out.println(random.between(0, 1000) + \" \" + random.between(0, 1000));"));

        browser.press("z");
        browser.awaitText("[data-case=stress-1] [data-part=input]", "7 0");
        browser.awaitText("[data-panel=stress]", "saved as stress-1");

        cli.write(folder + "Main.c", SUM);
        browser.awaitText(".verdict", "3 of 3 passed");
        browser.click("[data-action=stress]");
        browser.awaitText("[data-panel=stress]", "a second");
        browser.click("[data-action=stop]");
        browser.awaitText("[data-panel=stress]", "No failure in");
    }

    @Test
    void aDescriptionIsDraftedCheckedAndSearchedFrom() throws IOException {
        open("Main.c", printing("(a == 3 ? (abort(), 0) : a + b)"), Map.of());
        browser.awaitText(".verdict", "2 of 2 passed");
        browser.press("z");
        browser.awaitText("[data-part=check]", "This is a draft");
        browser.awaitText("[data-sample=sample-2]", "2 2");
        assertThat(cli.folder.resolve(folder + "input.spec")).doesNotExist();

        browser.type(DESCRIPTION, "a b\n<img src=x>");
        browser.awaitText("[data-part=check]", "<img src=x>");
        browser.type(DESCRIPTION, "a b\n1 <= a, b <= 1");
        browser.awaitText("[data-part=check]", "the input has:   1 2");
        browser.type(DESCRIPTION, "a b\n1 <= a, b <= 2");
        browser.awaitText("[data-part=check]", "accepts all 2 samples");
        browser.awaitText("[data-part=example]", "A generated input");
        browser.pressWithControl(Keys.ENTER);
        browser.awaitText("[data-panel=stress]", "tried every possible input");
        browser.awaitText("[data-panel=stress]", "Answers are not checked");
        assertThat(cli.read(folder + "input.spec")).isEqualTo("a b\n1 <= a, b <= 2");

        browser.type(DESCRIPTION, "a b\n1 <= a, b <= 3");
        browser.press(Keys.ESCAPE + "z");
        browser.awaitText("[data-panel=stress]", "RE from round");
        browser.click("[data-action=otherLanguage]");
        browser.awaitText("[data-panel=stress]", "轮 得到 RE");
    }

    @Test
    void theDescriptionFollowsItsFileButKeepsWhatWasTyped() throws IOException {
        openSolved();
        browser.press("i");
        browser.awaitText("[data-part=check]", "This is a draft");
        cli.write(folder + "input.spec", "a b; 1 <= a, b <= 9");
        browser.awaitText("[data-part=check]", "accepts all 2 samples");

        browser.type(DESCRIPTION, "a b; 1 <= a, b <= 1");
        cli.write(folder + "input.spec", "a b; 1 <= a, b <= 99");
        browser.awaitText("[data-panel=description]", "will not be overwritten");
        browser.awaitText("[data-part=check]", "rejects a sample");
        browser.click("[data-action=loadFile]");
        browser.awaitText("[data-part=check]", "accepts all 2 samples");

        // The second search replaces the first, which would never end.
        cli.write(folder + "input.spec", "a b; 1 <= a, b <= 9999");
        browser.awaitValue(DESCRIPTION, "9999");
        browser.click("[data-action=saveAndSearch]");
        browser.awaitText("[data-panel=stress]", "a second");
        browser.type(DESCRIPTION, "a b; 1 <= a, b <= 2");
        browser.pressWithControl(Keys.ENTER);
        browser.awaitText("[data-panel=stress]", "tried every possible input");
    }

    @Test
    void aChangedLimitIsStoredBesideTheOtherSettings() throws IOException {
        openSolved();
        browser.click("[data-action=settings]");
        browser.type("[name=memoryLimit]", "128m");
        browser.press(Keys.ENTER);
        browser.awaitText(".facts", "128 MB");
        assertThat(cli.read(folder + "problem.json")).contains("\"memoryLimit\": \"128 MB\"", "求和");
    }

    /** Only copies: the extension's port is one for the whole machine, and other tests cover the handover. */
    @Test
    void submitLeavesDebugModeAndWritesTheFile() throws IOException {
        open("Main.java", Programs.java(Programs.SUM), Map.of("url", URL));
        browser.press("d");
        browser.awaitText(".verdict", "relaxed limits");
        browser.press("c");
        String file = "submit/" + id + "/Main.java";
        browser.awaitText("[data-panel=submit]", file.replace('/', File.separatorChar));
        browser.awaitText(".verdict", "Accepted");
        assertThat(cli.read(file)).contains("public class Main", Programs.SUM);
    }

    @Test
    void submitRefusesAWrongSolution() throws IOException {
        open("Main.c", printing("a * b"), Map.of());
        browser.awaitText(".verdict", "Wrong answer");
        browser.click("[data-action=submit]");
        browser.awaitText("[data-panel=submit]", "Not accepted here");
        assertThat(cli.folder.resolve("submit")).doesNotExist();
    }

    @Test
    void submitRefusesAPackagesSolutionUnlessForced() throws IOException {
        open("package/jury.c", SUM, Map.of("solution", "package/jury.c"));
        browser.awaitText(".verdict", "2 of 2 passed");
        browser.press("c");
        browser.awaitText("[data-panel=submit]", "came with the package");
        assertThat(cli.folder.resolve("submit")).doesNotExist();
        browser.click("[data-action=submitAnyway]");
        browser.awaitText("[data-panel=submit]", "submit" + File.separator + id);
    }

    @Test
    void aTemplateIsFoundAndCopied() throws IOException {
        openSolved();
        browser.press("/");
        browser.type("[name=search]", "gcd");
        browser.awaitText(".templates article:first-child", "Gcd");
        browser.click("[data-template=Gcd] [data-action=copy]");
        browser.awaitText("[data-template=Gcd]", "Copied");
        assertThat(browser.clipboardText()).contains("class Gcd");
        browser.press(Keys.ESCAPE);
        browser.awaitAbsence("dialog[open]");
    }

    @Test
    void thePageSwitchesToChinese() throws IOException {
        openSolved();
        browser.click("[data-action=otherLanguage]");
        browser.awaitText(".verdict", "通过");
    }

    /** Last only to save time: a test after it would start another server. */
    @Test
    @Order(Integer.MAX_VALUE)
    void thePageSaysWhenTheServerIsGone() throws IOException {
        openWelcome();
        stopServer();
        browser.awaitText(".banner", "judge ui");
        // The failed requests would count as errors in the console.
        browser.stopPage();
    }

    private static void stopServer() throws IOException {
        if (ui != null) {
            ui.close();
            ui = null;
        }
    }

    /** A C solution that reads a and b. */
    private static String printing(String expression) {
        return Programs.c("int a, b; if (scanf(\"%d %d\", &a, &b) == 2) printf(\"%d\\n\", " + expression + ");");
    }

    private static void openWelcome() {
        Cli.await(() -> problemIds().isEmpty());
        browser.open(ui.address);
        browser.awaitText(".welcome", "Waiting for a problem");
    }

    private void openSolved() throws IOException {
        open("Main.c", SUM, Map.of());
        browser.awaitText(".verdict", "2 of 2 passed");
    }

    /** Creates this test's problem, with two samples, and loads the page. */
    private void open(String sourceName, String source, Map<String, String> moreSettings) throws IOException {
        cli.write(cases + "sample-1.in", "1 2\n");
        cli.write(cases + "sample-1.out", "3\n");
        cli.write(cases + "sample-2.in", "2 2\n");
        cli.write(cases + "sample-2.out", "4\n");
        Map<String, String> settings = new HashMap<>(Map.of("title", TITLE, "timeLimit", "30 s"));
        settings.putAll(moreSettings);
        // Moved into place whole, so that the server never reads half a problem.
        cli.write("staged/problem.json", Json.format(settings));
        cli.write("staged/" + sourceName, source);
        Files.move(
                cli.folder.resolve("staged"),
                Files.createDirectories(cli.folder.resolve("problems")).resolve(id));
        Cli.await(() -> problemIds().equals(List.of(id)));
        // Starts the judging now, so that it runs while the page loads.
        ui.tell("choose", Map.of("problem", id));
        browser.open(ui.address);
        browser.awaitText("h1", TITLE);
    }

    private static List<String> problemIds() {
        return ui.ask("board").objects("problems").stream()
                .map(problem -> problem.requiredText("id"))
                .toList();
    }

    private static void expand(String caseName) {
        String collapsed = "[data-case=" + caseName + "] [aria-expanded=false]";
        if (browser.has(collapsed)) {
            browser.click(collapsed);
        }
    }

    private static void editFirstSample() {
        expand("sample-1");
        browser.click("[data-case=sample-1] [data-action=edit]");
        browser.awaitText(".editor", "Save");
    }

    private static void removeSecondSample() {
        expand("sample-2");
        browser.click("[data-case=sample-2] [data-action=remove]");
        browser.awaitText(".verdict", "1 of 1 passed");
        browser.awaitText(".toast", "Removed sample-2.");
    }

    private void undoRemovalOfSecondSample() {
        browser.awaitText(".toast", "Removed sample-2.");
        assertThat(cli.folder.resolve(cases + "sample-2.in")).doesNotExist();
        browser.click("[data-action=undo]");
        browser.awaitText(".verdict", "2 of 2 passed");
        assertThat(cli.read(cases + "sample-2.in")).isEqualTo("2 2\n");
    }
}
