package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.openqa.selenium.By;
import org.openqa.selenium.SessionNotCreatedException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.ripplegraph.cypher.JsonText;

/** Headless Chromium that records its console and every request. */
final class Chromium implements AutoCloseable {
  private static final List<String> UNNEEDED =
      List.of(
          "BackForwardCache",
          "SpareRendererForSitePerProcess",
          "ProactivelySwapBrowsingInstance",
          "RenderDocument",
          "WebUIOmniboxPopup",
          "WebUIOmniboxAimPopup",
          "InitialWebUI",
          "WebUIReloadButton",
          "PreloadTopChromeWebUI");

  final ChromeDriver driver;

  private Chromium(Path browser, Path chromedriver, Path folder) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(browser.toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                // With fewer processes, and none of its own toolbar's pages, a page costs half as
                // much.
                "--disable-site-isolation-trials",
                "--in-process-gpu",
                "--enable-features=NetworkServiceInProcess2",
                "--disable-features=" + String.join(",", UNNEEDED),
                "--window-size=1400,1100",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            folder.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.toFile())
                .withEnvironment(Map.of("TMPDIR", System.getProperty("java.io.tmpdir")))
                .build(),
            options);
  }

  /**
   * Downloads go to {@code folder}. Without Chromium the test is skipped, or fails where it is
   * required.
   */
  static Chromium start(Path folder) {
    Optional<Path> browser = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<Path> chromedriver = onPath("chromedriver");
    boolean found = browser.isPresent() && chromedriver.isPresent();
    assertThat(found || !Boolean.getBoolean("ripplegraph.requireBrowser"))
        .as("chromium and chromedriver are on the PATH")
        .isTrue();
    assumeTrue(found, "needs chromium and chromedriver on the PATH");
    try {
      return new Chromium(browser.get(), chromedriver.get(), folder);
    } catch (SessionNotCreatedException crashed) {
      // On a busy machine it sometimes dies as it starts, before it has seen any page.
      return new Chromium(browser.get(), chromedriver.get(), folder);
    }
  }

  private static Optional<Path> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  <T> T until(Supplier<T> condition) {
    return new WebDriverWait(driver, Duration.ofSeconds(90), Duration.ofMillis(150))
        .ignoring(StaleElementReferenceException.class)
        .until(page -> condition.get());
  }

  WebElement find(String css) {
    return until(() -> driver.findElement(By.cssSelector(css)));
  }

  List<WebElement> all(String css) {
    return driver.findElements(By.cssSelector(css));
  }

  void click(String label) {
    // The page may replace the button between finding and clicking it.
    until(
        () -> {
          WebElement button =
              driver.findElement(By.xpath("//button[normalize-space()='" + label + "']"));
          // The driver would leave it under a bar that sticks to the window's edge.
          driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", button);
          button.click();
          return true;
        });
  }

  /** The driver's own getText takes seconds on a figure with thousands of marks. */
  String text(String css) {
    return driver
        .executeScript("return arguments[0].innerText", find(css))
        .toString()
        .replaceAll("\n+", "\n");
  }

  void awaitText(String css, String text) {
    try {
      until(() -> text(css).contains(text));
    } catch (TimeoutException e) {
      throw new AssertionError("No '" + text + "' in:\n" + text("body"), e);
    }
  }

  /** The address changes a moment before the page begins to, so that is no sign to wait for. */
  void redrawnBy(Runnable action) {
    String before = find("main").getDomAttribute("data-turn");
    action.run();
    until(
        () ->
            !before.equals(find("main").getDomAttribute("data-turn"))
                && all("[aria-busy]").isEmpty());
  }

  /** Loads a page afresh, and waits until all of it is drawn. */
  String open(String address) {
    driver.get("about:blank");
    driver.get(address);
    until(() -> !all("main > *:not(noscript)").isEmpty() && all("[aria-busy]").isEmpty());
    return text("main");
  }

  /** Goes to another page of the same dashboard, without loading its scripts again. */
  String goOn(String address) {
    redrawnBy(() -> driver.get(address));
    return text("main");
  }

  /** What axe finds serious or critical in the page as it is. */
  List<?> barriers() throws IOException {
    if (driver.executeScript("return window.axe && 1") == null) {
      driver.executeScript(IOUtils.resourceToString("/axe.min.js", UTF_8));
    }
    return (List<?>)
        driver.executeAsyncScript(
            """
            axe.run({resultTypes: ['violations']}).then(({violations}) => arguments[0](violations
              .filter(({impact}) => /serious|critical/.test(impact))
              .map(({id, nodes}) => id + ' ' + nodes[0].html)))\
            """);
  }

  void setWidth(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
  }

  long pageWidth() {
    return (Long) driver.executeScript("return document.documentElement.scrollWidth");
  }

  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .filter(entry -> entry.getLevel().getName().matches("SEVERE|WARNING"))
        .map(LogEntry::getMessage)
        .toList();
  }

  /**
   * The addresses on any network that were asked for and not stopped by a policy, since the last
   * call.
   */
  List<String> requests() {
    Map<Object, String> asked = new LinkedHashMap<>();
    for (LogEntry entry : driver.manage().logs().get("performance")) {
      Map<String, Object> message =
          JsonText.toMap(JsonText.readObject(entry.getMessage().getBytes(UTF_8)).get("message"));
      Map<String, Object> details = JsonText.toMap(message.get("params"));
      if (message.get("method").equals("Network.requestWillBeSent")) {
        asked.put(
            details.get("requestId"), JsonText.toMap(details.get("request")).get("url").toString());
      } else if ("csp".equals(details.get("blockedReason"))) {
        asked.remove(details.get("requestId"));
      }
    }
    return asked.values().stream().filter(address -> address.startsWith("http")).toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
