package primejudge.ui;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.Keys;
import org.openqa.selenium.ScriptTimeoutException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import primejudge.support.system.Host;
import primejudge.testing.Cli;

/** Headless Chromium. Elements are named by CSS selectors, and each action waits for its element. */
final class Browser implements AutoCloseable {
    /**
     * Waits inside the page, since polling through WebDriver keeps a core busy. A click checks that its element is
     * enabled and not covered in the same step, so the layout cannot shift in between as it can under WebDriver's.
     */
    private static final String AWAIT = """
            const [selector, value] = arguments;
            function click(element) {
              element.scrollIntoView({ block: "nearest" });
              const { x, y, width, height } = element.getBoundingClientRect();
              const topmost = document.elementFromPoint(x + width / 2, y + height / 2);
              if (element.disabled || !element.contains(topmost)) return false;
              element.focus();
              element.click();
              return true;
            }
            function isDone(element) {
              CONDITION
            }
            for (;;) {
              const element = document.querySelector(selector);
              if (element && isDone(element)) return;
              await new Promise((resolve) => setTimeout(resolve, 10));
            }
            """;

    private final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Host.which("chromium").orElseThrow().toFile())
                .addArguments(Cli.chromiumFlags())
                .addArguments("--window-size=720,1400", "--lang=en")
                // Each costs CPU time at the start or at every load, and none affects the page.
                .addArguments(
                        "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,RenderDocument,BackForwardCache");
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(
                                Host.which("chromedriver").orElseThrow().toFile())
                        .build(),
                options);
        driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
        driver.executeCdpCommand(
                "Browser.grantPermissions",
                Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
    }

    /** The script runs before those of the page. */
    void runOnEachLoad(String script) {
        driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", "{" + script + "}"));
    }

    void open(String address) {
        driver.get(address);
    }

    /** Ends the page's requests and discards its console messages. Quicker than leaving, which starts a new process. */
    void stopPage() {
        driver.executeScript("window.fetch = () => new Promise(() => {}); window.stop();");
        takeConsoleMessages();
    }

    /** The warnings and errors since the last call, failed requests among them. */
    List<String> takeConsoleMessages() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    String clipboardText() {
        return (String) driver.executeScript("return navigator.clipboard.readText()");
    }

    /** Does not wait. */
    boolean has(String selector) {
        return (Boolean) driver.executeScript("return document.querySelector(arguments[0]) !== null", selector);
    }

    void press(CharSequence keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void pressWithControl(CharSequence keys) {
        new Actions(driver)
                .keyDown(Keys.CONTROL)
                .sendKeys(keys)
                .keyUp(Keys.CONTROL)
                .perform();
    }

    void click(String selector) {
        await(selector, "return click(element);", "");
    }

    /** Both happen in one script, so the key comes before the response to any request that the click sends. */
    void clickAndPressAtOnce(String selector, String key) {
        await(selector, """
                performance.clearResourceTimings();
                if (!click(element)) return false;
                document.body.dispatchEvent(new KeyboardEvent("keydown", { key: value, bubbles: true }));
                return true;
                """, key);
    }

    /** Waits until each endpoint has responded since {@link #clickAndPressAtOnce}. */
    void awaitResponses(String... endpoints) {
        await("body", """
                const answered = performance.getEntriesByType("resource").map((entry) => entry.name.split("/").pop());
                return value.every((endpoint) => answered.includes(endpoint));
                """, List.of(endpoints));
    }

    /** Selects the field's text, and types over it. */
    void type(String selector, String text) {
        await(selector, "element.select(); return click(element);", "");
        driver.executeCdpCommand("Input.insertText", Map.of("text", text));
    }

    void awaitText(String selector, String text) {
        await(selector, "return element.checkVisibility() && element.innerText.includes(value);", text);
    }

    void awaitValue(String selector, String text) {
        await(selector, "return element.value.includes(value);", text);
    }

    void awaitAbsence(String selector) {
        await("body", "return !element.querySelector(value);", selector);
    }

    @Override
    public void close() {
        driver.quit();
    }

    /** The condition is the body of a JavaScript function, and may use {@code element}, {@code value} and {@code click}. */
    private void await(String selector, String condition, Object value) {
        try {
            driver.executeScript(AWAIT.replace("CONDITION", condition), selector, value);
        } catch (ScriptTimeoutException e) {
            throw new AssertionError(
                    "waited for " + selector + " " + value + " in:\n"
                            + driver.executeScript("return document.body.innerText"),
                    e);
        }
    }
}
