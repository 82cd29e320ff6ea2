package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.CsvOutput;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.tweet.OrderedCascade;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.schema.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ripplegraph influence}. It never starts Neo4j. */
@Command(
    name = "influence",
    description =
        "Compute each tweet's influence with no database, as CSV of cascade_id, tweet_id, user_id,"
            + " time, magnitude, influence.",
    footer = {
      "  ripplegraph influence cascade.csv --model casin",
      "  zcat tweets.jsonl.gz | ripplegraph influence - > influence.csv"
    })
final class InfluenceCommand implements Action {
  @Mixin private InputOptions inputs;
  @Mixin private ModelOptions modelOptions;
  @Mixin private FollowsOption follows;
  @Mixin private TweetOptions files;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write here rather than to standard output.")
  private Path out = Path.of("-");

  @Override
  public void run(Terminal terminal) throws IOException {
    Model model = modelOptions.model();
    OutFile.check(out);
    Cascades cascades = inputs.input(files.options(terminal)).readAlone(terminal);
    follows.addTo(cascades, files.options(terminal), terminal);
    List<Tweet> tweets = cascades.tweets();
    int[] originals = cascades.originalsById(1).toArray();
    OutFile.write(
        out,
        terminal,
        writer -> {
          CsvOutput csv =
              new CsvOutput(
                  writer,
                  List.of("cascade_id", "tweet_id", "user_id", "time", "magnitude", "influence"));
          long unknown = 0;
          for (int original : originals) {
            String cascadeId = tweets.get(original).id();
            OrderedCascade ordered = cascades.cascade(original);
            double[] influence = new Attention(ordered.cascade(), model).influence();
            unknown += influence.length > 1 ? ordered.unknownFollowers() : 0;
            for (int i = 0; i < influence.length; i++) {
              Tweet tweet = tweets.get(ordered.order()[i]);
              csv.row(
                  Arrays.asList(
                      cascadeId,
                      tweet.id(),
                      tweet.userId(),
                      Times.toSeconds(tweet.time()),
                      Values.count(tweet.followers()),
                      influence[i]));
            }
          }
          csv.flush();
          if (unknown > 0) {
            terminal.note(Messages.medianFollowers(unknown));
          }
        });
  }
}
