package org.ripplegraph.schema;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.Affinities;
import org.ripplegraph.core.sides.Seed;

/**
 * What a store knows about itself, as an immutable value. It is kept on the {@code Ripplegraph}
 * node, and only this class knows the names and types of that node's properties. Any that a user
 * has added are carried along.
 */
public final class StoreState {
  /** That of a graph which Ripplegraph has not written to. */
  public static final StoreState NONE = new StoreState(Map.of());

  /** Users' means and percentiles may not match their tweets. */
  public static final Key<Boolean> STALE_INFLUENCE = flag("staleInfluence", false);

  /** Users' means are right, and their stored percentiles have yet to follow. */
  public static final Key<Boolean> STALE_PERCENTILES = flag("stalePercentiles", null);

  /** Polarization and populations may not match the tweets, lexicon, scores or thresholds. */
  public static final Key<Boolean> STALE_POLITICS = flag("stalePolitics", false);

  /** Results may be out of date anywhere, not just where an import left its marks. */
  public static final Key<Boolean> RECOMPUTE_ALL = flag("recomputeAll", false);

  /** {@code influence.all} has begun and not ended. */
  public static final Key<Boolean> COMPUTING = flag("computing", null);

  /** Neo4j's counts of nodes and edges at the end of the last analysis. */
  public static final Key<List<Long>> SHAPE = list("shape", Values::toCount);

  /** The originals that were deleted by hand. */
  public static final Key<List<String>> LOST_ORIGINALS = texts("lostOriginals");

  public static final Key<Boolean> SYNTHETIC = flag("synthetic", null);
  public static final Key<List<String>> FORMATS = texts("formats");
  public static final Key<List<String>> UNFINISHED_IMPORTS = texts("unfinishedImports");

  /** The spans that a collector missed. */
  public static final Key<List<String>> GAPS = texts("gaps");

  /** What else each collection lacks: as sentences, and as the counts that they are made from. */
  public static final Key<List<String>> LOSSES = texts("losses");

  public static final Key<List<String>> LOSS_COUNTS = texts("lossCounts");

  /** What later imports must leave out. */
  public static final Key<Removed> REMOVED = digests("removed");

  /** The Bluesky accounts that ask not to be shown. */
  public static final Key<Removed> OPTED_OUT = digests("optedOut");

  public static final Key<Boolean> UNFINISHED_REMOVAL = flag("unfinishedRemoval", null);

  /** What unfinished removals have taken on. {@code NONE} is absent; another empty one is not. */
  public static final Key<Removed> REMOVING = digests("removing");

  /** A removal began without those digests, so that a look at the graph may miss what is left. */
  public static final Key<Boolean> UNRECORDED_REMOVAL = flag("unrecordedRemoval", null);

  /** The sides have their names from seeds, and there is no lexicon. */
  public static final Key<Boolean> SEEDS_ONLY = flag("seedsOnly", null);

  /** The setting {@code leaningFrom} is the user's choice, and not a default. */
  public static final Key<Boolean> LEANING_CHOSEN = flag("leaningChosen", null);

  /** The setting {@code leaningThreshold} was given, though it is one of the usual values. */
  public static final Key<Boolean> THRESHOLD_CHOSEN = flag("thresholdChosen", null);

  /** Of more than two sides, the pair is the user's choice, and not the two largest. */
  public static final Key<Boolean> PAIR_CHOSEN = flag("pairChosen", null);

  /** Seeds or hashtags: from before the network places a user, until the last is cleared. */
  public static final Key<String> NETWORK_FROM = text("networkFrom");

  /** The model that also scores the users of later imports. */
  public static final Key<String> BOTNESS_MODEL = text("botnessModel");

  public static final Key<String> PSEUDONYM_KEY = text("pseudonymKey");

  /** How many tweets are from before format 2, less those that imports have read again since. */
  public static final Key<Long> OLDER_TWEETS = count("olderTweets");

  /** How many follows the users hold. */
  public static final Key<Long> FOLLOWS = count("follows");

  /** How many users there were when follows were last given, or last taken out. */
  public static final Key<Long> FOLLOWS_AMONG = count("followsAmong");

  /** Users have come since, whose follows were left out. */
  public static final Key<Boolean> FOLLOWS_OUTGROWN = flag("followsOutgrown", null);

  /** Some users may have the follows of one file, and some those of another. */
  public static final Key<Boolean> UNFINISHED_FOLLOWS = flag("unfinishedFollows", null);

  /** How far each watched file has been read. */
  public static final Key<List<String>> WATCHED = texts("watched");

  /** Until a watch has ended: the time up to which the graph has all that its files held. */
  public static final Key<String> FED_AT = text("fedAt");

  /** The folders of the studies that were made from this one. */
  public static final Key<List<String>> SUBSETS = texts("subsets");

  /** If this was made from another study, the filters that chose its tweets, in words. */
  public static final Key<String> SUBSET_OF = text("subsetOf");

  private static final String FORMAT_VERSION = "formatVersion";
  private static final String NETWORK = "network";
  private static final Key<List<String>> SIDES = texts("sides");
  private static final Key<String> NEGATIVE_SIDE = text("negativeSide");
  private static final Key<String> POSITIVE_SIDE = text("positiveSide");
  private static final Key<List<String>> SEED_IDS = texts("seedIds");
  private static final Key<List<String>> SEED_NAMES = texts("seedNames");
  private static final Key<List<String>> SEED_SIDES = texts("seedSides");

  /** One property. An absent one reads as false or empty. */
  public static final class Key<T> {
    private final String name;
    private final Function<@Nullable Object, T> read;
    private final Function<T, @Nullable Object> write;

    private Key(
        String name, Function<@Nullable Object, T> read, Function<T, @Nullable Object> write) {
      this.name = name;
      this.read = read;
      this.write = write;
    }
  }

  private final Map<String, Object> properties;

  private StoreState(Map<String, Object> properties) {
    this.properties = properties;
  }

  private static Key<Boolean> flag(String name, @Nullable Boolean off) {
    return new Key<>(name, Boolean.TRUE::equals, on -> on ? on : off);
  }

  private static Key<Long> count(String name) {
    return new Key<>(
        name, kept -> Math.max(0, Values.toCount(kept)), count -> count > 0 ? count : null);
  }

  private static Key<String> text(String name) {
    return new Key<>(
        name, kept -> kept == null ? "" : kept.toString(), text -> text.isEmpty() ? null : text);
  }

  private static Key<List<String>> texts(String name) {
    return list(name, Object::toString);
  }

  private static <T> Key<List<T>> list(String name, Function<Object, T> item) {
    return new Key<>(
        name,
        kept -> kept instanceof List<?> list ? list.stream().map(item).toList() : List.of(),
        list -> list.isEmpty() ? null : list);
  }

  private static Key<Removed> digests(String name) {
    return new Key<>(name, Removed::decoded, all -> all == Removed.NONE ? null : all.encoded());
  }

  /** Takes the node's properties, with lists as lists or as arrays. */
  public static StoreState of(Map<String, ? extends @Nullable Object> properties) {
    return NONE.with(properties);
  }

  /** This state, for a graph that has just been written whole with its influence computed. */
  public StoreState computedWith(Settings settings) {
    return with(settings)
        .with(Map.of("id", "store", FORMAT_VERSION, Schema.FORMAT_VERSION))
        .with(STALE_INFLUENCE, false)
        .with(STALE_PERCENTILES, false)
        .with(FED_AT, "")
        .with(STALE_POLITICS, true)
        .with(RECOMPUTE_ALL, false)
        .with(COMPUTING, false);
  }

  /** This state, or the first one of a graph that was filled in some other way. */
  public StoreState orFirst() {
    return exists() ? this : computedWith(Settings.DEFAULT).with(RECOMPUTE_ALL, true);
  }

  public boolean exists() {
    return !properties.isEmpty();
  }

  public <T> T get(Key<T> key) {
    return key.read.apply(properties.get(key.name));
  }

  public <T> StoreState with(Key<T> key, T value) {
    return with(Collections.singletonMap(key.name, key.write.apply(value)));
  }

  /** The keys of the model before go, since the next may not have them. */
  public StoreState with(Settings settings) {
    Map<String, @Nullable Object> change = new HashMap<>();
    Settings.KEYS.forEach(key -> change.put(key, null));
    change.putAll(settings.toMap());
    return with(change);
  }

  private StoreState with(Map<String, ? extends @Nullable Object> change) {
    Map<String, Object> next = new TreeMap<>(properties);
    change.forEach((name, value) -> next.compute(name, (key, old) -> asList(value)));
    return new StoreState(next);
  }

  private static @Nullable Object asList(@Nullable Object value) {
    return value == null || !value.getClass().isArray() || value instanceof byte[]
        ? value
        : IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
  }

  /** Adds to a list that is kept sorted and distinct. */
  public StoreState adding(Key<List<String>> key, Collection<String> more) {
    return with(key, Stream.concat(get(key).stream(), more.stream()).distinct().sorted().toList());
  }

  public StoreState without(Key<List<String>> key, Collection<String> some) {
    return with(key, get(key).stream().filter(item -> !some.contains(item)).toList());
  }

  /** What a study that is made from this one begins with. */
  public StoreState forSubset(String filters) {
    return with(SUBSET_OF, get(SUBSET_OF).isEmpty() ? filters : get(SUBSET_OF) + "; " + filters)
        .with(SUBSETS, List.of())
        .with(WATCHED, List.of())
        .with(FED_AT, "")
        .with(LOST_ORIGINALS, List.of())
        // With one key, what is shared of the one study would give away the other's pseudonyms.
        .with(PSEUDONYM_KEY, "");
  }

  /**
   * Once the follows of a file are whole in a graph of so many users; or with 0, once they are
   * gone.
   */
  public StoreState withFollows(long follows, long users) {
    return with(FOLLOWS, follows)
        .with(FOLLOWS_AMONG, follows == 0 ? 0 : users)
        .with(FOLLOWS_OUTGROWN, false)
        .with(UNFINISHED_FOLLOWS, false);
  }

  /** Once the follows that it had are so many, in a graph of so many users. */
  public StoreState withRemainingFollows(long follows, long users) {
    return withFollows(follows, users)
        .with(
            FOLLOWS_OUTGROWN, follows > 0 && (get(FOLLOWS_OUTGROWN) || users > get(FOLLOWS_AMONG)))
        .with(UNFINISHED_FOLLOWS, get(UNFINISHED_FOLLOWS));
  }

  /** After a change to the tweets. */
  public StoreState stale() {
    return with(STALE_INFLUENCE, true).with(STALE_POLITICS, true);
  }

  /**
   * Whether an import's marks do not suffice. Which users a computation affects is known only in
   * memory, so one that was cut short starts over.
   */
  public boolean needsRecomputing() {
    return !properties.containsKey(RECOMPUTE_ALL.name) || get(RECOMPUTE_ALL) || get(COMPUTING);
  }

  public long formatVersion() {
    return properties.get(FORMAT_VERSION) instanceof Number version ? version.longValue() : 1;
  }

  public StoreState withFormatVersion(long version) {
    return with(Map.of(FORMAT_VERSION, version));
  }

  public Settings settings() {
    return Settings.from(properties);
  }

  /** Two or more, or none. Format 1 had only the pair. */
  public List<String> sides() {
    return get(SIDES).isEmpty() ? pair() : get(SIDES);
  }

  /** The same, or what they are called until they have names. */
  public List<String> sideNames() {
    return sides().isEmpty() ? List.of("negative", "positive") : sides();
  }

  /** The negative side of a polarization and the positive, or none. */
  public List<String> pair() {
    return properties.containsKey(NEGATIVE_SIDE.name)
        ? List.of(get(NEGATIVE_SIDE), get(POSITIVE_SIDE))
        : List.of();
  }

  public StoreState withSides(List<String> sides, List<String> pair) {
    return with(SIDES, sides)
        .with(NEGATIVE_SIDE, pair.isEmpty() ? "" : pair.get(0))
        .with(POSITIVE_SIDE, pair.isEmpty() ? "" : pair.get(1));
  }

  /** Whether the pair goes by the sides' sizes. */
  public boolean pairsTheLargest() {
    return sides().size() > 2 && !get(PAIR_CHOSEN);
  }

  /** Takes the number of users who lean to each side. */
  public StoreState withLargestPair(long[] users) {
    return withSides(
        sides(), Arrays.stream(Affinities.twoLargest(users)).mapToObj(sides()::get).toList());
  }

  /** Whether the setting {@code leaningThreshold} is the user's choice. */
  public boolean hasOwnThreshold() {
    return get(THRESHOLD_CHOSEN) || !isUsual(settings().leaningThreshold());
  }

  public StoreState withOwnThreshold(double threshold) {
    return with(settings().with(Map.of("leaningThreshold", threshold)))
        .with(THRESHOLD_CHOSEN, isUsual(threshold));
  }

  private static boolean isUsual(double threshold) {
    return Stream.of(Settings.HASHTAGS, Settings.NETWORK)
        .anyMatch(from -> Settings.usualThreshold(from) == threshold);
  }

  public boolean hasLexicon() {
    return !sides().isEmpty() && !get(SEEDS_ONLY);
  }

  /** As they were given, so that they also match the users of later imports. */
  public List<Seed> seeds() {
    List<String> ids = get(SEED_IDS);
    List<String> names = get(SEED_NAMES);
    List<String> sides = get(SEED_SIDES);
    return IntStream.range(0, ids.size())
        .mapToObj(k -> new Seed(ids.get(k), names.get(k), sides.get(k)))
        .toList();
  }

  public StoreState withSeeds(List<Seed> seeds) {
    return with(SEED_IDS, seeds.stream().map(Seed::id).toList())
        .with(SEED_NAMES, seeds.stream().map(Seed::name).toList())
        .with(SEED_SIDES, seeds.stream().map(Seed::side).toList());
  }

  /** The places of the pair among {@link #sideNames}. */
  public int[] pairNumbers() {
    return pair().isEmpty()
        ? new int[] {0, 1}
        : pair().stream().mapToInt(sides()::indexOf).toArray();
  }

  /** Takes what {@code ripplegraph.place} yields, and the seeds that matched nobody. */
  public StoreState withNetworkTrust(Map<String, Object> trust, List<String> unmatched) {
    return with(trust).with(Map.of(NETWORK + "Unmatched", unmatched));
  }

  public StoreState withoutNetwork() {
    Map<String, Object> rest = new TreeMap<>(properties);
    rest.keySet().removeIf(name -> name.startsWith(NETWORK));
    return new StoreState(rest);
  }

  /** What is unfinished or out of date, in sentences. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    for (String what : get(UNFINISHED_IMPORTS)) {
      caveats.add(
          "The import of " + what + " did not finish, so only a part of it is here. Run it again.");
    }
    if (get(STALE_INFLUENCE) || get(STALE_POLITICS)) {
      caveats.add("Results on users are stale. Run `ripplegraph analyze`.");
    } else if (get(STALE_PERCENTILES)) {
      caveats.add(
          "Stored percentiles, sides from the network and small changes in large cascades may lag"
              + " behind the latest tweets. They catch up when those pause, or with `ripplegraph"
              + " analyze`.");
    }
    if (get(UNFINISHED_REMOVAL)) {
      caveats.add("A removal did not finish. Run it again.");
    }
    if (get(UNFINISHED_FOLLOWS)) {
      caveats.add("Only a part of the follows was written. Give their file again, or forget them.");
    } else if (get(FOLLOWS_OUTGROWN)) {
      caveats.add(
          "Accounts have been added since the follows were given, and have none. Give their file"
              + " again.");
    }
    List<String> lost = get(LOST_ORIGINALS);
    if (!lost.isEmpty()) {
      caveats.add(
          "Originals were deleted by hand ("
              + lost.size()
              + ", such as "
              + lost.get(0)
              + "), so their retweets count as originals. Import their files again.");
    }
    for (String gap : get(GAPS)) {
      caveats.add(
          "The collection has a gap from "
              + gap.replace("/", " to ")
              + ", which could not be replayed.");
    }
    caveats.addAll(get(LOSSES));
    if (get(OLDER_TWEETS) > 0) {
      caveats.add(
          "This study was made by an earlier release. Importing its files again would add links,"
              + " mentions, the platform's counts of retweets, and the authors and texts of quoted"
              + " and answered posts that were not collected.");
    }
    return caveats;
  }

  /** The properties to write in place of an earlier state's; null for those to remove. */
  public Map<String, @Nullable Object> changesFrom(StoreState before) {
    Map<String, @Nullable Object> changes = new TreeMap<>();
    before.properties.keySet().forEach(name -> changes.put(name, null));
    changes.putAll(properties);
    changes.entrySet().removeAll(before.properties.entrySet());
    return changes;
  }

  public Map<String, Object> properties() {
    return Collections.unmodifiableMap(properties);
  }
}
