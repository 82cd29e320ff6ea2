package org.ripplegraph.bluesky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import inet.ipaddr.IPAddressString;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Nothing here opens a connection, or asks a name server. */
class StrangersTest {
  private static void check(String url, List<String> named, String... addresses)
      throws IOException {
    InetAddress[] found = new InetAddress[addresses.length];
    for (int k = 0; k < found.length; k++) {
      found[k] = new IPAddressString(addresses[k]).getAddress().toInetAddress();
    }
    new Strangers(named, host -> found).check(URI.create(url));
  }

  @Test
  void aNameThatLeadsToAnyPrivateAddressIsRefused() {
    for (String address :
        ("0.0.0.0 10.1.2.3 100.100.1.1 127.0.0.2 169.254.1.1 172.31.255.255 192.168.0.1 198.19.0.1"
                + " 224.0.0.1 255.255.255.255 :: ::1 ::ffff:10.0.0.1 64:ff9b::a00:1 64:ff9b:1::1"
                + " 2002:a00:1:: 2001::1 fc00::1 fd12::1 fe80::1 ff02::1")
            .split(" ")) {
      assertThatThrownBy(() -> check("https://pds.test", List.of(), "11.0.0.1", address))
          .as(address)
          .isInstanceOf(Strangers.Refused.class);
    }
  }

  @Test
  void aPublicAddressPassesOnlyWithHttps() throws IOException {
    check(
        "https://pds.test:8443", List.of(), "11.0.0.1", "172.32.0.1", "2a00::1", "64:ff9b::b00:1");
    assertThatThrownBy(() -> check("http://pds.test", List.of(), "11.0.0.1"))
        .hasMessageContaining("https");
  }

  @Test
  void theUserNamesAHostAPortOrADomain() throws IOException {
    List<String> named = List.of("Lab.test", "one.test:443", "*.office.test");
    for (String url : List.of("http://lab.TEST:81", "https://one.test", "https://a.office.test")) {
      check(url, named, "10.0.0.1");
    }
    for (String url :
        List.of("https://a.lab.test", "https://one.test:22", "https://backoffice.test")) {
      assertThatThrownBy(() -> check(url, named, "10.0.0.1")).isInstanceOf(Strangers.Refused.class);
    }
    assertThat(
            Stream.of("file:///a", "https://lab.test@b.test", "https://a b", "https://a:99999", "")
                .map(Strangers::address))
        .containsOnlyNulls();
  }

  @Test
  void aServerGetsNoMoreCallsThanItsWindowHolds() {
    Pace pace = new Pace(8, 5, Duration.ZERO);
    int calls = 0;
    for (; pace.isFree() && calls < 100; calls++) {
      pace.begin();
      pace.end(null);
    }
    assertThat(calls).isEqualTo(5);
  }

  @Test
  void aLinkIsReadAsAppsShareIt() {
    assertThat(
            Stream.of(
                    " https://bsky.app/profile/Ann.test/post/3k ",
                    "bsky.app/profile/ann.test/post/3k/quotes",
                    "https://deer.test/profile/ann.test/post/3k?ref=x",
                    "at://ann.test/app.bsky.feed.post/3k")
                .map(PostLink::of))
        .containsOnly(new PostLink("ann.test", "3k"));
    assertThat(PostLink.of("https://bsky.app/profile/did%3Aplc%3Aabc/post/3k").actor())
        .isEqualTo("did:plc:abc");
    assertThatThrownBy(() -> PostLink.of("https://bsky.app/profile/ann.test"))
        .hasMessageContaining("not a link to a post");
  }
}
