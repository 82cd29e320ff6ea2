package org.ripplegraph.cypher;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One file of cypher/queries.
 *
 * <p>Its leading comments give a title, a description and an {@code @param} line for each
 * parameter. In the statement, a parameter is its default with a comment before it that holds
 * {@code $name}. So the file pastes into Neo4j Browser as it is, and here the pair becomes a real
 * parameter.
 *
 * @param source the file
 * @param cypher the statement, with parameters
 */
public record NamedQuery(
    String name,
    String title,
    String description,
    List<Parameter> parameters,
    String source,
    String cypher) {
  private static final Pattern DECLARATION =
      Pattern.compile("@param (\\w+) (?:\\(([\\w|]+)\\) )?(.+)");
  private static final Pattern USE =
      Pattern.compile("/\\*\\$(\\w+)\\*/ ('[^']*'|\\[]|\\d+(?:\\.\\d+)?)");

  static NamedQuery parse(String name, String source) {
    List<String> comments =
        source
            .lines()
            .takeWhile(line -> line.startsWith("// "))
            .map(line -> line.substring(3))
            .toList();
    Map<String, Object> defaults = new HashMap<>();
    String cypher =
        USE.matcher(source.lines().skip(comments.size()).collect(Collectors.joining("\n")))
            .replaceAll(
                use -> {
                  defaults.put(use.group(1), literal(use.group(2)));
                  return "\\$" + use.group(1);
                });
    List<Parameter> parameters =
        comments.stream()
            .map(DECLARATION::matcher)
            .filter(Matcher::matches)
            .map(
                m ->
                    new Parameter(
                        m.group(1),
                        requireNonNull(defaults.get(m.group(1)), m.group(1)),
                        m.group(2) == null ? List.of() : List.of(m.group(2).split("\\|")),
                        m.group(3)))
            .toList();
    String description =
        comments.stream()
            .skip(1)
            .filter(line -> !line.startsWith("@"))
            .collect(Collectors.joining(" "));
    return new NamedQuery(name, comments.get(0), description, parameters, source, cypher);
  }

  private static Object literal(String text) {
    if (text.startsWith("'")) {
      return text.substring(1, text.length() - 1);
    }
    if (text.equals("[]")) {
      return List.of();
    }
    return text.contains(".") ? Double.valueOf(text) : (Object) Long.valueOf(text);
  }

  /** Whether it is a step of {@code analyze}, which stores results. */
  public boolean writes() {
    return name.startsWith("compute-");
  }

  /** What a list of queries shows of it. */
  public Map<String, Object> describe() {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", name);
    entry.put("title", title);
    entry.put("description", description);
    entry.put("parameters", parameters);
    return entry;
  }

  /**
   * Every parameter's value, in order of name. Throws {@link IllegalArgumentException} for a wrong
   * one.
   */
  public Map<String, Object> bind(Map<String, String> arguments) {
    Map<String, Object> values = new TreeMap<>();
    for (Parameter parameter : parameters) {
      String given = arguments.get(parameter.name());
      values.put(
          parameter.name(), given == null ? parameter.defaultValue() : parameter.parse(given));
    }
    for (String key : arguments.keySet()) {
      if (!values.containsKey(key)) {
        throw new IllegalArgumentException(
            "The query "
                + name
                + " has no parameter '"
                + key
                + "'. "
                + (values.isEmpty()
                    ? "It takes none."
                    : "It takes " + String.join(", ", values.keySet()) + "."));
      }
    }
    return values;
  }

  /**
   * The file with these values in place of the defaults: for a person to read or paste, never run
   * from here.
   */
  public String sourceWith(Map<String, Object> values) {
    return USE.matcher(source)
        .replaceAll(
            use ->
                Matcher.quoteReplacement(
                    "/*$"
                        + use.group(1)
                        + "*/ "
                        + written(requireNonNull(values.get(use.group(1))))));
  }

  private static String written(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(NamedQuery::written).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String text
        ? "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"
        : value.toString();
  }
}
