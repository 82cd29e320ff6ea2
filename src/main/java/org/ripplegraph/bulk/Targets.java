package org.ripplegraph.bulk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.core.spread.Spread;
import org.ripplegraph.core.tweet.IdNumbers;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.ScreenNames;
import org.ripplegraph.schema.PointerProperties;

/** What a whole graph's tweets point to, and the spread that their answers give. */
final class Targets {
  private final Cascades source;
  private final IntPredicate isUser;
  private final ScreenNames byName;

  /** The Cited, Link and Mentioned nodes, each as all the pointers to it joined. */
  private final List<Pointer> standIns = new ArrayList<>();

  private final Map<String, IdNumbers> places = new HashMap<>();
  private final int[] parents;
  private final long[] spread;
  private long edges;

  Targets(Cascades source, IntPredicate isUser) {
    this.source = source;
    this.isUser = isUser;
    Set<String> names =
        source
            .pointing()
            .mapToObj(source.tweets()::get)
            .flatMap(tweet -> tweet.pointers().stream())
            .filter(Pointer::isByName)
            .map(Pointer::target)
            .collect(Collectors.toSet());
    byName = new ScreenNames(names);
    if (!names.isEmpty()) {
      IntStream.range(0, source.profiles().size())
          .filter(isUser)
          .forEach(
              user -> {
                Profile profile = source.profiles().get(user);
                byName.meet(user, profile.id(), profile.screenName());
              });
    }
    parents = new int[source.tweets().size()];
    Arrays.fill(parents, Spread.NO_PARENT);
    source.pointing().forEach(this::add);
    spread =
        Spread.of(
            parents,
            IntStream.range(0, parents.length).mapToLong(i -> source.size(i) - 1L).toArray());
  }

  private void add(int tweet) {
    List<Pointer> pointers = source.tweets().get(tweet).pointers();
    for (Pointer pointer : pointers) {
      edges++;
      if (own(pointer) != TweetSet.NONE) {
        continue;
      }
      IdNumbers known =
          places.computeIfAbsent(PointerProperties.label(pointer.kind()), label -> new IdNumbers());
      int place = known.get(pointer.target());
      if (place == IdNumbers.NONE) {
        known.put(pointer.target(), standIns.size());
        standIns.add(pointer);
      } else {
        standIns.set(place, pointer.joinedWith(standIns.get(place)));
      }
    }
    int answered =
        pointers.isEmpty() || !pointers.get(0).kind().answers()
            ? TweetSet.NONE
            : own(pointers.get(0));
    if (answered != TweetSet.NONE && source.size(answered) > 0) {
      parents[tweet] = answered;
    }
  }

  /**
   * The number in the source of the tweet or the user that is pointed to, or {@link TweetSet#NONE}.
   */
  int own(Pointer pointer) {
    int number = pointer.isByName() ? (int) byName.find(pointer) : source.numberOf(pointer);
    return number < 0 || (pointer.kind() == Pointer.Kind.MENTIONS && !isUser.test(number))
        ? TweetSet.NONE
        : number;
  }

  /** For any other pointer, its place among {@link #standIns}. */
  int place(Pointer pointer) {
    return requireNonNull(places.get(PointerProperties.label(pointer.kind())))
        .get(pointer.target());
  }

  List<Pointer> standIns() {
    return standIns;
  }

  long edges() {
    return edges;
  }

  /** Of an original. */
  long spread(int tweet) {
    return spread[tweet];
  }

  boolean answersOwn(int tweet) {
    return parents[tweet] != Spread.NO_PARENT
        && source.author(parents[tweet]) == source.author(tweet);
  }
}
