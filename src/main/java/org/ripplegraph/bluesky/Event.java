package org.ripplegraph.bluesky;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.input.source.CollectedFiles;

/**
 * One line: a frame of either Jetstream protocol, or what the AppView or an account's server said.
 *
 * @param seq -1 if it has none
 * @param micros when the server saw it; 0 if that is not known
 * @param uri the record that it is about, or else the account
 * @param key the same for every delivery of it, from any server
 * @param body a post's or a repost's record, or else the whole of it
 */
record Event(
    Kind kind,
    String line,
    long seq,
    long micros,
    String did,
    String uri,
    String key,
    JsonNode body) {

  private static final JsonMapper JSON = new JsonMapper();
  private static final long MICROS_A_DAY = 86_400_000_000L;

  enum Kind {
    POST,
    REPOST,
    /** A deletion or an edit of either. */
    CHANGE,
    ACCOUNT,
    POST_VIEW,
    PROFILE,
    /** The collector's word on whether the AppView still shows a post or an account. */
    SHOWN,
    /** The collector's word that a post has got its earlier reposts. */
    FETCHED,
    /** The server's own word on the stream. */
    REMARK,
    OTHER,
    UNREADABLE;

    /** Whether it is a post or a repost. */
    boolean isRecord() {
      return this == POST || this == POST_VIEW || this == REPOST;
    }
  }

  /** A missing node if the text is not JSON. */
  static JsonNode tree(String text) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      return MissingNode.getInstance();
    }
  }

  static Event of(String frame) {
    String line = frame.replace('\n', ' ').replace('\r', ' ');
    JsonNode whole = tree(line);
    JsonNode event = whole.has("payload") ? whole.path("payload") : whole;
    String type = event.path("$type").asText("");
    String kind = event.path("kind").asText(type.substring(type.indexOf('#') + 1));
    String did = event.path("did").asText("");
    if (kind.equals("commit") && !did.isEmpty()) {
      return commit(line, event, event.has("commit") ? event.path("commit") : event, did);
    }
    if (Set.of("account", "identity", "sync").contains(kind) && !did.isEmpty()) {
      JsonNode said = event.path(kind);
      // Its seq is a relay's, and servers may follow different relays.
      String key =
          Stream.of("time", "active", "status", "handle", "rev")
              .map(name -> said.path(name).asText(""))
              .collect(
                  Collectors.joining(
                      " ", did + kind, said.has("time") ? "" : said.path("seq").asText("")));
      return new Event(
          Kind.ACCOUNT, line, event.path("seq").asLong(-1), micros(event), did, did, key, event);
    }
    String uri = event.path("uri").asText("");
    String author = AtUris.account(uri);
    if (author != null && event.has("record")) {
      String key = uri + " view " + event.path("repostCount").asText();
      return new Event(Kind.POST_VIEW, line, -1, 0, author, uri, key, event.path("record"));
    }
    if (author != null && AtUris.isIn(AtUris.REPOST, uri) && event.has("value")) {
      String key = uri + " create " + event.path("cid").asText();
      return new Event(Kind.REPOST, line, -1, 0, author, uri, key, event.path("value"));
    }
    if (type.equals(CollectedFiles.SHOWN) || type.equals(CollectedFiles.FETCHED)) {
      Kind note = type.equals(CollectedFiles.SHOWN) ? Kind.SHOWN : Kind.FETCHED;
      return new Event(note, line, -1, 0, "", event.path("subject").asText(""), "", event);
    }
    Kind other =
        event.has(CollectedFiles.DAY)
            ? Kind.PROFILE
            : kind.equals("info") || kind.equals("error")
                ? Kind.REMARK
                : whole.isObject() ? Kind.OTHER : Kind.UNREADABLE;
    return new Event(other, line, -1, 0, did, did, "", event);
  }

  private static Event commit(String line, JsonNode event, JsonNode commit, String did) {
    String collection = commit.path("collection").asText("");
    String operation = commit.path("operation").asText("");
    String uri = "at://" + did + "/" + collection + "/" + commit.path("rkey").asText("");
    boolean post = collection.equals(AtUris.POST);
    Kind kind =
        !post && !collection.equals(AtUris.REPOST)
            ? Kind.OTHER
            : !operation.equals("create") ? Kind.CHANGE : post ? Kind.POST : Kind.REPOST;
    String key =
        uri + " " + operation + " " + commit.path(commit.has("cid") ? "cid" : "rev").asText("");
    return new Event(
        kind,
        line,
        event.path("seq").asLong(-1),
        micros(event),
        did,
        uri,
        key,
        commit.path("record"));
  }

  private static long micros(JsonNode event) {
    // Cursors go by witnessedAt. A server's operator can replace the other times.
    JsonNode time =
        event.path(
            event.hasNonNull("witnessedAt")
                ? "witnessedAt"
                : event.has("time_us") ? "time_us" : "time");
    return time.isNumber() ? time.asLong() : micros(time.asText(""));
  }

  /** 0 if it is no time. */
  static long micros(String time) {
    try {
      return micros(Instant.parse(time));
    } catch (java.time.DateTimeException | ArithmeticException e) {
      return 0;
    }
  }

  static long micros(Instant time) {
    return Math.addExact(
        Math.multiplyExact(time.getEpochSecond(), 1_000_000), time.getNano() / 1000);
  }

  static Instant instant(long micros) {
    return Instant.EPOCH.plus(micros, java.time.temporal.ChronoUnit.MICROS);
  }

  static long today() {
    return micros(Instant.now()) / MICROS_A_DAY;
  }

  long day() {
    return kind == Kind.PROFILE ? body.path(CollectedFiles.DAY).asLong() : micros / MICROS_A_DAY;
  }

  /** The posts that a post replies to or quotes. With pictures, a quote lies one level deeper. */
  Stream<String> answered() {
    return Stream.of("/reply/parent/uri", "/embed/record/uri", "/embed/record/record/uri")
        .map(path -> body.at(path).asText(""))
        .filter(post -> !post.isEmpty());
  }

  /** The post that a repost is of. */
  String subject() {
    return body.path("subject").path("uri").asText("");
  }
}
