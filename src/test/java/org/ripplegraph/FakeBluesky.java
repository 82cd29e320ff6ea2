package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ServerSocketFactory;
import org.ripplegraph.cypher.JsonText;

/**
 * Jetstream, in both protocols, and the AppView, on loopback and with faults. It follows the
 * published lexicons.
 */
final class FakeBluesky implements AutoCloseable {
  private static final String TYPE = "network.bsky.jetstream.subscribeEvents#";

  /** In v1's form, in order of time. An event's seq is its place here plus {@link #firstSeq}. */
  final List<Map<String, Object>> events = new CopyOnWriteArrayList<>();

  final Map<String, Map<String, Object>> views = new ConcurrentHashMap<>();
  final List<String> requests = new CopyOnWriteArrayList<>();

  /** When each call to the AppView came, in milliseconds. */
  final List<Long> calls = new CopyOnWriteArrayList<>();

  /** Statuses for the next requests to the stream, and to the AppView. */
  final Queue<Integer> streamRefusals = new ConcurrentLinkedQueue<>();

  final Queue<Integer> viewRefusals = new ConcurrentLinkedQueue<>();

  /**
   * For each of the next connections, after how many new events it ends: cut if even, and as too
   * slow if odd.
   */
  final Queue<Integer> drops = new ConcurrentLinkedQueue<>();

  volatile long firstSeq = 1000;

  /** The places of the oldest event that is kept, and of the first that has not happened yet. */
  volatile int oldest;

  volatile int tip = Integer.MAX_VALUE;
  volatile int sent;
  volatile boolean onlyV1;
  volatile boolean viewHangs;

  /** The AppView's status for a call with these ids, where that is not 200. */
  volatile Function<List<String>, Integer> viewStatus = ids -> null;

  /** Posts and accounts that the AppView leaves out. */
  final Set<String> takenDown = ConcurrentHashMap.newKeySet();

  /** The labels on some accounts. */
  final Map<String, List<Map<String, Object>>> labels = new ConcurrentHashMap<>();

  /** Every line of every request's head. */
  final List<String> heads = new CopyOnWriteArrayList<>();

  /** The places of events that are sent as something that is no JSON object. */
  final Set<Integer> garbled = ConcurrentHashMap.newKeySet();

  /** Sent as Jetstream-Boot-Id, unless it is null. */
  volatile String bootId;

  /** So many events before a time cursor are sent too. */
  volatile int early;

  /** As if an operator had imported other times, which leaves witnessedAt as it was. */
  volatile boolean importedTimes;

  private final ServerSocket listener;

  FakeBluesky(List<Map<String, Object>> given) throws IOException {
    this(given, ServerSocketFactory.getDefault());
  }

  FakeBluesky(List<Map<String, Object>> given, ServerSocketFactory sockets) throws IOException {
    listener = sockets.createServerSocket(0, 50, InetAddress.getLoopbackAddress());
    events.addAll(given);
    inBackground(
        () -> {
          while (true) {
            java.net.Socket socket = listener.accept();
            inBackground(() -> serve(socket));
          }
        });
  }

  static void inBackground(Callable<?> work) {
    Thread thread = new Thread(new FutureTask<>(work));
    thread.setDaemon(true);
    thread.start();
  }

  String address(String scheme) {
    return scheme + "://127.0.0.1:" + listener.getLocalPort();
  }

  List<String> flags() {
    return List.of("--jetstream", address("ws"), "--appview", address("http"));
  }

  private boolean serve(java.net.Socket socket) throws Exception {
    try (socket) {
      List<String> head =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
              .lines()
              .takeWhile(line -> !line.isEmpty())
              .toList();
      heads.addAll(head);
      URI target = URI.create(head.get(0).split(" ")[1]);
      requests.add(URLDecoder.decode(target.toString(), UTF_8));
      Map<String, List<String>> query = query(target);
      OutputStream out = socket.getOutputStream();
      if (target.getPath().contains("app.bsky.")) {
        view(out, query);
      } else if (target.getPath().equals("/subscribe")
          || (!onlyV1 && target.getPath().equals("/xrpc/network.bsky.jetstream.subscribeEvents"))) {
        subscribe(out, head, query, !target.getPath().equals("/subscribe"));
      } else {
        answer(out, 404, Map.of());
      }
    }
    return true;
  }

  static Map<String, List<String>> query(URI target) {
    return Stream.ofNullable(target.getRawQuery())
        .flatMap(all -> Stream.of(all.split("&")))
        .map(pair -> pair.split("="))
        .collect(
            Collectors.groupingBy(
                pair -> pair[0],
                Collectors.mapping(
                    pair -> URLDecoder.decode(pair[1], UTF_8), Collectors.toList())));
  }

  private static void answer(OutputStream out, int status, Object body) throws IOException {
    byte[] json = JsonText.of(body).getBytes(UTF_8);
    out.write(
        ("HTTP/1.1 "
                + status
                + " X\r\nConnection: close\r\n"
                + (status == 429 ? "Retry-After: 2\r\n" : "")
                + "Content-Length: "
                + json.length
                + "\r\n\r\n")
            .getBytes(UTF_8));
    out.write(json);
  }

  private void view(OutputStream out, Map<String, List<String>> query) throws Exception {
    calls.add(System.nanoTime() / 1_000_000);
    while (viewHangs) {
      Thread.sleep(20);
    }
    List<String> ids = query.getOrDefault("uris", query.get("actors"));
    Integer refusal = viewRefusals.isEmpty() ? viewStatus.apply(ids) : viewRefusals.poll();
    List<String> shown = ids.stream().filter(id -> !takenDown.contains(id)).toList();
    if (refusal != null
        || ids.size() > 25
        || ids.stream().anyMatch(id -> id.contains("malformed"))) {
      answer(out, refusal == null ? 400 : refusal, Map.of("error", "Refused"));
    } else if (query.containsKey("uris")) {
      answer(
          out,
          200,
          Map.of("posts", shown.stream().filter(views::containsKey).map(views::get).toList()));
    } else {
      answer(
          out,
          200,
          Map.of(
              "profiles",
              shown.stream().filter(id -> !id.contains("hidden")).map(this::profile).toList()));
    }
  }

  Map<String, Object> profile(String actor) {
    String name = actor.replace("did:plc:", "").replace(".test", "");
    return Map.of(
        "did",
        "did:plc:" + name,
        "handle",
        name + ".test",
        "followersCount",
        new Random(name.hashCode()).nextInt(5000),
        "labels",
        labels.getOrDefault("did:plc:" + name, List.of()),
        "followsCount",
        50,
        "postsCount",
        100,
        "createdAt",
        "2024-01-01T00:00:00Z",
        "indexedAt",
        "2026-01-01T00:00:00Z");
  }

  private long time(int place) {
    return (Long) events.get(place).get("time_us");
  }

  private void subscribe(
      OutputStream out, List<String> head, Map<String, List<String>> query, boolean v2)
      throws Exception {
    int end = Math.min(tip, events.size());
    long cursor = Long.parseLong(query.getOrDefault("cursor", List.of("-1")).get(0));
    boolean byTime = cursor >= 1_000_000_000_000_000L;
    int wanted =
        cursor < 0
            ? end
            : byTime
                ? IntStream.range(0, end).filter(k -> time(k) >= cursor).findFirst().orElse(end)
                : (int) Math.min(end, cursor - firstSeq);
    Integer refusal = streamRefusals.poll();
    if (refusal != null
        || (v2 && (query.containsKey("wantedCollections") || (!byTime && wanted < oldest)))) {
      answer(
          out,
          refusal == null ? 400 : refusal,
          Map.of("error", refusal == null ? "CursorTooOld" : "Refused"));
      return;
    }
    String key =
        head.stream()
            .filter(line -> line.startsWith("Sec-WebSocket-Key"))
            .findFirst()
            .orElseThrow()
            .split(" ")[1];
    byte[] accept =
        java.security.MessageDigest.getInstance("SHA-1")
            .digest((key + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11").getBytes(UTF_8));
    out.write(
        ("HTTP/1.1 101 X\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: "
                + Base64.getEncoder().encodeToString(accept)
                + (bootId == null ? "" : "\r\nJetstream-Boot-Id: " + bootId)
                + "\r\n\r\n")
            .getBytes(UTF_8));
    if (v2 && wanted < oldest) {
      send(
          out,
          Map.of(
              "$type",
              "message",
              "payload",
              Map.of("$type", TYPE + "info", "name", "OutdatedCursor")));
    }
    stream(
        out,
        Math.max(wanted - (byTime ? early : 0), oldest),
        query.get(v2 ? "collections" : "wantedCollections"),
        v2);
  }

  private void stream(OutputStream out, int from, List<String> collections, boolean v2)
      throws Exception {
    Integer drop = drops.poll();
    int last = drop == null ? Integer.MAX_VALUE : sent + drop;
    for (int place = from; place < last; place++) {
      while (place >= Math.min(tip, events.size())) {
        if (listener.isClosed()) {
          return;
        }
        out.write(new byte[] {(byte) 0x89, 0});
        Thread.sleep(20);
      }
      Map<String, Object> event = events.get(place);
      if (!(event.get("commit") instanceof Map<?, ?> commit)
          || collections.contains(commit.get("collection"))) {
        send(out, garbled.contains(place) ? "not an event" : v2 ? inV2(place) : event);
      }
      sent = Math.max(sent, place + 1);
    }
    if (drop % 2 == 1) {
      if (v2) {
        send(out, Map.of("$type", "error", "error", "ConsumerTooSlow"));
      }
      out.write(new byte[] {(byte) 0x88, 2, 3, (byte) 0xf0});
    } else {
      out.write(new byte[] {(byte) 0x81, 100, '{'});
    }
  }

  private Map<String, Object> inV2(int place) {
    Map<String, Object> payload = new HashMap<>(events.get(place));
    if (payload.containsKey("commit")) {
      payload.putAll(JsonText.toMap(payload.remove("commit")));
    }
    payload.put("$type", TYPE + payload.remove("kind"));
    payload.put(
        "time", Instant.ofEpochSecond(0, 1000 * (Long) payload.remove("time_us")).toString());
    if (importedTimes) {
      payload.put("witnessedAt", payload.put("time", "2024-01-01T00:00:00Z"));
    }
    payload.put("seq", firstSeq + place);
    return Map.of("$type", "message", "payload", payload);
  }

  /** In two fragments. */
  private static void send(OutputStream out, Object frame) throws IOException {
    byte[] json = JsonText.of(frame).getBytes(UTF_8);
    java.nio.ByteBuffer bytes =
        java.nio.ByteBuffer.allocate(json.length + 6)
            .put((byte) 0x01)
            .put((byte) 9)
            .put(json, 0, 9)
            .put((byte) 0x80);
    int rest = json.length - 9;
    (rest < 126 ? bytes.put((byte) rest) : bytes.put((byte) 126).putShort((short) rest))
        .put(json, 9, rest);
    out.write(bytes.array(), 0, bytes.position());
  }

  @Override
  public void close() throws IOException {
    viewHangs = false;
    listener.close();
  }
}
