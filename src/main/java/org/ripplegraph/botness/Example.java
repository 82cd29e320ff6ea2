package org.ripplegraph.botness;

import org.ripplegraph.core.tweet.Profile;

/** An account whose nature is known. */
public record Example(Profile profile, boolean bot) {}
