package org.ripplegraph.demo;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The accounts of the synthetic debate. docs/demo.md states what is planted here. */
final class Crowd {
  /** The sides, negative first: should the town build a bridge, or keep its ferry? */
  static final List<String> SIDES = List.of("bridge", "ferry");

  static final int NO_SIDE = 2;

  private static final double BOTS = 0.08;
  private static final double HUMANS = 0.45;
  private static final double BOTS_FOR_FERRY = 0.7;
  private static final double BOT_ACTIVITY = 2.5;
  private static final double FERRY_BOT_FOLLOWERS = 8;
  private static final long WELL_KNOWN = 2500;
  private static final double WELL_KNOWN_FOR_BRIDGE = 0.8;

  /** One account. {@code status} is empty unless it is protected or suspended. */
  record Account(
      int number, int side, double botness, String status, long followers, double activity) {
    boolean isBot() {
      return botness >= 0.6;
    }

    long id() {
      return 1000L + number;
    }
  }

  final List<Account> accounts = new ArrayList<>();

  /** For each side, and for none: its accounts, each as often as it is active. */
  private final List<IntArrayList> pools =
      List.of(new IntArrayList(), new IntArrayList(), new IntArrayList());

  private final IntArrayList everyone = new IntArrayList();

  Crowd(int size, SplittableRandom random) {
    for (int number = 0; number < size; number++) {
      Account account = account(number, random);
      accounts.add(account);
      for (int copies = (int) Math.ceil(3 * account.activity); copies > 0; copies--) {
        pools.get(account.side).add(number);
        everyone.add(number);
      }
    }
  }

  private static Account account(int number, SplittableRandom random) {
    double kind = random.nextDouble();
    boolean bot = kind < BOTS;
    double bump = (random.nextDouble() + random.nextDouble()) / 2;
    double botness =
        bot
            ? 0.6 + 0.39 * bump * Math.sqrt(random.nextDouble())
            : kind < BOTS + HUMANS
                ? 0.2 * Math.sqrt(random.nextDouble())
                : 0.201 + 0.398 * (1 - Math.cbrt(random.nextDouble()));
    long followers = Math.round(Math.exp(5.5 + 1.6 * random.nextGaussian()));
    double ferry = bot ? BOTS_FOR_FERRY : followers >= WELL_KNOWN ? 1 - WELL_KNOWN_FOR_BRIDGE : 0.5;
    int side = !bot && random.nextDouble() < 0.2 ? NO_SIDE : random.nextDouble() < ferry ? 1 : 0;
    double luck = random.nextDouble();
    String status = bot && luck < 0.12 ? "suspended" : !bot && luck < 0.04 ? "protected" : "";
    return new Account(
        number,
        side,
        Math.round(botness * 1000) / 1000.0,
        status,
        bot && side == 1 ? Math.round(followers * FERRY_BOT_FOLLOWERS) : followers,
        Math.exp(0.6 * random.nextGaussian()) * (bot ? BOT_ACTIVITY : 1));
  }

  Account anyone(SplittableRandom random) {
    return pick(everyone, random);
  }

  Account onSide(int side, SplittableRandom random) {
    return pick(pools.get(side).isEmpty() ? everyone : pools.get(side), random);
  }

  private Account pick(IntArrayList pool, SplittableRandom random) {
    return accounts.get(pool.getInt(random.nextInt(pool.size())));
  }
}
