package org.ripplegraph.bluesky;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading the environment. Nothing here connects. */
class HttpsProxyTest {
  @Test
  void theVariablesAreReadAsCurlReadsThem() {
    assertThat(HttpsProxy.in(Map.of("HTTPS_PROXY", " "))).isNull();
    assertThat(HttpsProxy.in(Map.of("HTTPS_PROXY", "http://a.test:1/", "https_proxy", "b.test:2")))
        .hasToString("the proxy b.test:2");
    assertThat(HttpsProxy.in(Map.of("HTTPS_PROXY", "http://[::1]", "https_proxy", "")))
        .hasToString("the proxy [::1]:80");
    HttpsProxy proxy = HttpsProxy.in(Map.of("HTTPS_PROXY", "http://ann:p@ss+w%2Frd:@a.test:1"));
    assertThat(proxy).hasToString("the proxy a.test:1");
    assertThat(Base64.getDecoder().decode(proxy.authorization.replace("Basic ", "")))
        .asString(UTF_8)
        .isEqualTo("ann:p@ss+w/rd:");
  }

  @Test
  void noProxyNamesHostsWithTheirSubdomains() {
    HttpsProxy proxy =
        HttpsProxy.in(Map.of("HTTPS_PROXY", "p.test:1", "no_proxy", ".A.test, b.test:8443,::1,"));
    assertThat(
            Stream.of(
                    "wss://a.test",
                    "https://x.a.test",
                    "https://b.test:8443",
                    "wss://[::1]",
                    "ws://c.test")
                .map(URI::create))
        .noneMatch(proxy::serves);
    assertThat(Stream.of("wss://xa.test", "https://b.test", "https://c.test").map(URI::create))
        .allMatch(proxy::serves);
    assertThat(
            HttpsProxy.in(Map.of("HTTPS_PROXY", "p.test:1", "NO_PROXY", "*"))
                .serves(URI.create("wss://a.test")))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "socks5://ann:secret@a.test:1",
        "https://ann:secret@a.test",
        "http://ann:secret@a.test:99999",
        "http://ann:secret",
        "ann:secret%@a.test",
        "http://"
      })
  void aBadValueIsNamedButNotRepeated(String value) {
    assertThatThrownBy(() -> HttpsProxy.in(Map.of("https_proxy", value)))
        .hasMessageContaining("https_proxy")
        .hasMessageNotContaining("secret")
        .hasNoCause();
  }
}
