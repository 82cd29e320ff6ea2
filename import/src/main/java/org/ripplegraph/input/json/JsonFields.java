package org.ripplegraph.input.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.DateRules;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.value.Numbers;

/** Parses JSON, and what Python and MongoDB's shell print in its place. */
public final class JsonFields {
  /** Real tweets nest about 12 deep. */
  public static final int MAX_DEPTH = 100;

  static final String TOO_DEEP = "the JSON nests deeper than the limit of " + MAX_DEPTH;

  /** The wrappers of MongoDB's extended JSON. */
  static final Set<String> MONGO =
      Set.of("$numberLong", "$numberInt", "$numberDouble", "$numberDecimal", "$date", "$oid");

  public static final JsonFields ALL = all(DateRules.NONE);

  /** Bounds the memory for one record. A page of 500 tweets has under 100,000. */
  private static final int MAX_TOKENS = 2_000_000;

  private static final JsonFactory FACTORY = factory(MAX_TOKENS);
  private static final Pattern SHELL = Pattern.compile("(?:NumberLong|ObjectId|ISODate)\\(");

  private final Predicate<String> kept;
  private final DateRules dates;

  JsonFields(Predicate<String> kept, DateRules dates) {
    this.kept = kept;
    this.dates = dates;
  }

  /** For objects with every field, null ones too, whose dates follow these rules. */
  public static JsonFields all(DateRules dates) {
    return new JsonFields(name -> true, dates);
  }

  static JsonFactory factory(long maxTokens) {
    return JsonFactory.builder()
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(MAX_DEPTH)
                .maxTokenCount(maxTokens)
                .build())
        .enable(
            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
            JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
            JsonReadFeature.ALLOW_SINGLE_QUOTES)
        .disable(JsonFactory.Feature.CHARSET_DETECTION)
        .build();
  }

  boolean keeps(String name) {
    return kept.test(name);
  }

  DateRules dates() {
    return dates;
  }

  /**
   * Gives each value in a range of bytes to {@code each}: a line may hold several. Throws {@link
   * BadRecord}.
   */
  public void parse(byte[] bytes, int from, int to, Consumer<Object> each) {
    if (to - from > 1 && bytes[from + 1] == '\'') {
      Literals.parse(new String(bytes, from, to - from, UTF_8), each);
      return;
    }
    boolean delivered = false;
    try (JsonParser parser = FACTORY.createParser(bytes, from, to - from)) {
      while (parser.nextToken() != null) {
        each.accept(requireNonNullElse(value(parser), "null"));
        delivered = true;
      }
    } catch (IOException e) {
      String text = new String(bytes, from, to - from, UTF_8);
      if (delivered || !SHELL.matcher(text).find()) {
        throw new BadRecord(explain(e, text.indexOf('\uFFFD') >= 0));
      }
      Literals.parse(text, each);
    }
  }

  /** The value that starts at a parser's current token. */
  @Nullable Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> array(parser);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? parser.getText()
              : (Object) parser.getLongValue();
      case VALUE_NUMBER_FLOAT -> Numbers.literal(parser.getText());
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      default -> null;
    };
  }

  private @Nullable Object object(JsonParser parser) throws IOException {
    Json object = new Json(this);
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      object.put(key, value(parser));
    }
    return object.unwrapped();
  }

  private List<Object> array(JsonParser parser) throws IOException {
    List<Object> elements = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Object value = value(parser);
      if (value != null) {
        elements.add(value);
      }
    }
    return elements;
  }

  /** The parser calls any stray letter bad UTF-8, so {@code undecodable} says whether it is. */
  static String explain(IOException e, boolean undecodable) {
    String message =
        String.valueOf(
            e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage());
    if (e instanceof JsonEOFException || message.contains("end-of-input")) {
      return "the JSON ends early: the record was cut off";
    }
    if (e instanceof StreamConstraintsException) {
      return message.contains("nesting")
          ? TOO_DEEP
          : "the JSON is over a limit: " + message.replaceFirst(", from `.*", ")");
    }
    if (message.contains("UTF-8")) {
      return undecodable ? Messages.NOT_UTF8 : "not valid JSON: there is text outside any string";
    }
    return "not valid JSON: "
        + message.replaceFirst("(?s): was expecting.*| \\(for .*", "").replaceAll("\\p{Cc}", " ");
  }
}
