package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, the archives and the image's entry point, as real processes. */
@Order(2)
class DistributionIT {
  private static final String CASCADE = "time,magnitude,user_id\n0,1,a\n1,1,b\n";

  @TempDir Path folder;

  private Path unpack(String extension) throws IOException {
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(
            Path.of("target").toAbsolutePath(), "ripplegraph-*." + extension)) {
      return found.iterator().next();
    }
  }

  @Test
  void theLauncherWorksThroughALinkAndReadsStandardInput() throws Exception {
    Path link =
        Files.createSymbolicLink(
            Files.createDirectory(folder.resolve("my bin")).resolve("rg"),
            folder.resolve("my bin").relativize(Child.LAUNCHER));
    try (Child child = Child.start(folder, Map.of(), link, "influence", "-")) {
      try (OutputStream in = child.process().getOutputStream()) {
        in.write(CASCADE.getBytes(UTF_8));
      }
      assertThat(child.finish().succeeded().out()).contains("stdin,stdin:1,b,1,1,0.0");
    }
  }

  @Test
  void theLauncherSaysWhatIsMissingOrUnsupported() throws Exception {
    Path bin = Files.createDirectory(folder.resolve("bin"));
    for (String tool : List.of("dirname", "sed", "head", "find", "awk")) {
      Files.createSymbolicLink(
          bin.resolve(tool),
          Path.of(Child.run(folder, Map.of(), "sh", "-c", "command -v " + tool).out().strip()));
    }
    Child.run(folder, Map.of("JAVA_HOME", "", "PATH", bin.toString()), Child.LAUNCHER)
        .failed(1, "Java is missing");
    Stores.write(folder, "pom.xml", "");
    Child.run(
            folder,
            Map.of("PATH", bin.toString()),
            Files.copy(
                Child.LAUNCHER, folder.resolve("ripplegraph"), StandardCopyOption.COPY_ATTRIBUTES))
        .failed(1, "Maven is missing");
    assertThat(
            Stores.write(bin, "java", "#!/bin/sh\necho 'openjdk version \"1.8.0_392\"' >&2")
                .toFile()
                .setExecutable(true))
        .isTrue();
    Child.run(folder, Map.of("JAVA_HOME", folder.toString()), Child.LAUNCHER)
        .failed(1, "Java 8 is not supported");
  }

  @Test
  void theLauncherReadsSizesAndKeepsANewerJavaQuiet() throws Exception {
    String java = "#!/bin/sh\necho 'openjdk version \"25.0.1\"' >&2\necho \"$@\"";
    assertThat(Stores.write(folder, "bin/java", java).toFile().setExecutable(true)).isTrue();
    Map<String, String> sizes = Map.of("2GB", "2048m", "1.5 g", "1536m", "512MiB", "512m");
    for (String size : sizes.keySet()) {
      assertThat(
              Child.run(
                      folder,
                      Map.of("JAVA_HOME", folder.toString(), "RIPPLEGRAPH_HEAP", size),
                      Child.LAUNCHER)
                  .out())
          .contains(
              "-Xmx" + sizes.get(size) + " ",
              "--enable-native-access",
              "--sun-misc-unsafe-memory-access");
    }
    for (String nonsense : List.of("lots", "4", "2g -Dx")) {
      Child.run(folder, Map.of("RIPPLEGRAPH_HEAP", nonsense), Child.LAUNCHER)
          .failed(1, "must be a size with its unit");
    }
  }

  @Test
  void theClassArchiveIsUsedAndADamagedOneDoesNoHarm() throws Exception {
    Path cascade = Stores.write(folder, "c.csv", CASCADE);
    Map<String, String> logged =
        Map.of("RIPPLEGRAPH_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    Child.run(folder, logged, Child.LAUNCHER, "import", cascade).succeeded();
    assertThat(Files.readAllLines(folder.resolve("classes.log")))
        .anyMatch(
            line -> line.contains("org.neo4j.kernel") && line.contains("shared objects file"));
    try (Stream<Path> archives = Files.list(Child.ROOT.resolve("src/target/cache"))) {
      archives.forEach(
          archive -> Stores.write(folder, "cache/" + archive.getFileName(), "damaged"));
    }
    Cli result =
        Child.run(
            folder,
            Map.of("RIPPLEGRAPH_CACHE", "cache"),
            Child.LAUNCHER,
            "query",
            "RETURN 1 AS one",
            "--format",
            "csv");
    assertThat(result.succeeded().out().lines()).containsExactly("one", "1");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void plainServeStartsAWorkspaceAndOpensTheBrowser() throws Exception {
    Path browser =
        Stores.write(folder, "browser", "#!/bin/sh\necho \"$1\" > half && mv half opened");
    assertThat(browser.toFile().setExecutable(true)).isTrue();
    Map<String, String> desktop = Map.of("BROWSER", browser.toString(), "RIPPLEGRAPH_CACHE", "off");
    try (Child server = Child.start(folder, desktop, Child.LAUNCHER, "serve", "--port", 0)) {
      String printed = server.awaitText("Dashboard: (\\S+)\n");
      String create = printed.replace("?token=", "api/studies?token=");
      assertThat(Served.send(create, Map.of("name", "first")).statusCode()).isEqualTo(201);
      assertThat(folder.resolve("ripplegraph-studies/first")).isDirectory();

      server.await(() -> Files.exists(folder.resolve("opened")));
      String opened = Files.readString(folder.resolve("opened")).strip();
      assertThat(opened).as("other users can see a command's words").isNotEqualTo(printed);
      assertThat(Served.send(opened, null).headers().firstValue("Set-Cookie")).isPresent();
    }
  }

  @Test
  void theZipHasBothLaunchersAndThePlugin() throws IOException {
    try (ZipFile zip = new ZipFile(unpack("zip").toFile())) {
      assertThat(zip.stream().map(entry -> entry.getName().replaceFirst(".*?/", "")))
          .contains(
              "ripplegraph",
              "ripplegraph.bat",
              "ripplegraph.jar",
              "ripplegraph-plugin.jar",
              "LICENSE");
    }
  }

  @Test
  void theArchiveServesThroughTheImagesEntryPointAndStopsCleanly() throws Exception {
    Path home = Files.createDirectory(folder.resolve("home"));
    Child.run(home, Map.of(), "tar", "xzf", unpack("tar.gz"), "--strip-components=1").succeeded();
    String port = String.valueOf(Child.freePort());
    // The modules of a JRE: no compiler.
    Map<String, String> image =
        Map.of(
            "PATH",
            home + File.pathSeparator + System.getenv("PATH"),
            "RIPPLEGRAPH_HOST",
            "127.0.0.1",
            "TMPDIR",
            folder.toString(),
            "RIPPLEGRAPH_CACHE",
            "off",
            "RIPPLEGRAPH_PORT",
            String.valueOf(Child.freePort()),
            "RIPPLEGRAPH_JAVA_OPTS",
            "--limit-modules"
                + " java.se,jdk.unsupported,jdk.management,jdk.zipfs,jdk.crypto.ec,jdk.charsets,jdk.net");
    Path entryPoint = Child.ROOT.resolve("docker/entrypoint");
    Path health = Child.ROOT.resolve("docker/healthcheck");
    assertThat(Child.run(folder, image, health).code()).isNotZero();
    try (Child server =
        Child.start(
            folder,
            image,
            entryPoint,
            "import",
            Stores.write(folder, "c.csv", CASCADE),
            "--serve",
            "--port",
            port,
            "--bolt-port",
            0)) {
      String address = server.awaitText("Dashboard: (\\S+)\n");
      assertThat(address).contains(":" + port);
      Child.run(folder, image, health).succeeded();
      assertThat(Served.send(address + "api/users", null).statusCode()).isEqualTo(401);
      assertThat(
              Served.send(
                      address
                          + "api/users?token="
                          + Files.readString(folder.resolve("token")).strip(),
                      null)
                  .body())
          .contains("\"total\":2");
      Path store = folder.resolve("ripplegraph-store");
      assertThat(
              Cli.ok("query", "--name", "top-users", "--format", "json", "--store", store).rows())
          .hasSize(2);
      Cli.run("serve", "--port", 0, "--bolt-port", 0, "--store", store).failed(1, "in use");
      assertThat(
              Child.run(
                      folder,
                      Map.of(
                          "RIPPLEGRAPH_PASSWORD",
                          Files.readString(store.resolve("password")).strip()),
                      Child.LAUNCHER,
                      "query",
                      "--name",
                      "top-users",
                      "--format",
                      "json",
                      "--uri",
                      server.awaitText("(bolt://\\S+)"))
                  .succeeded()
                  .rows())
          .hasSize(2);
      long shutdowns =
          Files.readAllLines(store.resolve("neo4j/logs/debug.log")).stream()
              .filter(line -> line.contains("Database shutdown"))
              .count();
      server.process().destroy();
      assertThat(server.finish().err()).contains("Stopping").doesNotContain("Exception");
      assertThat(
              Files.readAllLines(store.resolve("neo4j/logs/debug.log")).stream()
                  .filter(line -> line.contains("Database shutdown"))
                  .count())
          .isGreaterThan(shutdowns);
    }
  }
}
