package org.ripplegraph.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.AtUris;

/**
 * Fetches a post's reposts. The AppView says only who reposted. When, and through whom, is in the
 * record on each reposter's own server.
 */
final class Reposts {

  /** Of 100 records each, among which an account's repost is looked for. */
  private static final int MOST_PAGES = 200;

  private final Errands errands;
  private final Lists lists;
  private final Directory directory;
  private final Sieve sieve;

  /** Reposts that are in the collection, and those that are listed but could not be had. */
  long found;

  long missing;

  /** Posts whose list has been read, while some of its reposts are still to come. */
  long unfinished;

  Reposts(Errands errands, Lists lists, Directory directory, Sieve sieve) {
    this.errands = errands;
    this.lists = lists;
    this.directory = directory;
    this.sieve = sieve;
  }

  /** {@code ifWhole} runs at the end, unless some repost could not be had. */
  void fetch(Original original, Runnable ifWhole) {
    lists.read(Lists.Kind.REPOSTERS, original.uri(), new Cascade(original, ifWhole));
  }

  private final class Cascade implements Lists.Reader {
    private final String post;
    private final String firstKey;
    private final Runnable ifWhole;
    private final Set<String> sought = new HashSet<>();
    private boolean listed;
    private boolean lacking;

    Cascade(Original original, Runnable ifWhole) {
      this.ifWhole = ifWhole;
      post = original.uri();
      firstKey = original.firstKey();
    }

    @Override
    public boolean take(JsonNode profile) {
      String did = profile.path("did").asText();
      if (!Lookup.PROFILES.isWellFormed(did) || !sieve.authors.mayShow(profile)) {
        return true;
      }
      if (sieve.hasRepost(did, post)) {
        found++;
      } else if (sought.add(did)) {
        directory.serverOf(
            did,
            server -> {
              if (server == null) {
                settle(did, null);
              } else {
                search(server, did, firstKey, MOST_PAGES);
              }
            });
      }
      return true;
    }

    private void search(URI server, String did, String cursor, int pagesLeft) {
      Map<String, String> parameters =
          Map.of(
              "repo",
              did,
              "collection",
              AtUris.REPOST,
              "reverse",
              "true",
              "limit",
              "100",
              "cursor",
              cursor);
      errands.fetch(
          Call.address(server, "com.atproto.repo.listRecords", parameters.entrySet().stream()),
          page -> {
            for (JsonNode record : page.path("records")) {
              if (record.at("/value/subject/uri").asText().equals(post)
                  && isRepostBy(Pattern.quote(did), record.path("uri"))) {
                settle(did, record);
                return;
              }
            }
            String next = page.path("cursor").asText("");
            if (pagesLeft > 1 && next.matches(Lookup.KEY) && next.compareTo(cursor) > 0) {
              search(server, did, next, pagesLeft - 1);
            } else {
              settle(did, null);
            }
          });
    }

    private void settle(String did, @Nullable JsonNode record) {
      sought.remove(did);
      if (record == null) {
        missing++;
        lacking = true;
      } else {
        found++;
        sieve.keep(Event.of(line(record, post)));
      }
      if (listed && sought.isEmpty()) {
        unfinished--;
        finish();
      }
    }

    @Override
    public void end(boolean whole) {
      listed = true;
      lacking |= !whole;
      if (sought.isEmpty()) {
        finish();
      } else {
        unfinished++;
      }
    }

    private void finish() {
      if (!lacking) {
        ifWhole.run();
      }
    }
  }

  private static boolean isRepostBy(String account, JsonNode uri) {
    return uri.asText()
        .matches("at://" + account + "/" + Pattern.quote(AtUris.REPOST) + "/" + Lookup.KEY);
  }

  /** Only what a repost may say. With other fields, a server could speak for other accounts. */
  private static String line(JsonNode record, String post) {
    ObjectNode line = JsonNodeFactory.instance.objectNode();
    line.put("uri", record.path("uri").asText())
        .put("cid", StringUtils.left(record.path("cid").asText(), 200));
    String written = StringUtils.left(record.at("/value/createdAt").asText(), 64);
    ObjectNode value = line.putObject("value").put("createdAt", written);
    value.putObject("subject").put("uri", post);
    JsonNode via = record.at("/value/via/uri");
    if (isRepostBy(Lookup.DID, via)) {
      value.putObject("via").put("uri", via.asText());
    }
    // No server has said when it saw the record, so nothing else would bound a date to come.
    long now = Event.micros(Instant.now());
    if (Event.micros(written) > now) {
      long keyed = AtUris.keyTime(record.path("uri").asText()) / 1000;
      line.put("time_us", keyed > 0 ? Math.min(keyed, now) : now);
    }
    return line.toString();
  }
}
