package org.ripplegraph.input.platform;

import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.Loss;
import org.ripplegraph.input.record.Losses;
import org.ripplegraph.input.record.Withdrawal;
import org.ripplegraph.input.source.CollectedFiles;

/** The lines that {@code collect} writes itself, between those of Bluesky's servers. */
final class CollectorLines implements JsonFormat {
  @Override
  public String fields() {
    return Stream.of(Loss.values())
        .map(Loss::key)
        .collect(
            Collectors.joining(
                " ", "$type gapFrom gapTo collection serial subject shown time ", ""));
  }

  @Override
  public boolean read(Json record, Out out) {
    return switch (String.valueOf(record.text("$type"))) {
      case CollectedFiles.GAP -> out.notice("gaps in the collection", gap(record));
      case CollectedFiles.LOSSES -> out.notice("the collector's counts", losses(record));
      case CollectedFiles.SHOWN -> out.notice("checks of what Bluesky still shows", shown(record));
      case CollectedFiles.FETCHED -> out.notice("older posts that got their earlier reposts");
      default -> false;
    };
  }

  private static Item.Gap gap(Json record) {
    return new Item.Gap(
        Instant.ofEpochSecond(0, record.time("gapFrom"))
            + "/"
            + Instant.ofEpochSecond(0, record.time("gapTo")));
  }

  private static Losses losses(Json record) {
    String collection = record.text("collection");
    if (collection == null || !collection.matches("[\\p{XDigit}-]+")) {
      throw new BadRecord("the collector's counts name no collection");
    }
    return Losses.of(collection, record.count("serial"), loss -> record.count(loss.key()));
  }

  private static Withdrawal shown(Json record) {
    String subject = record.requireId("subject");
    return new Withdrawal(
        subject.startsWith("did:") ? Withdrawal.Subject.ACCOUNT : Withdrawal.Subject.TWEET,
        subject,
        "shown",
        Boolean.FALSE.equals(record.get("shown")),
        record.time("time"));
  }
}
