package org.ripplegraph.study;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.core.Problem;
import org.ripplegraph.importing.DemoRequest;
import org.ripplegraph.importing.ImportRequest;
import org.ripplegraph.importing.LoadRequest;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.job.Request;
import org.ripplegraph.live.Round;
import org.ripplegraph.removal.RemoveRequest;

/** Requests as JSON, for a server and for the record. */
final class Requests {
  private static final Map<String, Class<? extends Request>> KINDS =
      Map.of(
          "import",
          ImportRequest.class,
          "analyze",
          AnalyzeRequest.class,
          "remove",
          RemoveRequest.class,
          "load",
          LoadRequest.class,
          "demo",
          DemoRequest.class,
          "subset",
          SubsetRequest.class,
          "watch",
          Round.class);

  /** What follows from the rest of a request. */
  private static final Set<String> DERIVED = Set.of("typed", "name", "leaveOut");

  /** A job gives its files' warnings to its own listener. */
  @JsonIgnoreProperties("warn")
  private interface WithoutListener {}

  private Requests() {}

  /** {@code place} gives the name under which the reader will find each file. */
  private static JsonMapper mapper(UnaryOperator<Path> place) {
    SimpleModule paths =
        new SimpleModule()
            .addSerializer(
                Path.class,
                new JsonSerializer<Path>() {
                  @Override
                  public void serialize(Path path, JsonGenerator out, SerializerProvider provider)
                      throws IOException {
                    out.writeString(place.apply(path).toString());
                  }
                });
    return JsonMapper.builder()
        .addModule(paths)
        .addMixIn(ReadOptions.class, WithoutListener.class)
        .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
        .build();
  }

  static String write(Request request, UnaryOperator<Path> place) throws IOException {
    return mapper(place).writeValueAsString(request);
  }

  static Request read(String kind, String json) throws IOException {
    Class<? extends Request> type = KINDS.get(kind);
    if (type == null) {
      throw new Problem("This server does not know `" + kind + "`. Start `serve` again.");
    }
    return mapper(path -> path).readValue(json, type);
  }

  /** Only what was given. */
  static Map<String, Object> describe(Request request) {
    return given(mapper(path -> path).convertValue(request, Map.class));
  }

  private static Map<String, Object> given(Map<?, ?> all) {
    Map<String, Object> given = new LinkedHashMap<>();
    all.forEach(
        (key, value) -> {
          Object kept =
              value instanceof Map<?, ?> inner && !key.equals("keys") ? given(inner) : value;
          if (kept != null
              && !List.of(false, List.of(), Map.of()).contains(kept)
              && !DERIVED.contains(key.toString())) {
            given.put(key.toString(), kept);
          }
        });
    return given;
  }
}
