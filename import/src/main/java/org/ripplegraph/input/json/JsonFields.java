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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.value.Numbers;

/** Parses JSON, and skips every field whose name is not wanted without building it. */
public final class JsonFields {
  /** Real tweets nest about 12 deep. */
  public static final int MAX_DEPTH = 100;

  /** Bounds the memory for one record. A page of 500 tweets has under 100,000. */
  private static final int MAX_TOKENS = 2_000_000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxTokenCount(MAX_TOKENS)
                  .build())
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
              JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .build();
  private static final Pattern PYTHON =
      Pattern.compile(
          "'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|\\b(None|nan|True|False)\\b");

  private final Set<String> wanted;

  /** Takes the wanted names, separated by spaces. */
  public JsonFields(String names) {
    wanted = new HashSet<>(List.of((names + " $numberLong").strip().split("\\s+")));
  }

  /**
   * Gives each value in a range of bytes to {@code each}: a line may hold several. Throws {@link
   * BadRecord}.
   */
  public void parse(byte[] bytes, int from, int to, Consumer<Object> each) {
    try (JsonParser parser = FACTORY.createParser(bytes, from, to - from)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        each.accept(requireNonNullElse(value(parser, token), "null"));
      }
    } catch (IOException e) {
      throw new BadRecord(explain(e));
    }
  }

  /** Parses JSON, or what Python prints for a dict or a list. */
  public void parsePython(String text, Consumer<Object> each) {
    byte[] json =
        PYTHON
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        found.group(1) == null
                            ? found.group().replaceAll("(?<!\\\\)\\\\x", "\\\\u00")
                            : found.group().startsWith("T")
                                ? "true"
                                : found.group().startsWith("F") ? "false" : "null"))
            .getBytes(UTF_8);
    parse(json, 0, json.length, each);
  }

  private @Nullable Object value(JsonParser parser, JsonToken token) throws IOException {
    return switch (token) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> array(parser);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? parser.getText()
              : (Object) parser.getLongValue();
      case VALUE_NUMBER_FLOAT -> parser.isNaN() ? null : decimal(parser);
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      default -> null;
    };
  }

  private static Object decimal(JsonParser parser) throws IOException {
    return requireNonNullElse(Numbers.small(parser.getText()), parser.getText());
  }

  private Json object(JsonParser parser) throws IOException {
    Json object = new Json(wanted);
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      JsonToken token = parser.nextToken();
      if (!wanted.contains(key)) {
        parser.skipChildren();
        continue;
      }
      Object value = value(parser, token);
      if (value != null) {
        object.put(key, value);
      }
    }
    return object;
  }

  private List<Object> array(JsonParser parser) throws IOException {
    List<Object> elements = new ArrayList<>();
    for (JsonToken token = parser.nextToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      Object value = value(parser, token);
      if (value != null) {
        elements.add(value);
      }
    }
    return elements;
  }

  private static String explain(IOException e) {
    String message =
        String.valueOf(
            e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage());
    if (e instanceof JsonEOFException || message.contains("end-of-input")) {
      return "the JSON ends early: the record was cut off";
    }
    if (e instanceof StreamConstraintsException) {
      return message.contains("nesting")
          ? "the JSON nests deeper than the limit of " + MAX_DEPTH
          : "the JSON is over a limit: " + message.replaceFirst(", from `.*", ")");
    }
    if (message.contains("UTF-8")) {
      return "the text is not UTF-8; if the file is in a Windows code page, pass --encoding, such"
          + " as --encoding windows-1252";
    }
    return "not valid JSON: "
        + message.replaceFirst("(?s): was expecting.*| \\(for .*", "").replaceAll("\\p{Cc}", " ");
  }
}
