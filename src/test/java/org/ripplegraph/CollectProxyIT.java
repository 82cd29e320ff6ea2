package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The collector as a process, with TLS, behind a proxy on loopback that wants a password. */
class CollectProxyIT {
  private static final String KEY_PASSWORD = "for-a-test";
  private static final String LOGIN =
      "Basic " + Base64.getEncoder().encodeToString("ann:s3cret@".getBytes(UTF_8));

  @TempDir Path folder;

  private final AtomicInteger tunnels = new AtomicInteger();

  private SSLContext selfSigned(Path keys) throws Exception {
    Child.run(
            folder,
            Map.of(),
            Child.JAVA.resolveSibling("keytool"),
            List.of(
                "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass"
                    .split(" ")),
            KEY_PASSWORD,
            "-keystore",
            keys)
        .succeeded();
    KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
    managers.init(
        KeyStore.getInstance(keys.toFile(), KEY_PASSWORD.toCharArray()),
        KEY_PASSWORD.toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(managers.getKeyManagers(), null, null);
    return context;
  }

  private boolean tunnel(Socket client) throws IOException {
    try (client) {
      InputStream in = client.getInputStream();
      StringBuilder head = new StringBuilder();
      while (head.indexOf("\r\n\r\n") < 0) {
        head.append((char) in.readNBytes(1)[0]);
      }
      if (head.indexOf(LOGIN) < 0) {
        client
            .getOutputStream()
            .write(
                "HTTP/1.1 407 X\r\nProxy-Authenticate: Basic realm=\"x\"\r\nContent-Length: 0\r\n\r\n"
                    .getBytes(UTF_8));
        return false;
      }
      int port = Integer.parseInt(head.toString().split("[ :]")[2]);
      try (Socket server = new Socket(InetAddress.getLoopbackAddress(), port)) {
        tunnels.incrementAndGet();
        client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
        FakeBluesky.inBackground(() -> in.transferTo(server.getOutputStream()));
        server.getInputStream().transferTo(client.getOutputStream());
        return true;
      }
    }
  }

  @Test
  void theStreamAndTheAppViewAreBothReachedThroughIt() throws Exception {
    BlueskyScript script = new BlueskyScript();
    script.post("ann");
    Path keys = folder.resolve("keys.p12");
    Collecting collecting = new Collecting(folder.resolve("in"));
    try (FakeBluesky server =
            new FakeBluesky(script.events, selfSigned(keys).getServerSocketFactory());
        ServerSocket proxy = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      FakeBluesky.inBackground(
          () -> {
            while (true) {
              Socket client = proxy.accept();
              FakeBluesky.inBackground(() -> tunnel(client));
            }
          });
      List<String> command =
          Cli.words(
              Child.LAUNCHER,
              "collect",
              collecting.into,
              "--match",
              "#bridge",
              "--jetstream",
              server.address("wss"),
              "--appview",
              server.address("https"));
      String address = "127.0.0.1:" + proxy.getLocalPort();
      String trust =
          "-Djavax.net.ssl.trustStore="
              + keys
              + " -Djavax.net.ssl.trustStorePassword="
              + KEY_PASSWORD;
      Function<String, Map<String, String>> login =
          password ->
              Map.of(
                  "https_proxy",
                  "http://ann:" + password + "@" + address,
                  "no_proxy",
                  "other.test",
                  "RIPPLEGRAPH_JAVA_OPTS",
                  trust);

      Cli refused =
          Child.run(folder, login.apply("s3cret"), command, "--since", "2h", "--for", "5s");
      refused.failed(1, "through the proxy " + address, "another name and password");
      assertThat(refused.err()).doesNotContain("s3cret");

      try (Child child = Child.start(folder, login.apply("s3cret%40"), command)) {
        child.await(() -> collecting.saved("profiles") == 1);
        assertThat(child.printed()).doesNotContain("s3cret");
      }
      assertThat(server.requests).hasSize(2).hasSize(tunnels.get());
      assertThat(server.heads).noneMatch(line -> line.contains(LOGIN));
    }
  }
}
