package org.commonwatt.systemtests.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, used as a person would: by the words on the page. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    Browser(Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium", "chromium-browser").orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,900")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                        .build(),
                options);
    }

    static boolean isInstalled() {
        return onPath("chromium", "chromium-browser").isPresent()
                && onPath("chromedriver").isPresent();
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    void open(String path) {
        driver.get(Stack.ADMIN.base() + path);
    }

    void signIn(Api caller) {
        driver.get("about:blank");
        open("/#/welcome/" + caller.token());
        click("Sign in");
        shows("Sign out");
    }

    void click(String text) {
        retry(() -> driver.findElement(By.xpath(
                        "(//button|//a|//summary)[normalize-space()=\"" + text + "\" or text()=\"" + text + "\"]"))
                .click());
    }

    void type(String label, String text) {
        retry(() -> {
            WebElement field = field(label);
            if (!"file".equals(field.getDomAttribute("type"))) {
                field.clear();
            }
            field.sendKeys(text);
        });
    }

    /** For dates and lists, whose keys differ by locale. */
    void choose(String label, String value) {
        retry(() -> driver.executeScript(
                "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('change', {bubbles: true}))",
                field(label),
                value));
    }

    String valueOf(String name) {
        return driver.findElement(By.name(name)).getDomProperty("value");
    }

    void shows(String... texts) {
        retry(() -> assertThat(driver.findElement(By.tagName("body")).getText().replace('\u00a0', ' '))
                .contains(texts));
    }

    /** Each page of the menu loads with no error, and fits a phone. */
    void visitsEveryPage() {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        List<String> pages = driver.findElements(By.cssSelector("nav a")).stream()
                .map(WebElement::getText)
                .toList();
        assertThat(pages).isNotEmpty();
        for (String page : pages) {
            click(page);
            retry(() ->
                    assertThat(driver.findElement(By.tagName("h1")).getText()).isEqualTo(page));
            retry(() -> assertThat(driver.findElements(By.cssSelector("[aria-busy]")))
                    .isEmpty());
            assertThat(driver.findElement(By.tagName("main")).getText())
                    .as(page)
                    .doesNotContain("Try again", "undefined", "NaN");
            retry(() -> assertThat((Long) driver.executeScript("return document.documentElement.scrollWidth"))
                    .as(page)
                    .isLessThanOrEqualTo(360));
        }
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    /** Uncaught errors, and anything that the content security policy refused. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("the server responded with a status of 4"))
                .toList();
    }

    private WebElement field(String label) {
        return driver.findElement(By.xpath("//label[starts-with(normalize-space(text()), \"" + label + "\")]/*"));
    }

    private static void retry(Runnable step) {
        await().atMost(Duration.ofSeconds(30))
                .pollDelay(Duration.ZERO)
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(step::run);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
