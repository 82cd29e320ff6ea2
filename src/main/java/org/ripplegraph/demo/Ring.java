package org.ripplegraph.demo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The planted group: accounts with ordinary bot scores, which retweet three ferry accounts within
 * moments of each other.
 */
final class Ring {
  static final int MEMBERS = 12;
  private static final int PATRONS = 3;
  private static final int CASCADES = 20;
  private static final double TURNOUT = 0.8;
  private static final int SPREAD_SECONDS = 40;

  /** How it joins a cascade. */
  enum Manner {
    PROMPT(40, 840),
    /** Over more sittings and in larger cascades, which tells it from strangers online together. */
    SPREAD_OUT(160, 3600);

    /** How many retweets by others the cascade has. */
    final int others;

    private final int latestSeconds;

    Manner(int others, int latestSeconds) {
      this.others = others;
      this.latestSeconds = latestSeconds;
    }
  }

  /** A retweet to add. */
  record Turn(Crowd.Account account, double time) {}

  final List<Crowd.Account> members = new ArrayList<>();
  private final List<Crowd.Account> patrons;
  private final SplittableRandom random;
  private int started;

  /** Adds its members to the crowd's accounts, but not to those who tweet by chance. */
  Ring(Crowd crowd, SplittableRandom random) {
    this.random = random;
    patrons =
        crowd.accounts.stream()
            .sorted(
                Comparator.comparingLong(
                    (Crowd.Account a) ->
                        a.side() == 1 && !a.isBot()
                            ? Math.abs(a.followers() - 30_000)
                            : Long.MAX_VALUE))
            .limit(PATRONS)
            .toList();
    while (members.size() < MEMBERS) {
      members.add(
          new Crowd.Account(
              crowd.accounts.size() + members.size(),
              1,
              random.nextInt(50, 400) / 1000.0,
              "",
              random.nextInt(300, 3000),
              1));
    }
    crowd.accounts.addAll(members);
  }

  /** The author of the next cascade that it joins; null once there have been enough. */
  Crowd.@Nullable Account nextPatron() {
    return started < CASCADES ? patrons.get(started++ % PATRONS) : null;
  }

  List<Turn> turnsAfter(double posted, Manner manner) {
    double signal = posted + 60 + manner.latestSeconds * random.nextDouble();
    return members.stream()
        .filter(member -> random.nextDouble() < TURNOUT)
        .map(member -> new Turn(member, signal + SPREAD_SECONDS * random.nextDouble()))
        .toList();
  }
}
