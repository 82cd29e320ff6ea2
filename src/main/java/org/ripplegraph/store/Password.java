package org.ripplegraph.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.neo4j.server.security.SecureHasher;
import org.neo4j.server.security.SystemGraphCredential;

/** The password of a store's user neo4j. Neo4j's default one must never work on a port. */
final class Password {
  private static final int BYTES = 18;

  private final StoreFolder folder;

  Password(StoreFolder folder) {
    this.folder = folder;
  }

  boolean exists() {
    return Files.exists(folder.passwordFile());
  }

  /** For a study without a database, so that commands can reach its server. */
  void keepAny() throws IOException {
    keep(random());
  }

  /**
   * For a database that has yet to be started. It takes the file of neo4j-admin's
   * set-initial-password.
   */
  void giveFirst(Path home) throws IOException {
    if (!exists()) {
      keepAny();
    }
    byte[] password = Files.readString(folder.passwordFile()).strip().getBytes(UTF_8);
    Files.writeString(
        Files.createDirectories(home.resolve("data/dbms")).resolve("auth.ini"),
        "neo4j:"
            + SystemGraphCredential.createCredentialForPassword(password, new SecureHasher())
                .serialize()
            + ":\n");
  }

  /** For the folder's database, while it is closed. It is opened without a port for this. */
  void renew() throws IOException {
    String password = random();
    try (EmbeddedGraph graph = new EmbeddedGraph(folder.database(), null)) {
      graph.setPassword(password);
    }
    keep(password);
  }

  private static String random() {
    byte[] random = new byte[BYTES];
    new SecureRandom().nextBytes(random);
    return HexFormat.of().formatHex(random);
  }

  private void keep(String password) throws IOException {
    // A temporary file is made readable by its owner alone.
    Path file = Files.createTempFile(folder.path(), "password", ".partial");
    Files.writeString(file, password + "\n");
    Files.move(file, folder.passwordFile(), StandardCopyOption.ATOMIC_MOVE);
  }
}
