package org.ripplegraph.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.cypher.JsonText;

/**
 * Writes a seeded debate as API v1.1 lines, with a lexicon, scores and the counts that an import
 * must reach.
 */
public final class SyntheticDebate {
  public static final int DEMO_TWEETS = 50_000;

  private static final long START = Instant.parse("2024-03-14T19:00:00Z").getEpochSecond();
  private static final long FIRST_ID = 1_000_001;
  private static final int WINDOW = 7200;
  private static final int LARGEST_CASCADE = 50_000;
  private static final double OWN_SIDE = 0.85;
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("EEE MMM dd HH:mm:ss '+0000' yyyy", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);
  private static final List<List<String>> TAGS =
      Stream.of(
              "BuildTheBridge BridgeYes SpanTheBay CrossInFive JobsAndSteel ConnectUs BridgeNow"
                  + " NoMoreQueues OpenAllNight RoadAhead TwoShoresOneTown BikeLaneToo"
                  + " MissedTheBoat FutureCrossing YesOnB SteelAndSky",
              "KeepTheFerry FerryYes SaveOurBay NoTolls SlowIsFine HarbourLife BridgeToDebt"
                  + " FerryForever QuietShores SeaAir NotInOurBay CrewJobs AllAboard SealsMatter"
                  + " NoOnB TideAndTrue",
              "TownHall Traffic Budget Harbour Commute FactCheck Weather Moderator LocalNews"
                  + " Popcorn")
          .map(tags -> List.of(tags.split(" ")))
          .toList();
  private static final List<String> OPENINGS =
      List.of(
          "Strong answer on",
          "Still no plan for",
          "Somebody check the figures on",
          "Glad they finally raised",
          "Nobody has mentioned",
          "Remember what was promised about");
  private static final List<String> TOPICS =
      List.of(
          "tolls",
          "the winter timetable",
          "the harbour",
          "ambulance times",
          "the budget",
          "jobs",
          "rush hour",
          "the seals");

  private final SplittableRandom random;
  private final Crowd crowd;
  private final int tweets;
  private final long seed;
  private final BitSet active = new BitSet();
  private long written;
  private long retweets;
  private long cascades;
  private @Nullable Ring ring;
  private @Nullable Sittings sittings;

  private @Nullable Conversation conversation;
  private Ring.Manner manner = Ring.Manner.PROMPT;

  public SyntheticDebate(int tweets, long seed) {
    this.tweets = tweets;
    this.seed = seed;
    random = new SplittableRandom(seed);
    crowd = new Crowd(Math.max(10, tweets / 5), random);
  }

  /** Plants a group of accounts that retweet together. */
  public SyntheticDebate withRing() {
    ring = new Ring(crowd, random);
    return this;
  }

  /** Makes ordinary accounts retweet in sittings, as people do. */
  public SyntheticDebate withSittings() {
    sittings = new Sittings(seed);
    manner = Ring.Manner.SPREAD_OUT;
    return this;
  }

  /** Makes some of the originals replies or quotes, and gives some a link. */
  public SyntheticDebate withConversation() {
    conversation = new Conversation(seed);
    return this;
  }

  /** Writes tweets.jsonl.gz, hashtags.csv, botness.csv and truth.json. */
  public void writeTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(
                new GZIPOutputStream(
                    Files.newOutputStream(folder.resolve("tweets.jsonl.gz")), 1 << 16),
                UTF_8))) {
      while (written < tweets) {
        cascade(out);
      }
    }
    Files.write(
        folder.resolve("hashtags.csv"),
        Stream.concat(
                Stream.of("hashtag,side"),
                IntStream.range(0, 2)
                    .boxed()
                    .flatMap(
                        side ->
                            TAGS.get(side).stream().map(tag -> tag + "," + Crowd.SIDES.get(side))))
            .toList());
    Files.write(
        folder.resolve("botness.csv"),
        Stream.concat(
                Stream.of("user_id,botness,status"),
                active.stream()
                    .mapToObj(crowd.accounts::get)
                    .map(
                        a ->
                            a.id()
                                + ","
                                + (a.status().isEmpty() ? a.botness() : "")
                                + ","
                                + a.status()))
            .toList());
    Map<String, Object> truth =
        new TreeMap<>(
            Map.of(
                "tweets",
                written,
                "retweets",
                retweets,
                "cascades",
                cascades,
                "users",
                active.cardinality()));
    if (conversation != null) {
      truth.putAll(Map.of("replies", conversation.replies, "quotes", conversation.quotes));
    }
    if (ring != null) {
      truth.put(
          "coordinated",
          ring.members.stream()
              .filter(a -> active.get(a.number()))
              .map(a -> Long.toString(a.id()))
              .toList());
    }
    Files.writeString(folder.resolve("truth.json"), JsonText.of(truth) + "\n");
  }

  private void cascade(Writer out) throws IOException {
    Crowd.Account patron =
        ring != null && tweets - written > 1 + manner.others + Ring.MEMBERS
            ? ring.nextPatron()
            : null;
    Crowd.Account author = patron != null ? patron : crowd.anyone(random);
    double mean =
        0.01 * Math.pow(author.followers() + 1.0, 0.7) * Math.exp(1.1 * random.nextGaussian());
    long room = Math.min(Math.min(LARGEST_CASCADE, tweets / 25 + 1), tweets - written);
    int size =
        patron != null
            ? 1 + manner.others
            : (int) Math.min(room, 1 + (long) (mean + random.nextDouble()));
    double[] times = new double[size];
    times[0] = WINDOW * (random.nextDouble() + random.nextDouble()) / 2;
    boolean partisan = author.side() != Crowd.NO_SIDE && random.nextDouble() < 0.7;
    List<String> tags =
        new ArrayList<>(List.of("DemoDebate", tag(partisan ? author.side() : Crowd.NO_SIDE)));
    if (partisan && random.nextDouble() < 0.03) {
      tags.add(tag(1 - author.side()));
    }
    String text =
        "[synthetic] "
            + OPENINGS.get(random.nextInt(OPENINGS.size()))
            + " "
            + TOPICS.get(random.nextInt(TOPICS.size()))
            + ". #"
            + String.join(" #", tags);
    String original =
        tweet(
            author,
            times[0],
            text,
            "\"entities\":{\"hashtags\":["
                + tags.stream()
                    .map(tag -> "{\"text\":\"" + tag + "\"}")
                    .collect(Collectors.joining(","))
                + "]"
                + (conversation == null ? "}" : talk(conversation, author, times[0], size - 1)));
    out.write(original + "\n");
    org.apache.commons.io.function.IOBiConsumer<Crowd.Account, Double> retweet =
        (account, time) -> {
          out.write(
              tweet(
                      account,
                      time,
                      "RT @demo_" + author.number() + ": " + text,
                      "\"retweeted_status\":" + original)
                  + "\n");
          retweets++;
        };
    // Each tweet is in the pool in proportion to the root of its audience, and a retweet follows
    // one drawn from it.
    IntArrayList pool = new IntArrayList();
    Crowd.Account last = author;
    for (int i = 1; i < size; i++) {
      for (int copies = 1 + (int) Math.sqrt(last.followers() / 100.0); copies > 0; copies--) {
        pool.add(i - 1);
      }
      times[i] =
          times[pool.getInt(random.nextInt(pool.size()))] + 1 + 200 * random.nextExponential();
      Function<SplittableRandom, Crowd.Account> draw =
          partisan && random.nextDouble() < OWN_SIDE
              ? dice -> crowd.onSide(author.side(), dice)
              : crowd::anyone;
      last = draw.apply(random);
      if (sittings != null) {
        last = sittings.online(last, times[i], draw);
      }
      retweet.accept(last, times[i]);
    }
    if (ring != null && patron != null) {
      for (Ring.Turn turn : ring.turnsAfter(times[0], manner)) {
        retweet.accept(turn.account(), turn.time());
      }
    }
    cascades += size > 1 ? 1 : 0;
  }

  /**
   * The end of the next tweet's entities, and the fields after them. The platform has counted a
   * tenth more retweets.
   */
  private String talk(Conversation talk, Crowd.Account author, double time, int retweets) {
    String rest =
        ",\"urls\":["
            + talk.link()
            + "]},\"retweet_count\":"
            + (retweets + retweets / 10)
            + talk.answer(author, time);
    talk.remember(new Conversation.Post(FIRST_ID + written, author, time, retweets));
    return rest;
  }

  /** The first hashtags of a list are used the most. */
  private String tag(int side) {
    return TAGS.get(side).get((int) (TAGS.get(side).size() * Math.pow(random.nextDouble(), 2.5)));
  }

  private String tweet(Crowd.Account a, double time, String text, String rest) {
    active.set(a.number());
    long favourites = Math.round(Math.exp((a.isBot() ? 2 : 4.5) + a.number() % 97 / 25.0));
    return "{\"created_at\":\""
        + DATE.format(Instant.ofEpochSecond(START + (long) time))
        + "\",\"id_str\":\""
        + (FIRST_ID + written++)
        + "\",\"text\":\""
        + text
        + "\",\"user\":{\"id_str\":\""
        + a.id()
        + "\",\"screen_name\":\"demo_"
        + a.number()
        + "\",\"name\":\"Synthetic account "
        + a.number()
        + "\",\"description\":\"Not a real account\",\"followers_count\":"
        + a.followers()
        + ",\"friends_count\":"
        + (50 + a.number() % 700)
        + ",\"statuses_count\":"
        + Math.round(3000 * a.activity())
        + ",\"favourites_count\":"
        + favourites
        + ",\"listed_count\":"
        + a.followers() / 90
        + ",\"created_at\":\"Mon Mar 05 10:00:00 +0000 2018\"},"
        + rest
        + "}";
  }
}
