package org.ripplegraph.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ripplegraph.cypher.JsonText;

/** Times searches and stories through the API, on the generated debate with its conversation. */
public final class Searches {
  /** From the narrowest to the widest. */
  private static final List<String> FILTERS =
      List.of(
          "user=demo_808",
          "link=news7.example/story/7",
          "domain=news1.example",
          "search=tideandtrue",
          "hashtag=NoTolls",
          "search=seals+ferryyes",
          "search=%22winter+timetable%22&from=2024-03-14T20:00&to=2024-03-14T20:05",
          "from=2024-03-14T20:00&to=2024-03-14T20:01",
          "search=tolls",
          "hashtag=DemoDebate",
          "search=DemoDebate",
          "search=tolls&hashtag=DemoDebate&from=2024-03-14T20:10",
          "from=2024-03-14&sort=latest");

  private static final int RUNS = 5;

  private Searches() {}

  /** Takes the launcher, an empty folder, and a store. */
  public static void main(String[] args) throws IOException, InterruptedException {
    try (Server server = new Server(args[0], Path.of(args[2]), Path.of(args[1], "log"))) {
      server.awaitOverview();
      System.out.printf(Locale.ROOT, "Indexed %.0f s after the start.%n", server.awaitIndexes());
      server.awaitPrepared();
      for (String filter : FILTERS) {
        long found = (Long) requireNonNull(answer(server, "tweets?" + filter).get("total"));
        String line =
            String.format(
                Locale.ROOT,
                "%s: %,d found in %.0f ms",
                filter,
                found,
                1000 * median(run -> answer(server, "tweets?size=" + (26 + run) + "&" + filter)));
        if (found < 50_000) {
          Object counts = requireNonNull(answer(server, "story?" + filter).get("counts"));
          long tweets = (Long) requireNonNull(JsonText.toMap(counts).get("tweets"));
          line +=
              String.format(
                  Locale.ROOT,
                  "; a story of %,d in %.2f s",
                  tweets,
                  median(run -> answer(server, "story?" + filter + "+".repeat(1 + run))));
        }
        System.out.println(line);
      }
    }
  }

  private static Map<String, Object> answer(Server server, String path) {
    return JsonText.readObject(server.get(path).join().body().getBytes(UTF_8));
  }

  /** Each run must ask in other words, since the server keeps its answers. */
  private static double median(IntConsumer request) {
    return IntStream.range(0, RUNS)
        .mapToDouble(
            run -> {
              long start = System.nanoTime();
              request.accept(run);
              return (System.nanoTime() - start) / 1e9;
            })
        .sorted()
        .toArray()[RUNS / 2];
  }
}
