package org.ripplegraph;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Four made-up parties, whose members retweet mostly one another and use their own hashtag. */
final class Parties {
  static final List<String> NAMES = List.of("amber", "blue", "coral", "dune");
  static final List<Integer> SIZES = List.of(30, 60, 40, 50);

  private Parties() {}

  static Path tweets(Path folder) {
    Random random = new Random(1);
    StringBuilder rows =
        new StringBuilder("tweet_id,user_id,screen_name,followers,time,retweet_of,text\n");
    for (int party = 0; party < 4; party++) {
      for (int member = 0; member < SIZES.get(party); member++) {
        String name = NAMES.get(party);
        String who = "%s%d,%s%d,%d".formatted(name, member, name, member, 1 + random.nextInt(5000));
        rows.append("p-%s%d,%s,1700000000,,Vote #%s\n".formatted(name, member, who, name));
        for (int k = 0; k < 8; k++) {
          int other = k == 0 && member % 3 == 0 ? (party + 1 + random.nextInt(3)) % 4 : party;
          rows.append(
              "r-%s%d-%d,%s,%d,p-%s%d,\n"
                  .formatted(
                      name,
                      member,
                      k,
                      who,
                      1_700_000_001 + random.nextInt(9000),
                      NAMES.get(other),
                      (int) (SIZES.get(other) * Math.pow(random.nextDouble(), 2))));
        }
      }
    }
    // Between two parties by its hashtags, and without ties.
    return Stores.write(
        folder, "parties.csv", rows + "torn,torn,torn,5,1700000000,,#amber or #blue\n");
  }

  static Path lexicon(Path folder) {
    return Stores.write(
        folder, "lexicon.csv", "hashtag,side\namber,amber\nblue,blue\ncoral,coral\ndune,dune");
  }

  static Path scores(Path folder) {
    Random random = new Random(2);
    return Stores.write(
        folder,
        "scores.csv",
        IntStream.range(0, 4)
            .boxed()
            .flatMap(
                party ->
                    IntStream.range(0, SIZES.get(party))
                        .mapToObj(k -> NAMES.get(party) + k + "," + random.nextInt(100) / 100.0))
            .collect(Collectors.joining("\n", "user_id,botness\n", "")));
  }
}
