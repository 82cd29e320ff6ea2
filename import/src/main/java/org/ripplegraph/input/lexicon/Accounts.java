package org.ripplegraph.input.lexicon;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ripplegraph.input.lexicon.Seeds.Seed;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.table.Table;
import org.ripplegraph.input.value.IdText;

/** Tables that name accounts, by id or by screen name. */
public final class Accounts {
  static final List<String> ID =
      List.of("user_id", "id_str", "id", "account_id", "author_id", "did");
  static final List<String> NAME =
      List.of(
          "screen_name",
          "user_screen_name",
          "user_name",
          "handle",
          "account",
          "user",
          "author",
          "name");
  private static final Pattern PROFILE_LINK =
      Pattern.compile(
          "(?i)(?:https?://)?(?:www\\.|mobile\\.)?(?:twitter\\.com|x\\.com|bsky\\.app/profile)/([^/?#]+).*");

  private Accounts() {}

  /** Reads such a table, or a list with one account a line. They have no side. */
  public static List<Seed> read(Path path, ReadOptions options) {
    List<Seed> accounts = new ArrayList<>();
    Sources.visitAll(
        path,
        options,
        source -> {
          try {
            Table table =
                Table.open(
                    source,
                    options,
                    Accounts::areIn,
                    // A spreadsheet may end each line with the separators of empty columns.
                    first ->
                        first.stream().skip(1).allMatch(String::isEmpty)
                            ? List.of("user_id")
                            : List.of());
            table.forEachOrStop(source.name(), row -> accounts.addAll(in(row, table.header(), "")));
          } catch (NotTweets e) {
            throw e.instead(
                source.name(),
                "this should list one account a line, or have the column user_id or screen_name");
          }
        });
    return accounts;
  }

  static boolean areIn(Header header) {
    return header.find(ID).present() || header.find(NAME).present();
  }

  static List<Seed> in(Row row, Header header, String side) {
    List<String> names =
        Stream.of(requireNonNullElse(row.text(header.find(NAME)), "").split("[,;|\\n]|\\s+(?=@)"))
            .map(name -> bare(name).toLowerCase(Locale.ROOT).replaceFirst("^@", ""))
            .filter(name -> !name.isEmpty())
            .toList();
    String written = bare(requireNonNullElse(row.text(header.find(ID)), ""));
    // A rounded id is no fault where a name stands in for it.
    String id =
        written.isEmpty()
            ? ""
            : names.isEmpty()
                ? IdText.require(written, header.find(ID).name())
                : requireNonNullElse(IdText.exact(written), "");
    if (id.isEmpty() && names.isEmpty()) {
      throw new BadRecord(
          side.isEmpty()
              ? "the row names no account"
              : "the row has the side " + BadRecord.quote(side) + " but no account");
    }
    return id.isEmpty()
        ? names.stream().map(name -> new Seed("", name, side)).toList()
        : List.of(new Seed(id, names.size() == 1 ? names.get(0) : "", side));
  }

  /**
   * Without the address around a name, or the apostrophe that keeps a spreadsheet from running it.
   */
  private static String bare(String cell) {
    String text = Row.withoutEscapes(cell).strip().replaceFirst("^'(?=[=+\\-@])", "");
    Matcher link = PROFILE_LINK.matcher(text);
    return link.matches() ? link.group(1) : text;
  }
}
