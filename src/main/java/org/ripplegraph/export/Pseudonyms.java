package org.ripplegraph.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreNode;

/**
 * Disguises results for sharing. Text is left out unless its key is known to hold nobody's words,
 * so a new column cannot leak any.
 */
public final class Pseudonyms {
  /** What an id names. The two are hashed apart, since a tweet may have an account's id. */
  private enum Kind {
    ACCOUNT,
    TWEET
  }

  private static final Set<String> OF_ACCOUNTS =
      Set.of("userId", "userIds", "otherId", "source", "target", "unmatchedSeeds", "mentions");

  private static final Set<String> OF_TWEETS =
      Set.of(
          "cascadeId",
          "likeliestParentId",
          "quotedId",
          "replyToId",
          "parentId",
          "lostOriginals",
          "answeredId");

  /** The report's answers in which a plain {@code id} is a tweet's. */
  private static final Set<String> ABOUT_TWEETS =
      Set.of("cascade", "top-cascades", "mixed-tweets", "top-answered-posts", "tree");

  /** Our own words, the researcher's names for sides, and times. */
  private static final Set<String> HARMLESS =
      Set.of(
          "cypher",
          "columns",
          "model",
          "kernelWeights",
          "leaningFrom",
          "networkFrom",
          "formats",
          "gaps",
          "losses",
          "measure",
          "by",
          "verdict",
          "note",
          "population",
          "fromPopulation",
          "toPopulation",
          "status",
          "botnessSource",
          "leaning",
          "fromLeaning",
          "toLeaning",
          "side",
          "sides",
          "doubtfulSides",
          "unnamedGroups",
          "negativeSide",
          "positiveSide",
          "group",
          "groupA",
          "groupB",
          "half",
          "kind",
          "hashtag",
          "createdAt",
          "at",
          "from");

  /** Of one account or tweet. */
  private static final Set<String> PERSONAL =
      Set.of(
          "screenName",
          "name",
          "text",
          "hashtags",
          "accountCreatedAt",
          "followers",
          "following",
          "statuses",
          "favourites",
          "listed",
          "links",
          "reportedRetweets",
          "coverage");

  /**
   * No digits, so that a spreadsheet takes none for a number, and no vowels, so that none spells a
   * name.
   */
  private static final String LETTERS = "bcdfghjkmnpqrstv";

  private static final int LENGTH = 18;

  private final Mac mac;

  /** The store keeps the key, so that a pseudonym means the same in all its exports. */
  public Pseudonyms(Graph graph) {
    String key = StoreNode.read(graph).get(StoreState.PSEUDONYM_KEY);
    if (key.isEmpty()) {
      byte[] fresh = new byte[32];
      new SecureRandom().nextBytes(fresh);
      // In one statement, so that two first exports agree on it.
      key =
          graph
              .write(Steps.get("pseudonym-key"), Map.of("fresh", HexFormat.of().formatHex(fresh)))
              .get(0)
              .text("key");
    }
    try {
      mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(key.getBytes(UTF_8), mac.getAlgorithm()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private String of(Kind kind, String id) {
    byte[] hash = mac.doFinal((kind + " " + id).getBytes(UTF_8));
    char[] letters = new char[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      letters[i] = LETTERS.charAt(hash[i] & 15);
    }
    return new String(letters);
  }

  /** Passes on an export's rows, without its personal columns. */
  Graph.Rows before(Graph.Rows rows, Export export) {
    Kind own = export == Export.USERS ? Kind.ACCOUNT : Kind.TWEET;
    return new Graph.Rows() {
      private List<String> names = List.of();

      @Override
      public void columns(List<String> all) {
        names = all;
        rows.columns(all.stream().filter(name -> !PERSONAL.contains(name)).toList());
      }

      @Override
      public void row(List<@Nullable Object> values) {
        List<@Nullable Object> kept = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
          if (!PERSONAL.contains(names.get(i))) {
            kept.add(value(names.get(i), values.get(i), own));
          }
        }
        if (export == Export.COORDINATION) {
          // A pair has no direction, so which end comes first would only tell of the real ids.
          kept.subList(0, 2).sort(Comparator.comparing(String::valueOf));
        }
        rows.row(kept);
      }
    };
  }

  /** One of a report's answers, by the name of its query or route. */
  public String answer(String name, String json) {
    Kind own = ABOUT_TWEETS.contains(name) ? Kind.TWEET : Kind.ACCOUNT;
    return JsonText.of(
        ReportOrder.of(name, object(JsonText.readObject(json.getBytes(UTF_8)), own)));
  }

  private static @Nullable Kind kindOf(String key, Kind own) {
    return key.equals("id")
        ? own
        : OF_ACCOUNTS.contains(key) ? Kind.ACCOUNT : OF_TWEETS.contains(key) ? Kind.TWEET : null;
  }

  private @Nullable Object value(String key, @Nullable Object value, Kind own) {
    Kind kind = kindOf(key, own);
    if (value instanceof String text) {
      return kind != null
          ? of(kind, text)
          : HARMLESS.contains(key) ? text : key.equals("unfinishedImports") ? "a file" : null;
    } else if (value instanceof List<?> list) {
      Stream<@Nullable Object> kept =
          list.stream()
              .filter(item -> !(item instanceof Map<?, ?> row && givesAway(row)))
              .filter(item -> !(item instanceof String) || value(key, item, own) != null)
              .map(item -> value(key, item, own));
      return (kind == null ? kept : kept.sorted(Comparator.comparing(String::valueOf))).toList();
    }
    return value instanceof Map<?, ?> map ? object(map, own) : value;
  }

  /**
   * A link, or a hashtag outside the lexicon, may be a name, and anyone can look up who has most
   * followers.
   */
  private static boolean givesAway(Map<?, ?> row) {
    return row.containsKey("address")
        || (row.containsKey("hashtag") && row.get("side") == null)
        || (row.containsKey("id") && "followers".equals(row.get("by")));
  }

  private Map<String, @Nullable Object> object(Map<?, ?> given, Kind own) {
    boolean ofOne = given.containsKey("id");
    // The ends and steps of such a distribution are single accounts' counts.
    boolean ofCounts = PERSONAL.contains(String.valueOf(given.get("measure")));
    Map<String, @Nullable Object> kept = new LinkedHashMap<>();
    given.forEach(
        (name, value) -> {
          String key = name.toString();
          if (!(ofOne && PERSONAL.contains(key))) {
            kept.put(
                key,
                ofCounts && !key.equals("users") && !key.equals("ccdfShares")
                    ? rounded(value(key, value, own))
                    : value(key, value, own));
          }
        });
    if (given.containsKey("synthetic")) {
      kept.put("pseudonymized", true);
    }
    return kept;
  }

  private static @Nullable Object rounded(@Nullable Object value) {
    return value instanceof List<?> list
        ? list.stream().map(Pseudonyms::rounded).toList()
        : value instanceof Number number
            ? BigDecimal.valueOf(number.doubleValue())
                .round(new java.math.MathContext(2))
                .doubleValue()
            : value;
  }
}
