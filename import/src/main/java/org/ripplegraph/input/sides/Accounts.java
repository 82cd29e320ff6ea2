package org.ripplegraph.input.sides;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ripplegraph.core.sides.Seed;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.table.TableKind;
import org.ripplegraph.input.value.FormulaGuard;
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

  /** Columns that may as well hold ids. */
  private static final Set<String> LOOSE = Set.of("account", "user", "author");

  private static final Pattern PROFILE_LINK =
      Pattern.compile(
          "(?i)(?:https?://)?(?:www\\.|mobile\\.)?(?:twitter\\.com|x\\.com|bsky\\.app/profile)/([^/?#]+)(.*)");

  /** What follows X's own paths, /i and /intent, in an account's address. */
  private static final Pattern IN_OWN_PATH =
      Pattern.compile("/user/(\\d+).*|/\\w+\\?(?:.*&)?(?:user_id=(\\d+)|screen_name=(\\w+)).*");

  /**
   * An account with no side.
   *
   * @param mayBeName whether nothing says that its id is one, as in a list without a header
   */
  public record Entry(Seed account, boolean mayBeName) {}

  private Accounts() {}

  /** Reads such a table, or a list with one account a line. */
  public static List<Entry> read(Path path, ReadOptions options) {
    List<Entry> accounts = new ArrayList<>();
    AtomicBoolean headerless = new AtomicBoolean();
    TableKind list =
        new TableKind(
            "this should list one account a line, or have the column user_id or screen_name",
            Accounts::areIn,
            first -> {
              headerless.set(true);
              // A spreadsheet may end each line with the separators of empty columns.
              return first.stream().skip(1).allMatch(String::isEmpty)
                  ? List.of("user_id")
                  : List.of();
            });
    list.read(
        path,
        options,
        header -> {
          boolean plain = headerless.getAndSet(false);
          return row ->
              in(row, header, "").forEach(account -> accounts.add(new Entry(account, plain)));
        });
    return accounts;
  }

  static boolean areIn(Header header) {
    return header.find(ID).present() || header.find(NAME).present();
  }

  static List<Seed> in(Row row, Header header, String side) {
    Header.Column nameColumn = header.find(NAME);
    List<String> cells =
        Stream.of(requireNonNullElse(row.text(nameColumn), "").split("[,;|\\n]|\\s+(?=@)"))
            .map(Accounts::bare)
            .toList();
    String written = bare(requireNonNullElse(row.text(header.find(ID)), ""));
    if (written.isEmpty()
        && LOOSE.contains(nameColumn.name())
        && cells.stream().allMatch(Ids::isNumeric)
        && !cells.isEmpty()) {
      return cells.stream().map(number -> new Seed(number, "", side)).toList();
    }
    List<String> names =
        cells.stream()
            .map(name -> name.toLowerCase(Locale.ROOT).replaceFirst("^@", ""))
            .filter(name -> !name.isEmpty())
            .toList();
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

  /** Without a spreadsheet's guard. An address becomes the id or the @name that it holds. */
  private static String bare(String cell) {
    String text = FormulaGuard.remove(Row.withoutEscapes(cell).strip());
    Matcher link = PROFILE_LINK.matcher(text);
    if (!link.matches()) {
      return text;
    }
    String first = link.group(1);
    if (!first.matches("i|intent")) {
      return first.startsWith("did:") ? first : Profile.idByName(first);
    }
    Matcher account = IN_OWN_PATH.matcher(link.group(2));
    if (!account.matches()) {
      throw new BadRecord(BadRecord.quote(text) + " is not the address of an account");
    }
    return account.group(3) != null
        ? Profile.idByName(account.group(3))
        : requireNonNullElse(account.group(1), account.group(2));
  }
}
