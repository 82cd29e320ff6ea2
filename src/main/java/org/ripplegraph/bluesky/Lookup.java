package org.ripplegraph.bluesky;

import java.net.URI;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ripplegraph.core.tweet.AtUris;

/** The two methods of the AppView that the collector uses. */
enum Lookup {
  POSTS("app.bsky.feed.getPosts", "uris", "posts", "uri"),
  PROFILES("app.bsky.actor.getProfiles", "actors", "profiles", "did");

  static final String DID = "did:[a-z]{1,32}:[\\w.:%-]{0,2000}[\\w.-]";

  /** A record's key. */
  static final String KEY = "[\\w~.:-]{1,512}";

  private static final Pattern ACCOUNT = Pattern.compile(DID);
  private static final Pattern POST =
      Pattern.compile("at://" + DID + "/" + Pattern.quote(AtUris.POST) + "/(?!\\.\\.?$)" + KEY);

  private final String method;
  private final String parameter;

  /** The answer's list, and the field that has the id in each of its entries. */
  final String list;

  final String idField;

  Lookup(String method, String parameter, String list, String idField) {
    this.method = method;
    this.parameter = parameter;
    this.list = list;
    this.idField = idField;
  }

  URI address(URI server, Collection<String> ids) {
    return Call.address(server, method, ids.stream().map(id -> Map.entry(parameter, id)));
  }

  /** By the protocol's syntax. Anyone can write anything into a repost, such as a handle. */
  boolean isWellFormed(String id) {
    return (this == POSTS ? POST : ACCOUNT).matcher(id).matches();
  }

  /** A well-formed id that nothing has, and that no cache has seen. */
  String unusedId() {
    String did =
        ThreadLocalRandom.current()
            .ints(24, 'a', 'z' + 1)
            .mapToObj(Character::toString)
            .collect(Collectors.joining("", "did:plc:", ""));
    return this == POSTS ? "at://" + did + "/" + AtUris.POST + "/3kaaaaaaaaa22" : did;
  }
}
