package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** The Network and Coordination pages, in a real browser. */
@Order(3)
class NetworkPagesTest {
  @TempDir Path folder;

  private static List<String> places(Chromium browser) {
    return List.of(
        browser
            .driver
            .executeScript(
                "return [...document.querySelectorAll('.picture circle')].map(c =>"
                    + " c.getAttribute('cx')).join()")
            .toString()
            .split(","));
  }

  @Test
  void fromGamergateAloneThePagesLeadToAFilledMap() throws IOException {
    Path store = Stores.gamergate();
    try (Served served = Served.of(store, null);
        Chromium browser = Chromium.start(folder)) {
      browser.open(served.address() + "/#/map");
      browser.find(".next a").click();
      browser.awaitText("main", "#stopgamergate2014");
      browser.find("[name=a]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "for");
      browser.find("[name=b]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "against");
      new Select(browser.find("td select")).selectByValue("");
      browser.click("Download seeds.csv");
      browser.until(() -> folder.resolve("seeds.csv").toFile().length() > 0);
      Cli.ok(
          "analyze",
          "--seeds",
          folder.resolve("seeds.csv"),
          "--botness-model",
          "builtin",
          "--store",
          store);

      assertThat(browser.open(served.address() + "/#/map"))
          .contains("starting from seed accounts", "against");
      assertThat(browser.all(".plot rect[data-tip^=Score]")).hasSizeGreaterThan(200);
      assertThat(browser.text(".plot")).contains("525 accounts have no influence");
      assertThat(browser.all(".plot .tick text[x]"))
          .extracting(WebElement::getText)
          .hasSizeGreaterThan(5)
          .doesNotHaveDuplicates();
      assertThat(browser.open(served.address() + "/#/network"))
          .contains("10 accounts for against and 9 for for", "Seeds right when held out");
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void aNetworkWithoutSidesGetsAWarningAndNoOutline() throws IOException {
    try (Served served = Served.of(SidesTest.randomStore(folder), null);
        Chromium browser = Chromium.start(folder)) {
      assertThat(browser.open(served.address() + "/#/map"))
          .contains("shows no two sides", "no area is outlined");
      assertThat(browser.all("[data-tip*='More than chance']")).isEmpty();
      assertThat(browser.open(served.address() + "/#/coordination"))
          .contains("No accounts retweet together", "No two accounts", "clears nobody");
    }
  }

  @Test
  void theDemosNetworkAndItsGroup() throws IOException {
    try (Served served = Served.of(Stores.demo(), null);
        Chromium browser = Chromium.start(folder)) {
      assertThat(browser.open(served.address() + "/#/network")).contains("Left out: ");
      List<String> first = places(browser);
      String blue = ".picture circle[fill='#0072b2']";
      assertThat(browser.all(blue)).isNotEmpty();
      new Select(browser.find("[name=colour]")).selectByValue("population");
      browser.until(() -> browser.all(blue).isEmpty());
      String name =
          browser
              .find(".picture circle")
              .getDomAttribute("data-tip")
              .lines()
              .findFirst()
              .orElseThrow();
      browser.find("[name=search]").sendKeys(name);
      browser.awaitText("[role=status]", "found: " + name);
      browser.open(browser.driver.getCurrentUrl());
      assertThat(places(browser)).hasSizeGreaterThan(150).isEqualTo(first);
      browser.click("Zoom in");
      assertThat(browser.find(".picture").getDomAttribute("transform")).contains("scale(1.6)");
      browser.click("Whole");
      browser.click("SVG");
      browser.until(
          () -> folder.resolve("the-most-influential-accounts.svg").toFile().length() > 0);
      assertThat(Files.readString(folder.resolve("the-most-influential-accounts.svg")))
          .contains(name);
      new Actions(browser.driver).click(browser.find(".picture circle")).perform();
      browser.awaitText("h2", name);

      browser.open(served.address() + "/#/overview");
      assertThat(browser.text("main"))
          .contains("Account for account, ferry bots", "lean ferry, against")
          .doesNotContain("a lead");
      browser.find(".findings a").click();
      browser.awaitText("main", "Whom they amplify");
      assertThat(browser.text("main"))
          .contains("12 accounts, in one group, retweet together", "not proof of automation");
      browser.awaitText("main", "12 accounts, in one group, retweeted mostly the same tweets");
      assertThat(browser.text("main")).contains("a lead to look into", "Lead 1: 12 accounts");
      browser.until(() -> browser.all("[data-tip*='with another member']").size() > 150);
      browser.find("[name=window]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0", Keys.ENTER);
      browser.awaitText("main", "Together means within 0 seconds");
      browser.awaitText("main", "more often than chance explains");
      assertThat(browser.text("main"))
          .doesNotContain("12 accounts, in one group, retweet together");
      assertThat(browser.errors()).isEmpty();
    }
  }
}
