package org.ripplegraph.core.tweet;

/** Labels that a Bluesky account can put on its own profile. Their source is then its own DID. */
public final class SelfLabels {
  /** It asks not to be shown to logged-out readers. */
  public static final String OPT_OUT = "!no-unauthenticated";

  public static final String BOT = "bot";

  private SelfLabels() {}
}
