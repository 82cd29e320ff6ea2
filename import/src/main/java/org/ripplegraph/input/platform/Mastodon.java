package org.ripplegraph.input.platform;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Item;

/**
 * Mastodon statuses. Every server numbers statuses and accounts for itself, so a status goes by its
 * uri and an account by user@server: files from several servers then join, and never collide.
 */
final class Mastodon implements JsonFormat {
  private static final Pattern HOST = Pattern.compile("^https?://([^/]+)");
  private static final Pattern BREAK = Pattern.compile("<br ?/?>|</p>");
  private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

  @Override
  public String fields() {
    return "id uri url created_at content tags name reblog account acct display_name note"
        + " followers_count following_count statuses_count in_reply_to_id";
  }

  @Override
  public boolean read(Json record, Consumer<Item> out) {
    if (!(record.get("account") instanceof Json)
        || !(record.has("content") || record.has("reblog"))) {
      return false;
    }
    long time = record.time("created_at");
    Draft draft = draft(record, time);
    out.accept(
        record.has("reblog")
            ? draft.retweetWithCopy(draft(record.object("reblog"), time))
            : draft.post());
    return true;
  }

  private static Draft draft(Json status, long seenAt) {
    String text = plain(status.text("content"));
    List<String> tags =
        status.objects("tags").stream()
            .map(tag -> tag.text("name"))
            .filter(Objects::nonNull)
            .toList();
    return new Draft(
        new Tweet.Builder(status.requireId(status.has("uri") ? "uri" : "id"))
            .time(status.time("created_at"))
            .text(text)
            .hashtags(status.has("tags") ? tags : Hashtags.inText(text))
            .replyToId(status.id("in_reply_to_id")),
        profile(status.object("account"), seenAt));
  }

  private static @Nullable Profile profile(Json account, long seenAt) {
    String acct = account.id("acct");
    Matcher host = HOST.matcher(String.valueOf(account.text("url")));
    String address =
        acct == null || acct.contains("@") ? acct : host.find() ? acct + "@" + host.group(1) : null;
    String id = address != null ? address.toLowerCase(Locale.ROOT) : account.id("id");
    String note = plain(account.text("note"));
    return id == null
        ? null
        : new Profile(
            id,
            seenAt,
            address != null ? address : acct,
            account.text("display_name"),
            account.count("followers_count"),
            account.count("following_count"),
            account.count("statuses_count"),
            Profile.UNKNOWN,
            Profile.UNKNOWN,
            account.timeIfSound("created_at"),
            note == null ? Profile.UNKNOWN : note.codePointCount(0, note.length()));
  }

  private static @Nullable String plain(@Nullable String html) {
    return html == null
        ? null
        : StringEscapeUtils.unescapeHtml4(
                TAG.matcher(BREAK.matcher(html).replaceAll("\n")).replaceAll(""))
            .strip();
  }
}
