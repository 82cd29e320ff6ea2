package org.ripplegraph.input.pairs;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ripplegraph.input.record.BadRecord;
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
    read(
        path,
        options,
        FOLLOWER,
        FOLLOWED,
        (follower, followed) ->
            follows
                .computeIfAbsent(follower, first -> new HashSet<>())
                .add(IdText.require(followed, "followee")));
    return follows;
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
