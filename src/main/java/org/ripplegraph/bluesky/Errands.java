package org.ripplegraph.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Listener;

/**
 * Calls many servers side by side, each at its own pace, so that a slow one holds up no other. All
 * answers are handed over in {@link #poll}.
 */
final class Errands implements AutoCloseable {
  private static final int AT_ONCE = 48;

  /** While so many calls wait for other servers, the AppView is not asked for more work. */
  private static final int BACKLOG = 5000;

  private static final int STRIKES = 10;
  private static final int REDIRECTS = 3;

  /** A server that fails is given this part of the time that one gets which asks to wait. */
  private static final int FAILING_PART = 20;

  private static final Duration WORTH_TELLING = Duration.ofSeconds(5);

  /** {@code then} gets a missing node if no answer could be had. */
  private record Errand(URI address, Consumer<JsonNode> then, int strikes, int redirects) {}

  private record Started(Lane lane, Errand errand, Future<HttpResponse<String>> call) {}

  /** One server, and what waits for it. */
  private static final class Lane {
    final String name;
    final Pace pace;
    final Deque<Errand> queue = new ArrayDeque<>();
    Timer givenUp = Timer.up();
    int failures;
    long failingSince;

    Lane(String name, Pace pace) {
      this.name = name;
      this.pace = pace;
    }
  }

  private final Network network;
  private final Strangers strangers;
  private final Duration patience;
  private final Listener listener;
  private final URI appView;
  private final Lane appViewLane;
  private final Map<String, Lane> lanes = new HashMap<>();

  /** Those with a queue, in the order of their turns. */
  private final Set<Lane> busy = new LinkedHashSet<>();

  private final List<Started> started = new ArrayList<>();
  private final ExecutorService callers = Executors.newCachedThreadPool();
  private int queued;

  Errands(
      Network network, Strangers strangers, AppView appView, Duration patience, Listener listener) {
    this.network = network;
    this.strangers = strangers;
    this.patience = patience;
    this.listener = listener;
    this.appView = appView.server;
    appViewLane = new Lane(network.name(appView.server), appView.pace);
  }

  /** {@code then} gets the answer, or a missing node if none could be had. */
  void fetch(URI address, Consumer<JsonNode> then) {
    queue(laneOf(address), new Errand(address, then, 0, 0));
  }

  /** The same, of the AppView. */
  void ask(String method, Map<String, String> parameters, Consumer<JsonNode> then) {
    queue(
        appViewLane,
        new Errand(Call.address(appView, method, parameters.entrySet().stream()), then, 0, 0));
  }

  private Lane laneOf(URI address) {
    return lanes.computeIfAbsent(
        address.getScheme() + "://" + Strangers.hostAndPort(address),
        name -> new Lane(name, Pace.usual()));
  }

  private void queue(Lane lane, Errand errand) {
    lane.queue.add(errand);
    busy.add(lane);
    queued++;
  }

  boolean isSettled() {
    return queued == 0 && started.isEmpty();
  }

  /** Ends the calls that are over, and starts those that are due. Returns whether any ended. */
  boolean poll() {
    List<Started> over = started.stream().filter(each -> each.call.isDone()).toList();
    started.removeAll(over);
    over.forEach(this::settle);
    for (Lane lane : List.copyOf(busy)) {
      while (!lane.queue.isEmpty() && (!lane.givenUp.isUp() || isDue(lane))) {
        start(lane);
      }
    }
    return !over.isEmpty();
  }

  private boolean isDue(Lane lane) {
    return started.size() < AT_ONCE
        && lane.pace.isFree()
        && (lane != appViewLane || queued - lane.queue.size() < BACKLOG);
  }

  private void start(Lane lane) {
    Errand errand = lane.queue.remove();
    queued--;
    busy.remove(lane);
    if (!lane.queue.isEmpty()) {
      busy.add(lane);
    }
    if (lane.givenUp.isUp()) {
      lane.pace.begin();
      int most = lane == appViewLane ? Call.MOST_BYTES : Call.MOST_BYTES / AT_ONCE;
      started.add(new Started(lane, errand, callers.submit(() -> call(errand.address, most))));
    } else {
      errand.then.accept(MissingNode.getInstance());
    }
  }

  private HttpResponse<String> call(URI address, int mostBytes)
      throws IOException, InterruptedException, ExecutionException, TimeoutException {
    strangers.check(address);
    Future<HttpResponse<String>> request = network.get(address, mostBytes);
    try {
      return request.get(Call.LONGEST.toSeconds(), TimeUnit.SECONDS);
    } finally {
      request.cancel(true);
    }
  }

  private void settle(Started over) {
    Lane lane = over.lane;
    Errand errand = over.errand;
    HttpResponse<String> response = responseOf(over);
    lane.pace.end(response);
    int status = response == null ? 0 : response.statusCode();
    if (lane == appViewLane) {
      network.requireLogin(appView, status);
    }
    JsonNode body =
        response != null && status == 200 ? Event.tree(response.body()) : MissingNode.getInstance();
    if (response == null
        || status == 408
        || status == 429
        || status >= 500
        || (status == 200 && !body.isObject())) {
      fail(lane, errand, response);
      return;
    }
    lane.failures = 0;
    URI next = status / 100 == 3 && errand.redirects < REDIRECTS ? target(response) : null;
    if (next == null) {
      errand.then.accept(body);
    } else {
      queue(laneOf(next), new Errand(next, errand.then, errand.strikes, errand.redirects + 1));
    }
    // A limit that is used up may be reset too late to wait for.
    if (Backoff.atLeast(Duration.ZERO, response).compareTo(patience) > 0) {
      giveUp(lane, "takes no more calls for now");
    }
  }

  private @Nullable HttpResponse<String> responseOf(Started over) {
    try {
      return over.call.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Strangers.Refused refused) {
        giveUp(
            over.lane,
            refused.getMessage()
                + ", and a stranger's record names it. If you trust it, name it with --allow-host");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return null;
  }

  private static @Nullable URI target(HttpResponse<String> redirect) {
    String location = redirect.headers().firstValue("Location").orElse("");
    return Strangers.address(
        location.startsWith("/")
            ? redirect.uri().getScheme() + "://" + redirect.uri().getRawAuthority() + location
            : location);
  }

  private void fail(Lane lane, Errand errand, @Nullable HttpResponse<String> response) {
    boolean limited = response != null && response.statusCode() == 429;
    int strikes = errand.strikes + (limited ? 0 : 1);
    if (strikes < STRIKES) {
      // At the back, since the fault may lie with this one account.
      queue(lane, new Errand(errand.address, errand.then, strikes, errand.redirects));
    } else {
      errand.then.accept(MissingNode.getInstance());
    }
    if (lane.failures == 0) {
      lane.failingSince = System.nanoTime();
    }
    // Calls that fail together are one failure.
    lane.failures += lane.failures == 0 || lane.pace.isIdle() ? 1 : 0;
    Duration wait = Backoff.after(lane.failures, response);
    String trouble =
        response == null
            ? "cannot be reached"
            : response.statusCode() == 200 ? "gives no JSON" : "answered " + response.statusCode();
    if (wait.plusNanos(System.nanoTime() - lane.failingSince)
            .compareTo(limited ? patience : patience.dividedBy(FAILING_PART))
        > 0) {
      giveUp(lane, trouble);
    } else {
      if (limited && lane.pace.isIdle() && wait.compareTo(WORTH_TELLING) >= 0) {
        listener.note(lane.name + " asks to wait " + wait.toSeconds() + " s.");
      }
      lane.pace.rest(wait);
    }
  }

  private void giveUp(Lane lane, String why) {
    if (lane.givenUp.isUp()) {
      listener.warn("passing over " + lane.name + ", which " + why + ".");
      lane.givenUp = Timer.of(patience);
    }
    lane.failures = 0;
  }

  @Override
  public void close() {
    callers.shutdownNow();
  }
}
