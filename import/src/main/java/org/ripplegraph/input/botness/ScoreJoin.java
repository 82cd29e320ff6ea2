package org.ripplegraph.input.botness;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.IdNumbers;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Profile;

/**
 * Matches scores to accounts: by id, or by screen name where a score's id is missing or was
 * rounded.
 */
public final class ScoreJoin {
  private final List<Score> scores;
  private final IdNumbers byId = new IdNumbers();
  private final Object2IntOpenHashMap<String> byName = new Object2IntOpenHashMap<>();
  private final BitSet used = new BitSet();
  private int overruled;
  private int matchedById;
  private int matchedByName;

  /** Of two scores for one account the later counts, unless it is a failed look-up. */
  public ScoreJoin(List<Score> scores) {
    this.scores = scores;

    byName.defaultReturnValue(-1);
    for (int i = 0; i < scores.size(); i++) {
      Score score = scores.get(i);
      if (score.isUnknown()) {
        continue;
      }
      int earlier = score.screenName() == null ? -1 : byName.put(score.screenName(), i);
      earlier = score.id() == null ? earlier : byId.put(score.id(), i);
      if (earlier >= 0) {
        used.set(earlier);
        overruled += scores.get(earlier).equals(score) ? 0 : 1;
      }
    }
  }

  /** Each account's score, or null. A screen name that two accounts have had matches neither. */
  public @Nullable Score[] match(
      int accounts, IntFunction<String> idOf, IntFunction<@Nullable String> nameOf) {
    Score[] matched = new Score[accounts];
    Int2IntOpenHashMap claims = new Int2IntOpenHashMap();
    for (int account = 0; account < accounts; account++) {
      String id = idOf.apply(account);
      int found = byId.get(id);
      // rtweet writes an x before ids.
      found = found >= 0 ? found : byId.get("x" + id);
      String name = found >= 0 || byName.isEmpty() ? null : nameOf.apply(account);
      int named = name == null ? -1 : byName.getInt(name.toLowerCase(Locale.ROOT));
      if (found >= 0
          && !(lacksId(scores.get(found))
              && isOtherAccount(scores.get(found), nameOf.apply(account)))) {
        matched[account] = scores.get(found);
        used.set(found);
        matchedById++;
      } else if (named >= 0 && (lacksId(scores.get(named)) || id.startsWith(Profile.BY_NAME))) {
        claims.put(named, claims.containsKey(named) ? -1 : account);
      }
    }
    for (Int2IntMap.Entry claim : claims.int2IntEntrySet()) {
      if (claim.getIntValue() >= 0) {
        matched[claim.getIntValue()] = scores.get(claim.getIntKey());
        used.set(claim.getIntKey());
        matchedByName++;
      }
    }
    return matched;
  }

  private static boolean lacksId(Score score) {
    return score.id() == null || Ids.looksRounded(score.id());
  }

  /** A rounded id can land on someone else's. */
  private static boolean isOtherAccount(Score score, @Nullable String name) {
    return name != null && score.screenName() != null && !score.screenName().equalsIgnoreCase(name);
  }

  /** The scores that name an account but matched none. */
  public List<Score> unmatched() {
    return IntStream.range(0, scores.size())
        .filter(i -> !used.get(i))
        .mapToObj(scores::get)
        .filter(s -> !s.isUnknown() && (s.id() != null || s.screenName() != null))
        .toList();
  }

  /** How many matched, as a sentence. */
  public String report() {
    long failed = scores.stream().filter(Score::isUnknown).count();
    long nameless =
        scores.stream()
            .filter(s -> !s.isUnknown() && s.id() == null && s.screenName() == null)
            .count();
    return String.format(
            Locale.ROOT,
            "Bot scores: %,d of %,d matched a user (%,d by id, %,d by screen name).",
            matchedById + matchedByName,
            scores.size(),
            matchedById,
            matchedByName)
        + (failed == 0
            ? ""
            : String.format(Locale.ROOT, " %,d have no score and stay unknown.", failed))
        + (nameless == 0
            ? ""
            : String.format(Locale.ROOT, " %,d have a rounded id and no screen name.", nameless))
        + (overruled == 0
            ? ""
            : String.format(
                Locale.ROOT,
                " %,d were overruled by a later score for the same account.",
                overruled));
  }
}
