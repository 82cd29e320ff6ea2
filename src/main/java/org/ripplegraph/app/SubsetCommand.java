package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.story.Filter;
import org.ripplegraph.job.Request;
import org.ripplegraph.schema.Values;
import org.ripplegraph.study.SubsetRequest;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ripplegraph subset}. */
@Command(
    name = "subset",
    description =
        "Make a new study of the tweets that match, with all their retweets, quotes and replies. It"
            + " gets the lexicon, seeds, scores, settings and removals. A tweet must meet every"
            + " filter.",
    footer = {
      "  ripplegraph subset ballots --store election --search '\"mail ballots\" fraud'",
      "  ripplegraph subset last-week --store election --from 2024-10-29 --to 2024-11-04"
    })
final class SubsetCommand implements JobAction {
  /** Here --user is a filter. */
  static final class Parent extends StorePlace {
    @Option(
        names = "--neo4j-user",
        paramLabel = "NAME",
        description = "The user on that server. Default: neo4j")
    private String user = "neo4j";

    @Override
    String user() {
      return user;
    }
  }

  @CommandLine.Spec private CommandSpec typed;

  @Parameters(paramLabel = "OUT", description = "A new or empty folder, for the new study.")
  private Path out = Path.of("");

  @Option(
      names = "--search",
      paramLabel = "WORDS",
      description = "All of these words. Put a phrase in double quotes.")
  private @Nullable String search;

  @Option(names = "--hashtag", paramLabel = "TAG", description = "With or without its #.")
  private @Nullable String hashtag;

  @Option(
      names = "--link",
      paramLabel = "URL",
      description = "A page that tweets link to, or the address of a post.")
  private @Nullable String link;

  @Option(
      names = "--domain",
      paramLabel = "NAME",
      description = "A site that tweets link to, such as example.org.")
  private @Nullable String domain;

  @Option(names = "--user", paramLabel = "ACCOUNT", description = "The author's id or screen name.")
  private @Nullable String user;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description =
          "The first day or time, such as 2024-08-15 or 2024-08-15T21:30. Without a zone, it is"
              + " UTC.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "TIME",
      description = "The last day or time, which is included.")
  private @Nullable String to;

  @Mixin private Parent store;

  @Option(names = "--format", paramLabel = "text|json", description = "How to print the summary.")
  private SummaryFormat format = SummaryFormat.TEXT;

  @Override
  public Request request(Listener listener) {
    Map<String, Object> filter = new LinkedHashMap<>();
    Iterator<String> keys = Filter.KEYS.iterator();
    Arrays.asList(search, hashtag, link, domain, user, from, to)
        .forEach(value -> Values.into(filter).accept(keys.next(), value));
    if (Filter.of(new Config(filter, Filter.KEYS)).isEmpty()) {
      throw new InvalidSetting(
          "Say which tweets to take: --search, --hashtag, --link, --domain, --user, --from or"
              + " --to.");
    }
    return new SubsetRequest(out, filter);
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    format.print(store.address().run(request(terminal), TypedWords.of(typed), terminal), terminal);
  }
}
