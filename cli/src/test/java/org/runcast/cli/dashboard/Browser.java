package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.runcast.testing.SharedData;

/** One headless Chromium for all the tests of a run. Without one, they are skipped except in CI. */
public final class Browser {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  /** Held, since the logging system forgets the level of a logger that nothing refers to. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private static final Path AXE = Path.of("../node_modules/axe-core/axe.min.js");

  private static Browser shared;

  private final ChromeDriver driver;

  private Browser(File chromium, File chromedriver) {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
    Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
  }

  /** The browser on a blank page at desktop width, with an empty console. */
  public static synchronized Browser get() {
    if (shared == null) {
      Optional<File> chromium = program("chromium").or(() -> program("chromium-browser"));
      Optional<File> chromedriver = program("chromedriver");
      SharedData.require(
          chromium.isPresent() && chromedriver.isPresent(),
          "browser tests need chromium and chromedriver on the PATH");
      shared = new Browser(chromium.get(), chromedriver.get());
    }
    shared.leave();
    shared.resize(1280);
    shared.setDark(false);
    return shared;
  }

  private static Optional<File> program(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst();
  }

  public ChromeDriver driver() {
    return driver;
  }

  /** Goes to a dashboard URL and waits until its view has loaded. */
  public void open(String url) {
    script(
        "document.querySelector('.page')?.setAttribute('aria-busy', location.href != arguments[0])",
        url);
    driver.get(url);
    find(".page[aria-busy=false]");
  }

  /** Leaves the page, and returns its console's errors and warnings. */
  public List<String> leave() {
    List<String> errors = consoleErrors();
    driver.get("about:blank");
    consoleErrors();
    return errors;
  }

  public void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  public void downloadTo(Path folder) {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
  }

  /** Waits for an element. */
  public WebElement find(String selector) {
    AtomicReference<WebElement> found = new AtomicReference<>();
    eventually(() -> found.set(driver.findElement(By.cssSelector(selector))));
    return found.get();
  }

  /** The visible text of the first match; empty if there is none. */
  public String text(String selector) {
    return (String)
        script("return document.querySelector(arguments[0])?.innerText ?? ''", selector);
  }

  /** Waits until the first match shows a text. */
  public void awaitText(String selector, String part) {
    eventually(() -> assertThat(text(selector)).contains(part));
  }

  public Object script(String source, Object... arguments) {
    return driver.executeScript(source, arguments);
  }

  /** Clicks the link or button that reads so, once there is one. */
  public void click(String text) {
    String path =
        "//*[self::a or self::button][starts-with(normalize-space(), '%s')]".formatted(text);
    eventually(() -> driver.findElement(By.xpath(path)).click());
  }

  /** Types over what the control of that name holds. */
  public void type(String name, CharSequence text) {
    eventually(
        () ->
            driver
                .findElement(By.name(name))
                .sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text));
  }

  public String value(String name) {
    return (String) script("return document.getElementsByName(arguments[0])[0]?.value", name);
  }

  /** Pastes text into the control of that name. */
  public void paste(String name, String text) {
    script(
        """
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', arguments[1]);
        document.getElementsByName(arguments[0])[0].dispatchEvent(
            new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
        """,
        name,
        text);
  }

  /** An empty name gives back the machine's. */
  public void setTimeZone(String zone) {
    driver.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", zone));
  }

  /** As the system's theme would. */
  public void setDark(boolean dark) {
    Map<String, String> scheme =
        Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "");
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of(scheme)));
  }

  /** What axe-core finds serious or critical on the page, each with its first element. */
  public List<?> seriousBarriers() {
    SharedData.require(Files.exists(AXE), "accessibility tests need 'npm ci' first");
    if (script("return window.axe?.version") == null) {
      script(contentOf(AXE.toFile(), StandardCharsets.UTF_8));
    }
    return (List<?>)
        script(
            """
        return axe.run({resultTypes: ['violations']}).then(({violations}) => violations
            .filter(one => ['serious', 'critical'].includes(one.impact))
            .map(one => one.id + ': ' + one.nodes[0].html.slice(0, 200)))
        """);
  }

  /** Errors and warnings since the last call. */
  public List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Repeats a check until it passes. */
  public static void eventually(ThrowingRunnable check) {
    await()
        .atMost(PATIENCE)
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(100))
        .ignoreExceptions()
        .untilAsserted(check);
  }
}
