package org.ripplegraph.bluesky;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressNetwork;
import inet.ipaddr.IPAddressString;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says where the collector may connect. Anyone can write any address into an account's record, such
 * as that of a machine in the user's own network.
 */
final class Strangers {
  /** What IANA's special-purpose registries keep off the internet, and multicast. */
  private static final List<IPAddress> PRIVATE =
      Stream.of(
              ("0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12"
                      + " 192.0.0.0/24 192.0.2.0/24 192.88.99.0/24 192.168.0.0/16 198.18.0.0/15"
                      + " 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3"
                      + " ::/3 2001::/23 2001:db8::/32 2002::/16 3fff::/20 4000::/2 8000::/1")
                  .split(" "))
          .map(block -> new IPAddressString(block).getAddress())
          .toList();

  interface Names {
    InetAddress[] resolve(String host) throws UnknownHostException;
  }

  /** Asking again would not help. */
  static final class Refused extends IOException {
    private static final long serialVersionUID = 1;

    Refused(String why) {
      super(why);
    }
  }

  private final Set<String> named;
  private final Names names;

  /** {@code named} are the user's own: {@code host}, {@code host:port} or {@code *.domain}. */
  Strangers(Collection<String> named, Names names) {
    this.named =
        named.stream().map(host -> host.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    this.names = names;
  }

  static String hostAndPort(URI address) {
    int usual = HttpsProxy.isSecure(address) ? 443 : 80;
    return address.getHost().toLowerCase(Locale.ROOT)
        + ":"
        + (address.getPort() < 0 ? usual : address.getPort());
  }

  /** Null unless the text is a web address with a host, and without a login. */
  static @Nullable URI address(String text) {
    try {
      URI address = new URI(text);
      return address.getHost() != null
              && address.getUserInfo() == null
              && address.getPort() <= 65_535
              && text.matches("(?s)https?:.*")
          ? address
          : null;
    } catch (URISyntaxException e) {
      return null;
    }
  }

  /** Comes just before each call, which then finds the same answer in Java's cache of names. */
  void check(URI address) throws IOException {
    String host = address.getHost().toLowerCase(Locale.ROOT);
    if (named.contains(host)
        || named.contains(hostAndPort(address))
        || named.stream().anyMatch(n -> n.startsWith("*.") && host.endsWith(n.substring(1)))) {
      return;
    }
    if (!HttpsProxy.isSecure(address)) {
      throw new Refused("is not an https address");
    }
    if (Stream.of(names.resolve(host)).anyMatch(Strangers::isPrivate)) {
      throw new Refused("is a private address");
    }
  }

  private static boolean isPrivate(InetAddress found) {
    IPAddress given = new IPAddressNetwork.IPAddressGenerator().from(found.getAddress());
    // A network with IPv6 alone reaches the rest through addresses that hold an IPv4 one.
    IPAddress address =
        given.isIPv6() && given.toIPv6().isWellKnownIPv4Translatable()
            ? given.toIPv6().getEmbeddedIPv4Address()
            : given;
    return PRIVATE.stream().anyMatch(block -> block.contains(address));
  }
}
