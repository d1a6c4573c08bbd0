package primejudge.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import primejudge.support.system.Host;
import primejudge.testing.Cli;
import primejudge.testing.Programs;
import primejudge.testing.Ui;

/** One contest in a real browser. */
class PageIT {
    private static final String TITLE = "A. <img src=x onerror=alert(1)> 求和";
    private static final String FOLDER = "problems/codeforces-9000-A/";
    private static final String CASES = "testdata/codeforces-9000-A/";

    private Cli cli;
    private ChromeDriver browser;

    @Test
    void fromAReceivedProblemToASubmission(@TempDir Path folder) throws Exception {
        Cli.needs("chromium", "chromedriver");
        cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        try (Ui ui = new Ui(cli)) {
            browser = chromium();
            try {
                browser.get(ui.address);
                awaitText(".welcome", "Waiting for a problem");
                receive(ui);
                solve();
                editCases();
                stress(ui);
                changeLimits();
                submit();
                copyATemplate();
                click("[data-action=otherLanguage]");
                awaitText(".verdict", "通过");
                assertThat(browser.findElements(By.tagName("img"))).isEmpty();
                // The one request that is meant to fail is the edit that came too late.
                assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                        .map(LogEntry::getMessage)
                        .singleElement()
                        .asString()
                        .contains("409");
                ui.running.stop();
                awaitText(".banner", "judge ui");
            } finally {
                browser.quit();
            }
        }
    }

    private void receive(Ui ui) {
        ui.deliver(Map.of(
                "name",
                TITLE,
                "url",
                "https://codeforces.com/contest/9000/problem/A",
                "timeLimit",
                10_000,
                "memoryLimit",
                256,
                "tests",
                List.of(Map.of("input", "1 2\n", "output", "3\n"), Map.of("input", "2 2\n", "output", "4\n"))));
        awaitText("h1", TITLE);
        awaitText("[data-case=sample-1] [data-part=input]", "1 2");
    }

    private void solve() {
        save("int x = ;");
        awaitText("[data-part=compilerSays]", "Main.java:4");
        save("System.out.println(in.nextInt() * in.nextInt()); System.err.println(\"<img src=y>\");");
        awaitText(".verdict", "Wrong answer");
        awaitText("[data-case=sample-1] td:last-child mark", "2");
        awaitText("[data-case=sample-1] [data-part=standardError]", "<img src=y>");
        awaitText("[data-case=sample-2] abbr", "AC");
        click("[data-action=submit]");
        awaitText("[data-panel=submit]", "Not accepted here");
        assertThat(cli.folder.resolve("submit")).doesNotExist();
        save("int a = in.nextInt(); System.out.println(a + in.nextInt() + (a >= 7 ? 1 : 0));");
        awaitText(".verdict", "2 of 2 passed");
        awaitText("nav abbr", "AC");
    }

    private void editCases() {
        press("a");
        type("[name=input]", "5 5");
        click("[data-action=save]");
        awaitText("[data-case=custom-1] [data-part=output]", "10");
        doAndUndoAtOnce("adopt");
        assertThat(cli.folder.resolve(CASES + "custom-1.out")).doesNotExist();
        click("[data-case=custom-1] [data-action=adopt]");
        awaitText(".verdict", "3 of 3 passed");
        assertThat(cli.read(CASES + "custom-1.out")).isEqualTo("10\n");

        click("[data-case=custom-1] [data-action=edit]");
        type("[name=input]", "0");
        cli.write(CASES + "custom-1.in", "4 6\n");
        click("[data-action=save]");
        awaitText(".editor", "nothing was overwritten");
        assertThat(cli.read(CASES + "custom-1.in")).isEqualTo("4 6\n");
        click("[data-action=cancel]");

        doAndUndoAtOnce("remove");
        assertThat(cli.read(CASES + "custom-1.out")).isEqualTo("10\n");
        click("[data-case=custom-1] [data-action=remove]");
        awaitText(".verdict", "2 of 2 passed");
        click("[data-action=undo]");
        awaitText(".verdict", "3 of 3 passed");
        assertThat(cli.read(CASES + "custom-1.in")).isEqualTo("4 6\n");
    }

    /** The key comes before the server's reply, and must undo this change and no earlier one. */
    private void doAndUndoAtOnce(String action) {
        until("[data-case=custom-1] [data-action=" + action + "]", button -> {
            browser.executeScript("""
                    performance.clearResourceTimings();
                    arguments[0].click();
                    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "u", bubbles: true }));
                    """, button);
            return true;
        });
        Cli.await(() -> (Boolean) browser.executeScript("""
                const answered = performance.getEntriesByType("resource").map((entry) => entry.name.split("/").pop());
                return answered.includes(arguments[0]) && answered.includes("undo");
                """, action));
    }

    private void stress(Ui ui) {
        cli.write(FOLDER + "Reference.java", Programs.java(Programs.SUM));
        cli.write(
                FOLDER + "Generator.java",
                Programs.java(
                        "cp.gen.Rnd random = cp.gen.Rnd.fromArgs(args); System.out.println(random.between(0, 1000) + \" \" + random.between(0, 1000));"));
        ui.await(
                "codeforces-9000-A",
                view -> view.object("about").texts("lacking").isEmpty());
        press("z");
        awaitText("[data-case=stress-1] [data-part=input]", "7 0");
        save(Programs.SUM);
        awaitText(".verdict", "4 of 4 passed");
        click("[data-action=stress]");
        awaitText("[data-panel=stress]", "a second");
        click("[data-action=stop]");
        awaitText("[data-panel=stress]", "No failure in");
    }

    private void changeLimits() {
        click("[data-action=settings]");
        // Erased by keys: clear() fires no input event, so the next drawing would bring the old text back.
        type("[name=memoryLimit]", Keys.BACK_SPACE.toString().repeat("256 MB".length()) + "128m" + Keys.ENTER);
        awaitText(".facts", "128 MB");
        assertThat(cli.read(FOLDER + "problem.json")).contains("\"memoryLimit\": \"128 MB\"", "求和");
    }

    /** Only copied: the extension's port is one for the whole machine, and other tests cover the handover. */
    private void submit() {
        press("d");
        awaitText(".verdict", "relaxed limits");
        press("c");
        awaitText("[data-panel=submit]", "submit/codeforces-9000-A/Main.java".replace('/', File.separatorChar));
        awaitText(".verdict", "Accepted");
        assertThat(cli.read("submit/codeforces-9000-A/Main.java")).contains("public class Main", Programs.SUM);
    }

    private void copyATemplate() {
        browser.executeCdpCommand(
                "Browser.grantPermissions",
                Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
        press("/");
        type("[name=search]", "gcd");
        awaitText(".templates article:first-child", "Gcd");
        click("[data-template=Gcd] [data-action=copy]");
        awaitText("[data-template=Gcd]", "Copied");
        assertThat((String) browser.executeScript("return navigator.clipboard.readText()"))
                .contains("class Gcd");
        press(Keys.ESCAPE);
    }

    private void save(String statements) {
        cli.write(FOLDER + "Main.java", Programs.java(statements));
    }

    private void press(CharSequence... keys) {
        new Actions(browser).sendKeys(String.join("", keys)).perform();
    }

    private void click(String selector) {
        until(selector, element -> {
            element.click();
            return true;
        });
    }

    private void type(String selector, String text) {
        until(selector, element -> {
            element.sendKeys(text);
            return true;
        });
    }

    private void awaitText(String selector, String text) {
        until(selector, element -> element.getText().contains(text));
    }

    private void until(String selector, Predicate<WebElement> done) {
        try {
            Cli.await(() -> {
                try {
                    return done.test(browser.findElement(By.cssSelector(selector)));
                } catch (WebDriverException notThereYet) {
                    return false;
                }
            });
        } catch (AssertionError e) {
            throw new AssertionError(
                    selector + " in:\n"
                            + browser.findElement(By.tagName("body")).getText(),
                    e);
        }
    }

    private static ChromeDriver chromium() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Host.which("chromium").orElseThrow().toFile())
                .addArguments(Cli.chromiumFlags())
                .addArguments("--window-size=720,1400", "--lang=en");
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(
                                Host.which("chromedriver").orElseThrow().toFile())
                        .build(),
                options);
    }
}
