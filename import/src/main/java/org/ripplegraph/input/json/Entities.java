package org.ripplegraph.input.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Pointers;

/** Twitter's entities, in whatever shape a tool left them. */
public final class Entities {
  /** The fields that links and mentions are read from. */
  public static final String FIELDS =
      " urls url expanded_url unwound_url unwound media_key user_mentions mentions id id_str"
          + " screen_name username ";

  private Entities() {}

  /** The hashtags in an entities object, a list of texts or of objects, or one of those. */
  public static List<String> hashtags(@Nullable Object value) {
    List<String> tags = new ArrayList<>();
    collect(value, tags);
    return tags;
  }

  /** The addresses in a list of texts or of objects. */
  public static List<String> links(List<?> list) {
    List<String> links = new ArrayList<>();
    for (Object element : list) {
      if (element instanceof String address) {
        links.add(address);
      } else if (element instanceof Json object && !object.has("media_key")) {
        // X follows a shortened address to its end for those who pay.
        Stream.of(
                object.text("unwound_url"),
                object.object("unwound").text("url"),
                object.text("expanded_url"),
                object.text("url"))
            .filter(Objects::nonNull)
            .findFirst()
            .ifPresent(links::add);
      }
    }
    return links;
  }

  /** The accounts in a list of objects. */
  public static List<Pointer> mentions(List<?> list) {
    List<Pointer> mentions = new ArrayList<>();
    for (Object element : list) {
      Pointer mention =
          element instanceof Json account
              ? Pointer.mention(
                  accountId(account, "id_str", "id"), account.text("screen_name", "username"))
              : null;
      if (mention != null) {
        mentions.add(mention);
      }
    }
    return mentions;
  }

  /** Null if it was rounded, or is X's -1 for an account that is gone. */
  public static @Nullable String accountId(Json object, String key, String otherwise) {
    String id = object.optionalId(key, otherwise);
    return id == null || id.equals("-1") ? null : id;
  }

  /** Gives a tweet the links and the mentions that an entities object lists. */
  public static void point(Json entities, Pointers pointers) {
    String mentions = entities.either("user_mentions", "mentions");
    pointers
        .links(entities.get("urls") instanceof List<?> urls ? links(urls) : null)
        .mentions(entities.get(mentions) instanceof List<?> accounts ? mentions(accounts) : null);
  }

  private static void collect(@Nullable Object value, List<String> tags) {
    if (value instanceof String tag) {
      tags.add(tag);
    } else if (value instanceof List<?> list) {
      for (Object element : list) {
        collect(element, tags);
      }
    } else if (value instanceof Json object) {
      collect(object.get(object.either("text", object.either("tag", "hashtags"))), tags);
    }
  }
}
