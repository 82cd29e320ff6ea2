package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.cypher.JsonText;

/** An AppView, a directory and accounts' own servers on loopback, after the published lexicons. */
final class FakePast implements AutoCloseable {
  static {
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  /** Answers in a server's place, and returns whether it did. */
  interface Fault {
    boolean strikes(HttpExchange call) throws IOException, InterruptedException;
  }

  /** One server. */
  final class Host {
    final List<String> calls = new CopyOnWriteArrayList<>();
    volatile Fault fault = call -> false;
    private final HttpServer server;

    Host(BiFunction<String, Map<String, List<String>>, Object> answers) throws IOException {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 100);
      server.setExecutor(threads);
      server.createContext(
          "/",
          call -> {
            try (call) {
              calls.add(call.getRequestURI().toString());
              if (!fault.strikes(call)) {
                Object body =
                    answers.apply(
                        call.getRequestURI().getPath(), FakeBluesky.query(call.getRequestURI()));
                answer(
                    call,
                    body == null ? 400 : 200,
                    body == null ? Map.of("error", "NotFound") : body);
              }
            } catch (InterruptedException e) {
              Thread.currentThread().interrupt();
            }
          });
      server.start();
      hosts.add(this);
    }

    String name() {
      return "127.0.0.1:" + server.getAddress().getPort();
    }

    String address() {
      return "http://" + name();
    }
  }

  private record Post(
      String uri,
      Instant time,
      Map<String, Object> record,
      List<String> reposters,
      List<String> quotes,
      List<String> replies) {}

  private static final int DEEPEST = 6;

  final Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
  final Set<String> optedOut = ConcurrentHashMap.newKeySet();

  /** Each repost's time and true parent, by its URI. */
  final Map<String, List<Object>> truth = new HashMap<>();

  final Map<String, String> homes = new ConcurrentHashMap<>();
  final Host appView;
  final Host directory;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Host> hosts = new ArrayList<>();
  private final Map<String, Post> posts = new ConcurrentHashMap<>();
  private final Map<String, NavigableMap<String, Object>> repositories = new ConcurrentHashMap<>();

  FakePast() throws IOException {
    appView = new Host(this::view);
    directory = new Host((path, query) -> document(path.substring(1)));
  }

  Host newHome() throws IOException {
    return new Host((path, query) -> records(query));
  }

  List<String> flags() {
    return List.of(
        "--jetstream",
        "ws://" + directory.name(),
        "--appview",
        appView.address(),
        "--plc",
        directory.address(),
        "--allow-host",
        "127.0.0.1");
  }

  static String link(String post) {
    return post.replaceFirst("at://did:plc:(\\w+)/.*/", "https://bsky.app/profile/$1.test/post/");
  }

  String post(String name, Duration ago) {
    return post(name, ago, Map.of());
  }

  String reply(String name, Duration ago, String parent) {
    String uri = post(name, ago, Map.of("reply", Map.of("parent", Map.of("uri", parent))));
    posts.get(parent).replies.add(uri);
    return uri;
  }

  String quote(String name, Duration ago, String quoted) {
    String uri = post(name, ago, Map.of("embed", Map.of("record", Map.of("uri", quoted))));
    posts.get(quoted).quotes.add(uri);
    return uri;
  }

  private String post(String name, Duration ago, Map<String, Object> more) {
    Instant time = now.minus(ago);
    String uri = "at://did:plc:" + name + "/app.bsky.feed.post/" + key(time);
    Map<String, Object> record = new HashMap<>(more);
    record.putAll(
        Map.of("text", "The #bridge is shut, says " + name, "createdAt", time.toString()));
    posts.put(
        uri,
        new Post(
            uri, time, record, new CopyOnWriteArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    return uri;
  }

  /** {@code via} is another repost, or null. */
  String repost(String name, Host home, Duration ago, String post, String via) {
    String did = "did:plc:" + name;
    Instant time = now.minus(ago);
    String uri = "at://" + did + "/app.bsky.feed.repost/" + key(time);
    Map<String, Object> value =
        new HashMap<>(Map.of("createdAt", time.toString(), "subject", Map.of("uri", post)));
    if (via != null) {
      value.put("via", Map.of("uri", via));
    }
    repositories
        .computeIfAbsent(did, any -> new ConcurrentSkipListMap<>())
        .put(key(time), Map.of("uri", uri, "cid", "c" + key(time), "value", value));
    homes.put(did, home.address());
    if (posts.containsKey(post)) {
      posts.get(post).reposters.add(did);
      truth.put(uri, List.of(time.toEpochMilli(), via == null ? post : via));
    }
    return uri;
  }

  /** Reposts of a post, a second apart, most of them through an earlier one. */
  void spread(String post, int size, List<Host> homes) {
    Random random = new Random(size);
    List<String> before = new ArrayList<>();
    Duration ago = Duration.between(posts.get(post).time, now);
    for (int k = 0; k < size; k++) {
      String via =
          k == 0 || random.nextInt(3) == 0
              ? null
              : before.get((int) (k * Math.pow(random.nextDouble(), 3)));
      before.add(
          repost("fan" + k, homes.get(k % homes.size()), ago.minusSeconds(k + 1), post, via));
    }
  }

  private static String key(Instant time) {
    String digits = Long.toString(time.toEpochMilli() * 1000 << 10 | 7, 32);
    return StringUtils.replaceChars(
        StringUtils.leftPad(digits, 13, '0'),
        "0123456789abcdefghijklmnopqrstuv",
        "234567abcdefghijklmnopqrstuvwxyz");
  }

  private Object document(String did) {
    return !homes.containsKey(did)
        ? null
        : Map.of(
            "id",
            did,
            "service",
            List.of(Map.of("id", "#atproto_pds", "serviceEndpoint", homes.get(did))));
  }

  private Object records(Map<String, List<String>> query) {
    List<Map.Entry<String, Object>> page =
        repositories
            .get(query.get("repo").get(0))
            .tailMap(query.get("cursor").get(0), false)
            .entrySet()
            .stream()
            .limit(100)
            .toList();
    return page.isEmpty()
        ? Map.of("records", page)
        : Map.of(
            "records",
            page.stream().map(Map.Entry::getValue).toList(),
            "cursor",
            page.get(page.size() - 1).getKey());
  }

  private Object view(String path, Map<String, List<String>> query) {
    Post post = posts.get(query.getOrDefault("uri", List.of("")).get(0));
    return switch (path.substring(path.lastIndexOf('.') + 1)) {
      case "getProfiles" ->
          Map.of(
              "profiles", query.get("actors").stream().map(actor -> profile(actor, true)).toList());
      case "getPosts" ->
          Map.of(
              "posts",
              query.get("uris").stream().filter(posts::containsKey).map(this::postView).toList());
      case "getRepostedBy" ->
          page("repostedBy", post.reposters.stream().map(did -> profile(did, false)), query);
      case "getQuotes" -> page("posts", post.quotes.stream().map(this::postView), query);
      case "getPostThread" -> Map.of("thread", thread(post.uri, DEEPEST));
      case "getAuthorFeed" -> page("feed", feed(query.get("actor").get(0)), query);
      default -> null;
    };
  }

  /** Pages are shorter than was asked for, as they are where accounts are hidden. */
  private static Object page(String name, Stream<?> all, Map<String, List<String>> query) {
    int from = Integer.parseInt(query.getOrDefault("cursor", List.of("0")).get(0));
    List<?> entries = all.skip(from).limit(93).toList();
    return entries.isEmpty()
        ? Map.of(name, entries)
        : Map.of(name, entries, "cursor", "" + (from + 93));
  }

  private Stream<?> feed(String did) {
    return posts.values().stream()
        .filter(post -> post.uri.contains(did + "/") || post.reposters.contains(did))
        .sorted(Comparator.comparing(Post::time).reversed())
        .map(
            post ->
                post.uri.contains(did + "/")
                    ? Map.of("post", postView(post.uri))
                    : Map.of(
                        "post",
                        postView(post.uri),
                        "reason",
                        Map.of("by", profile(did, false), "indexedAt", post.time.toString())));
  }

  private Map<String, Object> thread(String uri, int depth) {
    return depth == 0
        ? Map.of("post", postView(uri))
        : Map.of(
            "post",
            postView(uri),
            "replies",
            posts.get(uri).replies.stream().map(reply -> thread(reply, depth - 1)).toList());
  }

  private Map<String, Object> postView(String uri) {
    Post post = posts.get(uri);
    return Map.of(
        "uri",
        uri,
        "author",
        profile(AtUris.account(uri), false),
        "record",
        post.record,
        "indexedAt",
        post.time.toString(),
        "repostCount",
        post.reposters.size(),
        "quoteCount",
        post.quotes.size(),
        "replyCount",
        post.replies.size());
  }

  private Map<String, Object> profile(String actor, boolean whole) {
    String name = actor.replace("did:plc:", "").replace(".test", "");
    String did = "did:plc:" + name;
    Map<String, Object> profile = new HashMap<>(Map.of("did", did, "handle", name + ".test"));
    if (optedOut.contains(name)) {
      profile.put("labels", List.of(Map.of("src", did, "val", "!no-unauthenticated")));
    }
    if (whole) {
      profile.put("followersCount", new Random(name.hashCode()).nextInt(5000));
    }
    return profile;
  }

  /** Returns true, as a fault that strikes does. */
  static boolean answer(HttpExchange call, int status, Object body) throws IOException {
    byte[] json = JsonText.of(body).getBytes(UTF_8);
    call.sendResponseHeaders(status, json.length);
    call.getResponseBody().write(json);
    return true;
  }

  @Override
  public void close() {
    hosts.forEach(host -> host.server.stop(0));
    threads.shutdownNow();
  }
}
