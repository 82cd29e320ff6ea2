package org.ripplegraph.demo;

import java.util.SplittableRandom;
import java.util.function.Function;

/** When accounts have the app open. Each reads for two minutes at a time, about once an hour. */
final class Sittings {
  private static final int SECONDS = 120;
  private static final int ONE_IN = 30;

  /** A very small crowd may have nobody online. */
  private static final int TRIES = 20 * ONE_IN;

  private final SplittableRandom random;
  private final long salt;

  Sittings(long seed) {
    random = new SplittableRandom(seed).split();
    salt = random.nextLong();
  }

  /** The account if it is online then, or else another from {@code draw} that is. */
  Crowd.Account online(
      Crowd.Account first, double time, Function<SplittableRandom, Crowd.Account> draw) {
    Crowd.Account account = first;
    for (int tries = 0; tries < TRIES && !isOnline(account, time); tries++) {
      account = draw.apply(random);
    }
    return account;
  }

  private boolean isOnline(Crowd.Account account, double time) {
    // Shifted by account, so that sittings do not all start at the same moments.
    long period = ((long) time + account.number()) / SECONDS;
    return new SplittableRandom(salt + (period << 32) + account.number()).nextInt(ONE_IN) == 0;
  }
}
