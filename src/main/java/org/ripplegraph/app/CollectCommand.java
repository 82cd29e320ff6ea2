package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.bluesky.Collector;
import org.ripplegraph.bluesky.Limits;
import org.ripplegraph.bluesky.PostLink;
import org.ripplegraph.console.Exit;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.importing.ImportRequest;
import org.ripplegraph.importing.Input;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.CollectedFiles;
import org.ripplegraph.live.Feed;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ripplegraph collect}. */
@Command(
    name = "collect",
    description =
        "Follow a topic on Bluesky, or fetch how posts have spread, into a folder which `import`"
            + " can read at any time. With --store, a study is fed as they come. The same command"
            + " goes on where it stopped.",
    footer = {
      "  ripplegraph collect election --match '#election' ballot --since 6h --for 2h",
      "  ripplegraph collect claim --post https://bsky.app/profile/NAME/post/KEY",
      "  ripplegraph collect election --match ballot --store study --model burst --serve",
      "Behind a proxy, set HTTPS_PROXY."
    })
final class CollectCommand implements Action {
  private static final Pattern SPAN = Pattern.compile("(\\d{1,5}(?:\\.\\d+)?) ?(s|min|m|h|d|w)");

  @Parameters(paramLabel = "DIR", description = "A new folder, or a collection to go on with.")
  private Path folder = Path.of("");

  @Option(
      names = "--match",
      arity = "1..*",
      paramLabel = "WORD_OR_#TAG",
      description =
          "Keep the posts with any of these whole words, phrases or hashtags, in any case, and"
              + " their reposts. Put a hashtag in quotes.")
  private List<String> terms = new ArrayList<>();

  @Option(
      names = "--author",
      paramLabel = "HANDLE",
      description = "Also keep every post by this account, and their reposts. Repeatable.")
  private List<String> authors = new ArrayList<>();

  @Option(
      names = "--post",
      arity = "1..*",
      paramLabel = "URL",
      description =
          "Fetch these posts, with the reposts, quotes and replies that they have had so far.")
  private List<String> posts = new ArrayList<>();

  @Option(
      names = "--back",
      paramLabel = "30d",
      description = "Fetch each --author's posts of this long in the same way.")
  private @Nullable String back;

  @Option(
      names = "--since",
      paramLabel = "6h",
      description = "Begin a new collection this long ago. Servers replay about 36h. Default: now")
  private @Nullable String since;

  @Option(
      names = "--for",
      paramLabel = "2h",
      description =
          "Follow the stream for this long. Default: until Ctrl-C, but not at all for --post or"
              + " --back alone")
  private @Nullable String length;

  @Option(
      names = "--min-reposts",
      paramLabel = "N",
      description =
          "Look up an original from before the start once it has this many reposts. Default: 3")
  private int minReposts = 3;

  @Mixin private BlueskyOptions bluesky;

  @Option(
      names = "--recheck",
      description =
          "Collect nothing new, but ask again for every post and account in the folder, to find"
              + " what was taken down or asks not to be shown.")
  private boolean recheck;

  @Option(
      names = "--serve",
      description =
          "Serve the dashboard while the study is fed. Without --store, that is"
              + " ./ripplegraph-store.")
  private boolean serve;

  @CommandLine.Spec private CommandSpec typed;
  @Mixin private StoreOptions store;
  @Mixin private AnalysisOptions analysis;
  @Mixin private ServeOptions server;

  /** Checks the flags, and connects to nothing yet. */
  Collector collector(Listener listener) {
    if (terms.stream()
        .anyMatch(term -> Hashtags.fold(term).isBlank() || term.strip().matches("#.*\\s.*"))) {
      throw new InvalidSetting("Each --match must be a word, a phrase or one hashtag.");
    }
    if (minReposts < 1) {
      throw new InvalidSetting("--min-reposts must be 1 or more.");
    }
    boolean begun = Files.exists(folder.resolve(CollectedFiles.CHECKPOINT));
    if (recheck
        && (!begun || since != null || length != null || back != null || !posts.isEmpty())) {
      throw new InvalidSetting(
          "--recheck takes a folder that `collect` made, and neither --since nor --for, --post or"
              + " --back.");
    }
    if (terms.isEmpty() && authors.isEmpty() && posts.isEmpty() && !begun) {
      throw new InvalidSetting(
          "Say what to collect: --match WORD, --match '#TAG', --author HANDLE or --post URL.");
    }
    return new Collector(
        new Collector.Options(
            folder,
            terms,
            authors.stream()
                .map(
                    author ->
                        author.startsWith("did:")
                            ? author
                            : author.strip().replaceFirst("^@", "").toLowerCase(Locale.ROOT))
                .toList(),
            since == null ? Duration.ZERO : span("--since", since),
            length == null ? null : span("--for", length),
            bluesky.streams(),
            bluesky.appView(),
            minReposts,
            new Collector.Earlier(
                posts.stream().map(PostLink::of).toList(),
                back == null ? null : span("--back", back),
                bluesky.directory(),
                bluesky.allowedHosts())),
        Limits.USUAL,
        listener);
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Collector collector = collector(terminal);
    AnalyzeRequest settings = analysis.request(ReadOptions.DEFAULT);
    if (store.isGiven() || serve) {
      feed(collector, settings, terminal);
      return;
    } else if (!settings.equals(AnalyzeRequest.NO_CHANGE)) {
      throw new InvalidSetting(
          "Settings are for a study: add --store STORE, or give them to `import`.");
    }
    Exit.Hold hold = Exit.hold(collector::stop);
    try (hold) {
      if (recheck) {
        collector.recheck();
      } else {
        collector.run();
      }
    } catch (InterruptedException e) {
      terminal.note("Stopped.");
    }
  }

  private void feed(Collector collector, AnalyzeRequest settings, Terminal terminal)
      throws IOException {
    if (recheck) {
      throw new InvalidSetting(
          "--recheck feeds no study. Afterwards, `ripplegraph remove --deleted "
              + folder
              + "` applies what it finds.");
    } else if (serve) {
      server.check(store);
    }
    Input files = new Input(List.of(folder), ReadOptions.DEFAULT, false, null);
    Feed feed =
        new Feed(new ImportRequest(files, List.of(store.folder()), settings, false), terminal);
    new Watching(store, TypedWords.of(typed), terminal)
        .run(
            door -> feed.runBeside(collector, door),
            collector::stop,
            SummaryFormat.TEXT,
            serve ? server : null,
            new ParsedCommands(bluesky.words()));
  }

  private static Duration span(String flag, String text) {
    Matcher part = SPAN.matcher(text.toLowerCase(Locale.ROOT));
    double seconds =
        part.results()
            .mapToDouble(
                each ->
                    Double.parseDouble(each.group(1))
                        * switch (each.group(2)) {
                          case "s" -> 1;
                          case "h" -> 3600;
                          case "d" -> 86_400;
                          case "w" -> 604_800;
                          default -> 60;
                        })
            .sum();
    if (text.isBlank() || !part.replaceAll("").isBlank() || seconds > 3e8) {
      throw new InvalidSetting(
          flag + " takes a length of time, such as 90s, 30m, 6h or 2d, not '" + text + "'.");
    }
    return Duration.ofMillis(Math.round(1000 * seconds));
  }
}
