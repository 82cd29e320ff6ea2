package org.ripplegraph.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.figures.Figures;

/**
 * The dashboard's figures as one HTML file. It holds the same modules, as data: addresses in an
 * import map, and the answers that they would have fetched.
 */
public final class Report {
  private static final Pattern IMPORT = Pattern.compile("from \"(\\.[^\"]+)\"");

  private Report() {}

  /** Every answer passes through {@code filter}, after the name of its query or route. */
  public static String html(Graph graph, Figures figures, BinaryOperator<String> filter) {
    figures.prepare(() -> true);
    Map<String, String> answers = new TreeMap<>();
    Figures.REQUESTS.forEach(request -> answers.put("queries/" + request, figures.json(request)));
    figures.rows("top-cascades").stream()
        .limit(1)
        .forEach(
            largest ->
                answers.put(
                    "cascade",
                    new CascadeRoute(graph)
                        .cascade(Map.of("id", String.valueOf(largest.get("id"))))));
    figures.rows("top-answered-posts").stream()
        .limit(1)
        .forEach(
            post ->
                answers.put(
                    "tree",
                    new StoryRoutes(graph, figures)
                        .tree(Map.of("id", String.valueOf(post.get("id"))))));
    answers.replaceAll(
        (request, json) -> filter.apply(request.replaceAll("^queries/|\\?.*", ""), json));
    return page(answers);
  }

  /** Takes each answer as JSON, by the request that the page would have made. */
  static String page(Map<String, String> given) {
    Map<String, String> answers = new TreeMap<>(given);
    answers.put("version", JsonText.of(version()));
    // With every < escaped, no text of a tweet can end the element that holds it.
    String data =
        answers.entrySet().stream()
            .map(e -> JsonText.of(e.getKey()) + ":" + e.getValue())
            .collect(Collectors.joining(",\n", "{", "}"))
            .replace("<", "\\u003c");
    String imports = JsonText.of(Map.of("imports", modules()));
    String style = requireNonNull(Pages.FILES.get("style.css"));
    String d3 = new String(requireNonNull(Pages.resource(Pages.D3)), UTF_8);
    String start = "import \"ripplegraph/report.js\";";
    return """
    <!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src data: %s %s; style-src %s; img-src data:; base-uri 'none'; form-action 'none'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Ripplegraph report</title>
    <link rel="icon" href="data:,">
    <style>%s</style>
    <script type="importmap">%s</script>
    <script src="%s"></script>
    </head>
    <body>
    <main id="page"><noscript>This report draws its figures with JavaScript.</noscript></main>
    <script type="application/json" id="answers">%s</script>
    <script type="module">%s</script>
    </body>
    </html>
    """
        .formatted(
            hash(imports), hash(start), hash(style), style, imports, dataAddress(d3), data, start);
  }

  /** The version in the jar's manifest. */
  public static String version() {
    return requireNonNullElse(
        Report.class.getPackage().getImplementationVersion(), "(development)");
  }

  /** A data: address has no folder, so each relative import becomes a name in the map. */
  private static Map<String, String> modules() {
    Map<String, String> modules = new TreeMap<>();
    Pages.FILES.forEach(
        (path, text) -> {
          if (path.endsWith(".js") && !path.startsWith("controls/")) {
            URI name = URI.create("ripplegraph/" + path);
            modules.put(
                name.toString(),
                dataAddress(
                    IMPORT
                        .matcher(text)
                        .replaceAll(found -> "from \"" + name.resolve(found.group(1)) + "\"")));
          }
        });
    return modules;
  }

  private static String dataAddress(String script) {
    return "data:text/javascript;charset=utf-8;base64,"
        + Base64.getEncoder().encodeToString(script.getBytes(UTF_8));
  }

  private static String hash(String text) {
    return "'sha256-" + Base64.getEncoder().encodeToString(Pages.sha256(text)) + "'";
  }
}
