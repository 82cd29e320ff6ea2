package org.ripplegraph.bluesky;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.tweet.SelfLabels;

/**
 * Puts the questions to the AppView, one call at a time and without ever waiting for it. Before it
 * blames a failure on what was asked, it asks something that must work: if that fails too, the
 * AppView is down.
 */
final class AppView implements AutoCloseable {
  /** A batch that is not full waits for more as long as so many calls take. */
  private static final int LINGER = 5;

  /** Halving a good batch does no harm, so a few failures in a row need no check. */
  private static final int UNCHECKED_FAILURES = 3;

  /** Takes what the AppView said of one id. It leaves out what it may not show. */
  interface Answers {
    void accept(Questions asked, String id, long day, @Nullable ObjectNode found);
  }

  /** How one kind of question has fared. */
  private static final class Lane {
    final Questions questions;
    Timer rest = Timer.up();
    Timer linger = Timer.up();
    int unanswered;
    int waits;

    Lane(Questions questions) {
      this.questions = questions;
    }
  }

  /** With {@code failed}, the batch has had its call, and the AppView itself is to be checked. */
  private record Turn(Lane lane, Questions.Batch batch, boolean failed) {}

  final Questions posts;
  final Questions profiles;

  /** About what is in the collection already. */
  final Questions postsAgain;

  final Questions profilesAgain;

  final URI server;

  /** Lists of the past are asked for at the same pace. */
  final Pace pace;

  private final Network network;
  private final Duration betweenCalls;
  private final Consumer<String> note;
  private final List<Lane> lanes;
  private final Map<Lookup, String> lastFound = new EnumMap<>(Lookup.class);
  private int nextLane;
  private Timer pause = Timer.up();
  private @Nullable Turn turn;
  private @Nullable Call call;

  AppView(Network network, URI server, Limits limits, Consumer<String> note) {
    this.network = network;
    this.server = server;
    this.note = note;
    betweenCalls = limits.betweenCalls();
    pace = Pace.oneAtATime(betweenCalls);
    posts = new Questions(Lookup.POSTS, limits.questions());
    profiles = new Questions(Lookup.PROFILES, limits.questions());
    postsAgain = new Questions(Lookup.POSTS, limits.questions());
    profilesAgain = new Questions(Lookup.PROFILES, limits.questions());
    lanes = Stream.of(posts, profiles, postsAgain, profilesAgain).map(Lane::new).toList();
  }

  /** How many ids have yet to get their first answer. */
  long waiting() {
    return posts.size() + posts.putOff() + profiles.size() + profiles.putOff();
  }

  /** If not, its leaving something out means nothing: it may be one of another network. */
  boolean hasShownAnything() {
    return !lastFound.isEmpty();
  }

  /** The DID of a handle. This one call waits. */
  String resolve(String handle) throws InterruptedException {
    if (handle.startsWith("did:")) {
      return handle;
    }
    for (int tries = 1; tries <= 5; tries++) {
      Call asking = new Call(network, server, Lookup.PROFILES, List.of(handle));
      while (!asking.isOver()) {
        Thread.sleep(Jetstream.MOMENT_MILLIS);
      }
      Call.Reply reply = asking.end();
      network.requireLogin(server, reply.status());
      if (reply.found() != null || reply.status() == 400) {
        Thread.sleep(betweenCalls.toMillis());
        return account(handle, reply.found());
      }
      Thread.sleep(waitAfter(tries, reply).toMillis());
    }
    throw new Problem(
        "Cannot look up the account "
            + handle
            + " at "
            + network.name(server)
            + ". Try again, or give the account's DID.");
  }

  private static String account(String handle, @Nullable Map<String, ObjectNode> found) {
    if (found == null || found.isEmpty() || found.containsKey("")) {
      throw new Problem(
          "Bluesky has no account " + handle + ". Give the whole handle, as in name.bsky.social.");
    }
    if (Authors.labelsItself(found.values().iterator().next(), SelfLabels.OPT_OUT)) {
      throw new Problem(
          handle
              + " asks not to be shown to logged-out readers, so its posts cannot be collected.");
    }
    return found.keySet().iterator().next();
  }

  /** Starts a call or ends one, if it is time to. */
  void poll(Answers answers) {
    if (call == null && pause.isUp() && pace.isFree()) {
      turn = turn == null ? nextTurn() : turn;
      if (turn == null) {
        pause = Timer.of(Duration.ofMillis(Jetstream.MOMENT_MILLIS));
      } else {
        pace.begin();
        call =
            new Call(
                network,
                server,
                turn.lane.questions.lookup,
                turn.failed ? surelyGood(turn) : turn.batch.ids());
      }
    } else if (call != null && turn != null && call.isOver()) {
      Call.Reply reply = call.end();
      call = null;
      network.requireLogin(server, reply.status());
      pace.end(reply.response());
      turn = settle(turn, reply, answers);
    }
  }

  private @Nullable Turn nextTurn() {
    for (int tried = 0; tried < lanes.size(); tried++) {
      Lane lane = lanes.get(nextLane);
      nextLane = (nextLane + 1) % lanes.size();
      Questions.Batch batch = lane.rest.isUp() ? lane.questions.next(lane.linger.isUp()) : null;
      if (batch != null) {
        return new Turn(lane, batch, false);
      }
    }
    return null;
  }

  /** An id that was found lately, to reach the AppView's data, and a new one, to pass its cache. */
  private List<String> surelyGood(Turn failed) {
    Lookup lookup = failed.lane.questions.lookup;
    List<String> ids = new ArrayList<>(List.of(lookup.unusedId()));
    Stream.ofNullable(lastFound.get(lookup))
        .filter(id -> !failed.batch.ids().contains(id))
        .forEach(ids::add);
    return ids;
  }

  /** Returns the turn if it goes on. */
  private @Nullable Turn settle(Turn over, Call.Reply reply, Answers answers) {
    Lane lane = over.lane;
    Map<String, ObjectNode> found = reply.found();
    if (found != null) {
      lane.unanswered = 0;
      lane.waits = 0;
      if (over.failed) {
        lane.questions.blame(over.batch);
      } else {
        lane.linger = Timer.of(betweenCalls.multipliedBy(LINGER));
        over.batch.ids().forEach(id -> deliver(lane.questions, id, found.get(id), answers));
      }
    } else if (over.failed || reply.status() == 429) {
      lane.questions.putBack(over.batch);
      lane.rest = Timer.of(waitAfter(++lane.waits, reply));
    } else if (++lane.unanswered > UNCHECKED_FAILURES
        || over.batch.strikes() > 0
        || reply.status() == 0) {
      return new Turn(lane, over.batch, true);
    } else {
      lane.questions.blame(over.batch);
    }
    return null;
  }

  private void deliver(Questions asked, String id, @Nullable ObjectNode found, Answers answers) {
    if (found != null) {
      lastFound.put(asked.lookup, id);
    }
    if (asked.has(id)) {
      long day = asked.dayOf(id);
      asked.answered(id, day);
      answers.accept(asked, id, day, found);
    }
  }

  private Duration waitAfter(int failures, Call.Reply reply) {
    Duration wait = Backoff.after(failures + 1, reply.response());
    note.accept(
        network.name(server)
            + " "
            + reply.trouble()
            + ". Asking again in "
            + Math.max(1, wait.toSeconds())
            + " s.");
    return wait;
  }

  @Override
  public void close() {
    if (call != null) {
      call.end();
    }
  }
}
