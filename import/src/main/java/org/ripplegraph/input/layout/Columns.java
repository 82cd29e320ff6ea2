package org.ripplegraph.input.layout;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.audit.Unread;
import org.ripplegraph.input.infer.Findings;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.table.Header;

/** A layout's fields, found under one header. */
record Columns(
    Layout layout,
    Header header,
    Map<Field, Header.Column> found,
    Map<String, String> asked,
    Findings findings) {
  Header.Column of(Field field) {
    return found.getOrDefault(field, Header.Column.ABSENT);
  }

  boolean has(Field field) {
    return of(field).present();
  }

  boolean holdsAccounts() {
    return layout.is(Layout.Trait.ACCOUNTS) || findings.holds() == Findings.Holds.ACCOUNTS;
  }

  boolean hasAuthor() {
    return has(Field.USER_ID) || has(Field.SCREEN_NAME);
  }

  /** Whether its rows are tweets that have ids or are grouped into cascades, or are profiles. */
  boolean usable() {
    if (holdsAccounts()) {
      return layout.isPlain() ? hasAuthor() : has(Field.USER_ID);
    }
    return has(Field.TIME)
        ? has(Field.CASCADE_ID)
            || has(Field.MAGNITUDE)
            || (has(Field.TWEET_ID) && (hasAuthor() || has(Field.TEXT) || has(Field.RETWEET_OF)))
            || (of(Field.TIME).name().equals("time") && hasAuthor() && names().size() == 2)
        : has(Field.TWEET_ID) && hasAuthor() && (has(Field.TEXT) || has(Field.RETWEET_OF));
  }

  /** The same, but rows without ids must be known to be one cascade. */
  boolean readable() {
    return usable()
        && (!isOneCascade() || !layout.isPlain() || findings.holds() == Findings.Holds.ONE_CASCADE);
  }

  /** Of the fields that make a post. */
  Map<Field, String> names() {
    Map<Field, String> names = new EnumMap<>(Field.class);
    Stream.of(Field.values())
        .filter(field -> has(field) && !field.isAside())
        .forEach(field -> names.put(field, of(field).name()));
    return names;
  }

  /** The fields on which the user has spoken. */
  Set<Field> fixed() {
    return asked.entrySet().stream()
        .filter(
            pair ->
                pair.getValue().isEmpty()
                    || header.find(List.of(Header.normal(pair.getValue()))).present())
        .map(pair -> Field.named(pair.getKey()))
        .collect(Collectors.toSet());
  }

  boolean linksOriginalsToThemselves() {
    return layout.is(Layout.Trait.SELF_LINKS) || findings.selfLinks();
  }

  /** Whether the whole table is one cascade whose rows have no ids, as Cas.In's are. */
  boolean isOneCascade() {
    return !has(Field.TWEET_ID) && !has(Field.CASCADE_ID) && !holdsAccounts();
  }

  /**
   * What tweets need and these columns lack, with the flags that name it; empty if they lack all.
   */
  String lacking() {
    Map<String, Field> missing = new LinkedHashMap<>();
    if (!has(Field.TWEET_ID)) {
      missing.put("tweet ids", Field.TWEET_ID);
    }
    if (!has(Field.TIME)) {
      missing.put("times", Field.TIME);
    }
    if (!hasAuthor()) {
      missing.put("authors", Field.USER_ID);
    }
    if (missing.isEmpty()) {
      missing.put("texts", Field.TEXT);
    }
    return "it lacks "
        + Messages.listed(List.copyOf(missing.keySet()))
        + ". If it has them under other names, pass "
        + missing.values().stream()
            .map(field -> Messages.column(field.key(), "NAME"))
            .collect(Collectors.joining(" "))
        + choices();
  }

  /** What inference left to the user, as further sentences. */
  String choices() {
    return findings.questions().stream()
        .filter(question -> question.weight() == Findings.Weight.CHOICE)
        .map(question -> ". " + question.text())
        .collect(Collectors.joining());
  }

  /** The fields of the object that holds a retweet's original; null if the link is a bare id. */
  @Nullable Columns ofOriginal() {
    String link = of(Field.RETWEET_OF).name();
    String id = "." + of(Field.TWEET_ID).name();
    String prefix =
        link.substring(
            0, link.endsWith(id) ? link.length() - id.length() + 1 : link.lastIndexOf('.') + 1);
    if (prefix.isEmpty()) {
      return null;
    }
    // That the row lacks a field says nothing of its original.
    Map<String, String> named = new HashMap<>(asked);
    findings.roles().forEach((field, role) -> named.put(field.key(), role.column()));
    named.values().removeIf(String::isEmpty);
    Columns inner = layout.bind(header.under(prefix), named, findings.withoutRoles());
    return inner.has(Field.TEXT) || inner.hasAuthor() ? inner : null;
  }

  Unread unread() {
    Set<String> dealtWith =
        Stream.concat(
                found.entrySet().stream()
                    .map(each -> each.getKey().isAside() ? "" : each.getValue().name()),
                findings.questions().stream()
                    .flatMap(question -> question.columns().stream())
                    .map(Header::normal))
            .collect(Collectors.toSet());
    Set<String> judged =
        has(Field.RETWEET_OF) || has(Field.CASCADE_ID) || asked.containsKey(Field.RETWEET_OF.key())
            ? null
            : findings.judged();
    return Unread.of(header, dealtWith, name -> judged != null && !judged.contains(name));
  }

  /** {@code plain} is what to call a layout that no tool is known for. */
  FileFormat format(String plain) {
    boolean cascades = !has(Field.TWEET_ID) || has(Field.CASCADE_ID);
    return new FileFormat(
        layout.isPlain() ? plain : layout.tool(),
        layout.isPlain() && !cascades,
        cascades || (layout.isPlain() && !has(Field.TEXT) && has(Field.RETWEET_OF)));
  }
}
