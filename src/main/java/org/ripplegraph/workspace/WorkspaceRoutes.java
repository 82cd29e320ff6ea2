package org.ripplegraph.workspace;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.web.Dashboard;
import org.ripplegraph.web.Refusal;

/** The routes that list and change studies. docs/api.md describes them. */
record WorkspaceRoutes(Workspace workspace, Commands commands) {
  private static final String STUDY = Dashboard.STUDY;

  /** Of a large folder, the first few files stand for the rest. */
  private static final int INSPECTED_FILES = 20;

  void addTo(RoutesConfig routes, boolean readOnly) {
    routes.get("/api/studies", json(200, request -> workspace.list()));
    if (readOnly) {
      // Those who are shown a study see its results, and not its files or history.
      return;
    }
    routes.post("/api/studies", json(201, request -> workspace.create(body(request).get("name"))));
    routes.get(STUDY, json(200, this::describe));
    routes.patch(
        STUDY, json(200, request -> workspace.rename(name(request), body(request).get("name"))));
    routes.delete(STUDY, done(request -> workspace.delete(name(request))));
    routes.get(STUDY + "/files", json(200, request -> jobs(request).uploads.list()));
    routes.put(STUDY + "/files/<file>", json(201, this::upload));
    routes.delete(STUDY + "/files/<file>", done(this::deleteFile));
    routes.post(STUDY + "/inspect", this::inspect);
    routes.get(
        STUDY + "/jobs",
        json(
            200,
            request ->
                "true".equals(request.queryParam("underWay"))
                    ? jobs(request).underWay()
                    : jobs(request).all()));
    routes.post(STUDY + "/jobs", json(202, request -> jobs(request).submit(body(request))));
    routes.get(
        STUDY + "/jobs/{id}", json(200, request -> jobs(request).get(request.pathParam("id"))));
    routes.delete(
        STUDY + "/jobs/{id}", json(200, request -> jobs(request).cancel(request.pathParam("id"))));
    routes.get(STUDY + "/jobs/{id}/file", this::download);
  }

  private static Handler json(int status, IOFunction<Context, Object> answer) {
    return request -> {
      Object value = answer.apply(request);
      Dashboard.send(request.status(status), value);
    };
  }

  private static Handler done(IOConsumer<Context> work) {
    return request -> {
      work.accept(request);
      Dashboard.send(request, Map.of());
    };
  }

  private static String name(Context request) {
    return request.pathParam("study");
  }

  private StudyJobs jobs(Context request) {
    return workspace.jobs(name(request));
  }

  private static Map<String, Object> body(Context request) {
    try {
      return JsonText.readObject(request.bodyAsBytes());
    } catch (Problem e) {
      throw new Refusal(400, "Send a JSON object: " + e.getMessage());
    }
  }

  private Map<String, Object> describe(Context request) throws IOException {
    Path folder = jobs(request).folder;
    return Map.of(
        "name", name(request),
        "folder", folder.toString(),
        "hasTweets", StoreFolder.hasDatabase(folder),
        "room", jobs(request).uploads.room());
  }

  private Uploads.Entry upload(Context request) throws IOException {
    HttpServletRequest raw = request.req();
    return jobs(request)
        .uploads
        .put(request.pathParam("file"), raw.getContentLengthLong(), raw::getInputStream);
  }

  private void deleteFile(Context request) throws IOException {
    StudyJobs jobs = jobs(request);
    if (!jobs.underWay().isEmpty()) {
      throw new Refusal(
          409, "A job is under way, and may need the file. Wait for it, or cancel it.");
    }
    jobs.uploads.delete(request.pathParam("file"));
  }

  private void inspect(Context request) throws IOException {
    Uploads uploads = jobs(request).uploads;
    Map<String, Object> keys = new HashMap<>(body(request));
    List<String> files = new ArrayList<>();
    for (Object name : keys.get("files") instanceof List<?> named ? named : List.of()) {
      Sources.files(uploads.existing(String.valueOf(name), 400), List.of())
          .forEach(file -> files.add(uploads.nameOf(file)));
    }
    if (files.size() > INSPECTED_FILES) {
      keys.put("files", files.subList(0, INSPECTED_FILES));
    }
    Telling telling = new Telling(uploads);
    try {
      List<String> words = JobWords.toInspect(keys, uploads).toRun(uploads.folder());
      Map<String, Object> facts = new LinkedHashMap<>(commands.inspection(words, telling).facts());
      facts.put("filesLeftOut", Math.max(0, files.size() - INSPECTED_FILES));
      facts.put(
          "roles",
          Stream.of(Field.values()).map(field -> List.of(field.key(), field.meaning)).toList());
      Dashboard.send(request, telling.plainIn(facts));
    } catch (Problem e) {
      throw new Refusal(400, telling.plain(String.valueOf(e.getMessage())));
    }
  }

  private void download(Context request) throws IOException {
    Path file = jobs(request).file(request.pathParam("id"));
    // Its name is ours, and only letters. As an attachment, a report cannot act as this server's
    // page.
    request
        .header("Content-Disposition", "attachment; filename=\"" + file.getFileName() + "\"")
        .contentType("application/octet-stream")
        .result(Files.newInputStream(file));
  }
}
