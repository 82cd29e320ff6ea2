package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

/** From an empty workspace to a report, in a real browser and with no command. */
@Order(2)
class WorkspacePagesTest {
  @TempDir Path folder;

  /**
   * Two camps that retweet their own. The column named user_id is the account that collected the
   * posts, and nothing says which column has the followers.
   */
  private Path table() {
    StringBuilder rows = new StringBuilder("id,user_id,who,created_at,n,retweet_of,text\n");
    Random random = new Random(1);
    for (int post = 0; post < 24; post++) {
      String camp = post % 2 == 0 ? "bridge" : "ferry";
      long posted = 1_700_000_000 + 3600 * post;
      int leader = post % 8 < 6 ? 0 : 1;
      rows.append(
          "p%d,desk,%s%d,%d,900,,Tolls &amp; boats #%s #%sfans\n"
              .formatted(post, camp, leader, posted, camp, camp));
      for (int k = 1; k <= 6 - post % 2; k++) {
        int fan = 2 + random.nextInt(20);
        rows.append(
            "r%d-%d,desk,%s%d,%d,%d,p%d,\n"
                .formatted(post, k, camp, fan, posted + 60 * k, fan, post));
      }
    }
    return Stores.write(folder, "town talk.csv", rows + "late,desk,ferry0,never,1,,\n");
  }

  private static void follow(Chromium browser, String link) {
    browser.redrawnBy(
        () -> browser.until(() -> browser.driver.findElement(By.linkText(link))).click());
  }

  private static void assertUsable(Chromium browser) throws IOException {
    browser.until(() -> browser.all("[aria-busy]").isEmpty());
    assertThat(browser.barriers()).isEmpty();
    assertThat(browser.text("main")).doesNotContain("NaN", "undefined", "[object", "null");
    browser.setWidth(375);
    browser.until(() -> browser.pageWidth() <= 375);
    browser.setWidth(1400);
  }

  private static void giveRole(Chromium browser, String column, String role) {
    String picker = "[aria-label='Role of " + column + "']";
    WebElement before = browser.find(picker);
    new Select(before).selectByValue(role);
    browser.until(() -> !browser.find(picker).equals(before));
  }

  private Path downloaded(Chromium browser, String name) {
    browser.until(() -> folder.resolve(name).toFile().length() > 0);
    return folder.resolve(name);
  }

  @Test
  void fromATableWhoseColumnsNeedCorrectingToAReport() throws IOException {
    try (Served served = Served.workspace(folder.resolve("studies"), false);
        Chromium browser = Chromium.start(folder)) {
      assertThat(browser.open(served.address()))
          .contains("To make changes")
          .doesNotContain("Drop files");
      browser.open(served.unlocked());
      assertUsable(browser);
      browser.find("input[multiple]").sendKeys(table().toString());

      giveRole(browser, "who", "user_id");
      giveRole(browser, "n", "magnitude");
      browser.awaitText(".abilities", "100% of the posts have a follower count");
      assertUsable(browser);
      browser.click("Import");
      browser.awaitText(".job", "Import");
      // The job does not need its page.
      browser.open(browser.driver.getCurrentUrl());
      browser.awaitText("main", "bridge0 has the most influence");
      assertUsable(browser);
      assertThat(browser.text("main"))
          .contains("1 of 157 records could not be read", "Most followers", "Tolls & boats")
          .doesNotContain("ripplegraph ", "This needs", "nothing to show", "desk");

      nameTheSides(browser);
      changeTheSettingsAndRemoveAnAccount(browser);

      follow(browser, "Download");
      assertUsable(browser);
      browser.find("[name=pseudonymize]").click();
      browser.click("Download the report");
      Path report = downloaded(browser, "report.html");
      follow(browser, "History");
      assertThat(browser.text("main"))
          .contains(
              "ripplegraph import 'files/town talk.csv' --column=user_id=who --column=magnitude=n",
              "ripplegraph analyze --bot-threshold=0.7",
              "ripplegraph report --pseudonymize");
      assertUsable(browser);
      assertThat(browser.errors()).isEmpty();
      assertThat(browser.requests()).allMatch(address -> address.startsWith(served.address()));

      assertThat(browser.open(report.toUri().toString()))
          .contains("Who spread most", "boats", "go by pseudonyms")
          .doesNotContain("bridge0", "Most followers");
    }
  }

  private void nameTheSides(Chromium browser) throws IOException {
    follow(browser, "History");
    browser.driver.findElement(By.linkText("Download the rejected rows")).click();
    assertThat(downloaded(browser, "rejects.csv")).content().contains("never");

    follow(browser, "Sides");
    assertUsable(browser);
    browser.find("[name='0']").sendKeys("tolls");
    browser.find("[name='1']").sendKeys("boats");
    browser.find("[aria-label='Side of #bridge'] .side-0").sendKeys(Keys.ENTER);
    browser.click("Apply the sides");
    browser.awaitText("#apply .error", "Each side needs at least one hashtag");
    browser.find("[aria-label='Side of #ferry'] .side-1").sendKeys(Keys.SPACE);
    browser.find("#suggested [aria-label='Side of #ferryfans'] .side-1").sendKeys(Keys.SPACE);
    browser.awaitText("#apply", "boats: 0 accounts, 2 hashtags");
    assertUsable(browser);
    browser.click("Apply the sides");
    browser.awaitText("main", "Populations by leaning");
    browser.awaitText("main", "tolls");
  }

  private void changeTheSettingsAndRemoveAnAccount(Chromium browser) throws IOException {
    follow(browser, "Bot scores");
    browser.click("Estimate the scores");
    browser.awaitText("main .error", "No botness was estimated");
    browser
        .find("[name=scores]")
        .sendKeys(Stores.write(folder, "scores.csv", "user_id,botness\nbridge0,0.9").toString());
    assertUsable(browser);
    browser.click("Use the scores");
    browser.awaitText("main", "Populations by leaning");

    follow(browser, "Settings");
    assertUsable(browser);
    browser.find("[name=botThreshold]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0.7", Keys.ENTER);
    browser.awaitText("main", "Bot: from 0.7");

    browser.awaitText("main", "ferry1");
    follow(browser, "ferry1");
    browser.click("Remove this account");
    browser.awaitText("dialog", "This removes 1 account, 3 originals");
    assertUsable(browser);
    browser.click("Remove");
    browser.awaitText("main", "From the last removal");
    browser.awaitText("main", "bridge0 has the most influence");
    assertThat(browser.text("main")).doesNotContain("ferry1\t");
  }

  @Test
  void aPastedLinkShowsWhoSpreadThePost() throws IOException {
    try (FakePast bluesky = new FakePast();
        Served served = Served.workspace(folder.resolve("studies"), false, bluesky.flags());
        Chromium browser = Chromium.start(folder)) {
      String post = bluesky.post("ann", Duration.ofDays(1));
      bluesky.spread(post, 60, List.of(bluesky.newHome()));
      browser.open(served.unlocked());
      browser.find("[name=link]").sendKeys(FakePast.link(post), Keys.ENTER);
      browser.awaitText("main", "Who spread most");
      browser.awaitText("main", "fan0.test");
      assertThat(browser.text("main")).contains("Model: burst", "ann.test");
      assertUsable(browser);
    }
  }

  @Test
  void aCollectionIsStartedStoppedAndImported() throws IOException {
    try (FakeBluesky bluesky = new BlueskyTalk(300, 30, 1).serve();
        Served served = Served.workspace(folder.resolve("studies"), false, bluesky.flags());
        Chromium browser = Chromium.start(folder)) {
      browser.open(served.unlocked());
      new Select(browser.find("[name=since]")).selectByValue("6h");
      browser.find("[name=topic]").sendKeys("#bridge", Keys.ENTER);
      browser.until(() -> browser.text(".job").matches("(?s).*kept [1-9].*"));
      browser.until(() -> bluesky.sent >= bluesky.events.size());
      assertUsable(browser);
      browser.awaitText("main", "Who spread most");
      browser.awaitText("main", "As of ");
      follow(browser, "Now");
      browser.awaitText("main", "Driven by");
      assertUsable(browser);
      browser.click("Stop and import");
      browser.until(
          () ->
              browser.all(".as-of").isEmpty()
                  && served.get("/api/studies").body().contains("\"jobs\":0"));
      assertThat(browser.text("main")).contains("Model: burst");

      follow(browser, "Settings");
      browser.find("[name=name]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "The bridge", Keys.ENTER);
      browser.awaitText("#study", "The bridge");
      browser.click("Delete this study");
      browser.click("Delete the study");
      browser.awaitText("main", "Try the demo");
      assertThat(folder.resolve("studies")).isEmptyDirectory();
    }
  }
}
