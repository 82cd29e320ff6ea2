package org.ripplegraph.input.pairs;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.follows.FollowTable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.TableKind;
import org.ripplegraph.input.value.IdText;

/** Reads follow edges and labels. Either may come with a header or without. */
public final class Pairs {
  private static final List<String> FOLLOWER =
      List.of("follower", "follower_id", "source", "from", "user_id", "user");
  private static final List<String> FOLLOWED =
      List.of(
          "followee",
          "followee_id",
          "followed",
          "followed_id",
          "follows",
          "following",
          "friend",
          "friend_id",
          "target",
          "to",
          "user_id",
          "user");
  private static final List<String> ACCOUNT =
      List.of("user_id", "id", "id_str", "userid", "account_id");
  private static final List<String> LABEL =
      List.of("label", "class", "bot", "is_bot", "account_type");
  private static final Map<String, Boolean> IS_BOT =
      Map.of(
          "bot", true, "1", true, "true", true, "yes", true, "human", false, "genuine", false, "0",
          false, "false", false, "no", false);

  private Pairs() {}

  /** For each user, those they follow. */
  public static Map<String, Set<String>> follows(Path path, ReadOptions options) {
    Map<String, Set<String>> follows = new HashMap<>();
    forEachFollow(
        path,
        options,
        (follower, followed) ->
            follows.computeIfAbsent(follower, first -> new HashSet<>()).add(followed));
    return follows;
  }

  /** Adds the follows between a table's accounts, and returns how many rows were left out. */
  public static long follows(Path path, ReadOptions options, FollowTable into) {
    long[] leftOut = {0};
    forEachFollow(
        path,
        options,
        (follower, followed) ->
            leftOut[0] += into.add(keyIn(into, follower), keyIn(into, followed)) ? 0 : 1);
    if (into.finish() == 0) {
      throw new Problem(
          path
              + ": none of its "
              + Messages.count(leftOut[0], "row")
              + " is a follow between two accounts of these tweets. It must name accounts by the"
              + " ids that the tweets have.");
    }
    return leftOut[0];
  }

  /** Tweets without ids for their authors know them by name. */
  private static long keyIn(FollowTable table, String written) {
    long key = FollowTable.key(written);
    if (key >= 0 || table.has(key)) {
      return key;
    }
    String id = IdText.withoutX(written);
    return FollowTable.key(id.equals(written) ? Profile.idByName(written) : id);
  }

  private static void forEachFollow(
      Path path, ReadOptions options, BiConsumer<String, String> each) {
    read(
        path,
        options,
        FOLLOWER,
        FOLLOWED,
        (follower, followed) -> each.accept(follower, IdText.require(followed, "followee")));
  }

  /** Adds, for each account, whether it is a bot. */
  public static void labels(Path path, ReadOptions options, Map<String, Boolean> into) {
    read(
        path,
        options,
        ACCOUNT,
        LABEL,
        (id, label) -> {
          Boolean bot = IS_BOT.get(label.toLowerCase(Locale.ROOT));
          if (bot == null) {
            throw new BadRecord(
                "the label " + BadRecord.quote(label) + " is not bot or human (or 1 or 0)");
          }
          if (!into.computeIfAbsent(id, first -> bot).equals(bot)) {
            throw new BadRecord("account " + id + " is labelled both bot and human");
          }
        });
  }

  private static void read(
      Path path,
      ReadOptions options,
      List<String> left,
      List<String> right,
      BiConsumer<String, String> each) {
    TableKind pairs =
        new TableKind(
            "this should be a table with the columns " + left.get(0) + " and " + right.get(0),
            header -> header.find(left).present() && second(header, left, right).present(),
            first -> first.size() == 2 ? List.of(left.get(0), right.get(0)) : List.of());
    pairs.read(
        path,
        options,
        header -> {
          Header.Column first = header.find(left);
          Header.Column second = second(header, left, right);
          return row -> {
            String id = row.id(first);
            String value = row.text(second);
            if (id == null || value == null) {
              throw new BadRecord("the row needs both " + first.name() + " and " + second.name());
            }
            each.accept(id, value);
          };
        });
  }

  /** A name such as user_id can stand on either side, but not on both. */
  private static Header.Column second(Header header, List<String> left, List<String> right) {
    return header.find(
        right.stream().filter(name -> !name.equals(header.find(left).name())).toList());
  }
}
